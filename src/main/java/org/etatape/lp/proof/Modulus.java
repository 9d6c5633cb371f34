package org.etatape.lp.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Arithmetic modulo a prime just below 2²⁴. Residues lie between −p/2 and p/2, so a long can add up
 * 2¹⁷ products of them before it has to be reduced.
 */
final class Modulus {
  /** A regular matrix is singular modulo about one prime in 2²⁴, so a second is kept in reserve. */
  static final List<Modulus> PRIMES = List.of(new Modulus(16_777_213), new Modulus(16_777_199));

  static final int BITS = 24;

  final long prime;
  final BigInteger big;
  private final double reciprocal;

  private Modulus(long prime) {
    this.prime = prime;
    big = BigInteger.valueOf(prime);
    reciprocal = 1.0 / prime;
  }

  int reduce(long x) {
    return (int) (x - prime * (long) Math.rint(x * reciprocal));
  }

  /** By Euclid's algorithm. */
  int inverse(int x) {
    int previous = 0;
    int current = 1;
    for (int a = (int) prime, b = x; b != 0; ) {
      if (Math.abs(b) == 1) {
        return reduce((long) b * current);
      }
      int quotient = a / b;
      int next = previous - quotient * current;
      previous = current;
      current = next;
      next = a - quotient * b;
      a = b;
      b = next;
    }
    throw new ArithmeticException("0 has no inverse");
  }

  /** A number's digits in base p, lowest first. They may be negative. */
  int[] digits(BigInteger x) {
    int[] digits = new int[x.bitLength() / (BITS - 1) + 2];
    int count = 0;
    BigInteger rest = x;
    while (rest.bitLength() >= Long.SIZE - 2) {
      digits[count] = reduce(rest.remainder(big).longValue());
      rest = rest.subtract(BigInteger.valueOf(digits[count++])).divide(big);
    }
    for (long small = rest.longValue(); small != 0; count++) {
      digits[count] = reduce(small);
      small = (small - digits[count]) / prime;
    }
    return Arrays.copyOf(digits, count);
  }
}
