package org.etatape.lp.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dixon's p-adic lifting, which solves Kx = b in whole numbers with one elimination modulo p. With
 * K, x and b written in base p, digit s of x follows as in long division:
 *
 * <pre>K₀·x_s ≡ carry + b_s − K₁·x_(s−1) − K₂·x_(s−2) − …  (mod p)</pre>
 *
 * <p>Once there are about twice as many digits as the answer has, Euclid's algorithm turns them
 * into fractions. Their length is not known in advance, so the caller must test what it is offered.
 */
final class Lifting {
  /** Keeps chance from making a fraction of too few digits more than once in millions of tries. */
  private static final int SPARE_BITS = 12;

  /** Fewer are found in less time than it takes to try for fractions. */
  private static final int FEW_DIGITS = 6;

  /** Numerators over a positive denominator. */
  record Candidate(List<BigInteger> numerators, BigInteger denominator) {}

  private final Modulus modulus;
  private final List<Terms> matrixDigits;
  private final ModularLu lu;
  private final boolean transposed;
  private final Budget budget;
  private final int[][] rightDigits;
  private final long[] carries;
  private final List<int[]> digits = new ArrayList<>();

  /** p, p², p⁴ and so on. */
  private final List<BigInteger> squares = new ArrayList<>();

  Lifting(
      Modulus modulus,
      List<Terms> matrixDigits,
      ModularLu lu,
      BigInteger[] b,
      boolean transposed,
      Budget budget) {
    this.modulus = modulus;
    this.matrixDigits = matrixDigits;
    this.lu = lu;
    this.transposed = transposed;
    this.budget = budget;
    rightDigits = Arrays.stream(b).map(modulus::digits).toArray(int[][]::new);
    carries = new long[b.length];
    squares.add(modulus.big);
  }

  /** Lifts until the digits look like fractions, which they very probably then are. */
  Candidate next() {
    while (true) {
      int wanted = digits.size() + Math.max(FEW_DIGITS, digits.size() / 2);
      long terms = matrixDigits.stream().mapToLong(layer -> layer.size).sum();
      while (digits.size() < wanted) {
        budget.spend(lu.size() + terms + 4L * carries.length);
        lift();
      }
      Candidate candidate = reconstruct();
      if (candidate != null) {
        return candidate;
      }
    }
  }

  private void lift() {
    int step = digits.size();
    for (int i = 0; i < carries.length; i++) {
      carries[i] += step < rightDigits[i].length ? rightDigits[i][step] : 0;
    }
    for (int d = 1; d < matrixDigits.size() && d <= step; d++) {
      matrixDigits.get(d).subtractProduct(digits.get(step - d), transposed, carries);
    }
    int[] x = lu.solve(carries.clone(), transposed);
    matrixDigits.get(0).subtractProduct(x, transposed, carries);
    for (int i = 0; i < carries.length; i++) {
      carries[i] = (long) Math.rint((double) carries[i] / modulus.prime);
    }
    digits.add(x);
  }

  /** One mixture of the unknowns shows cheaply if it is too soon, and gives their denominator. */
  private @Nullable Candidate reconstruct() {
    int count = digits.size();
    BigInteger power = modulus.big.pow(count);
    int mostBits = power.bitLength() / 2 - SPARE_BITS;
    long[] column = new long[count];
    for (int s = 0; s < count; s++) {
      int[] x = digits.get(s);
      for (int j = 0; j < x.length; j++) {
        column[s] += x[j] * (1L + j % 61);
      }
    }
    BigInteger denominator = denominator(assemble(column, 0, count), power, mostBits);
    if (denominator.bitLength() > mostBits) {
      return null;
    }
    budget.spendOnProducts(4L * carries.length, 2 * mostBits, mostBits);
    List<BigInteger> numerators = new ArrayList<>();
    for (int j = 0; j < carries.length; j++) {
      budget.spend(count);
      for (int s = 0; s < count; s++) {
        column[s] = digits.get(s)[j];
      }
      BigInteger numerator = centred(assemble(column, 0, count).multiply(denominator), power);
      if (numerator.bitLength() > mostBits) {
        BigInteger factor = denominator(numerator, power, mostBits);
        denominator = denominator.multiply(factor);
        if (denominator.bitLength() > mostBits) {
          return null;
        }
        numerators.replaceAll(factor::multiply);
        numerator = centred(numerator.multiply(factor), power);
      }
      numerators.add(numerator);
    }
    return new Candidate(numerators, denominator);
  }

  /** The least d that makes d·x short modulo the power. */
  private BigInteger denominator(BigInteger x, BigInteger power, int mostBits) {
    BigInteger larger = power;
    BigInteger smaller = x.mod(power);
    BigInteger previous = BigInteger.ZERO;
    BigInteger current = BigInteger.ONE;
    while (smaller.bitLength() > mostBits) {
      budget.spendOnProducts(12, larger.bitLength(), 0);
      BigInteger[] steps = euclid(larger, smaller, mostBits);
      BigInteger next = larger.multiply(steps[2]).add(smaller.multiply(steps[3]));
      larger = larger.multiply(steps[0]).add(smaller.multiply(steps[1]));
      smaller = next;
      next = previous.multiply(steps[2]).add(current.multiply(steps[3]));
      previous = previous.multiply(steps[0]).add(current.multiply(steps[1]));
      current = next;
    }
    return current.abs();
  }

  /**
   * Lehmer's shortcut: as many steps of Euclid's algorithm as the leading bits decide, as a 2 × 2
   * matrix by rows. It stops before the remainder can fall below so many bits, but makes one step.
   */
  private static BigInteger[] euclid(BigInteger larger, BigInteger smaller, int leastBits) {
    int shift = Math.max(0, larger.bitLength() - 60);
    long u = larger.shiftRight(shift).longValue();
    long v = smaller.shiftRight(shift).longValue();
    long floor = 1L << Math.max(32, Math.min(61, leastBits + 1 - shift));
    long[] m = {1, 0, 0, 1};
    while (v >= floor && (u + m[0]) / (v + m[2]) == (u + m[1]) / (v + m[3])) {
      long quotient = (u + m[0]) / (v + m[2]);
      m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
      long rest = u - quotient * v;
      u = v;
      v = rest;
    }
    if (m[1] == 0) {
      return new BigInteger[] {
        BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE, larger.divide(smaller).negate()
      };
    }
    BigInteger[] steps = new BigInteger[m.length];
    for (int k = 0; k < m.length; k++) {
      steps[k] = BigInteger.valueOf(m[k]);
    }
    return steps;
  }

  /** Σ digit·p^(place − from), by halves so that long numbers meet in few multiplications. */
  private BigInteger assemble(long[] column, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(column[from]);
    } else if (to - from == 2 && Math.abs(column[from + 1]) < Integer.MAX_VALUE) {
      return BigInteger.valueOf(column[from] + modulus.prime * column[from + 1]);
    }
    int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from - 1);
    while (squares.size() <= level) {
      squares.add(squares.get(squares.size() - 1).pow(2));
    }
    int middle = from + (1 << level);
    return assemble(column, middle, to)
        .multiply(squares.get(level))
        .add(assemble(column, from, middle));
  }

  private static BigInteger centred(BigInteger x, BigInteger power) {
    if (x.bitLength() < power.bitLength() - 2) {
      return x;
    }
    BigInteger residue = x.mod(power);
    return residue.bitLength() < power.bitLength() - 1 ? residue : residue.subtract(power);
  }
}
