package org.etatape.lp.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etatape.lp.Decimals;
import org.etatape.lp.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Solves with a basis of Ax − r = 0 in rational arithmetic. Only the kernel K = A[nonbasic rows,
 * basic columns] needs solving. Every answer is put back into the problem's own equations before it
 * is returned, so a proof does not rest on {@link Lifting} being right.
 */
final class ExactBasis {
  private final Problem problem;
  private final Budget budget;
  private final int n;
  private final int[] rows;
  private final int[] columns;
  private final @Nullable BigDecimal[] entries;

  /** The power of ten that makes each row of the kernel whole. */
  private final int[] rowPlaces;

  private final Modulus modulus;
  private final List<Terms> kernelDigits = new ArrayList<>();
  private final ModularLu lu;

  private ExactBasis(Problem problem, int[] rows, int[] columns, Modulus modulus, Budget budget) {
    this.problem = problem;
    this.rows = rows;
    this.columns = columns;
    this.modulus = modulus;
    this.budget = budget;
    n = problem.columnCount();
    entries = new BigDecimal[problem.entryCount()];
    rowPlaces = new int[rows.length];
    writeKernel();
    lu = new ModularLu(modulus, rows.length, kernelDigits.get(0), budget);
  }

  /** Empty if the basis is singular. */
  static Optional<ExactBasis> of(Problem problem, List<FinalBasis.Place> places, Budget budget) {
    int n = problem.columnCount();
    int[] columns =
        IntStream.range(0, n).filter(j -> places.get(j) == FinalBasis.Place.BASIC).toArray();
    int[] rows =
        IntStream.range(0, problem.rowCount())
            .filter(i -> places.get(n + i) != FinalBasis.Place.BASIC)
            .toArray();
    for (int k = 0; k < Modulus.PRIMES.size() && rows.length == columns.length; k++) {
      ExactBasis basis = new ExactBasis(problem, rows, columns, Modulus.PRIMES.get(k), budget);
      if (!basis.lu.isSingular()) {
        return Optional.of(basis);
      }
    }
    return Optional.empty();
  }

  /** Every variable's value, given those of the nonbasic ones and 0 for the rest. */
  Fractions values(IntToDoubleFunction nonbasic) {
    BigDecimal[] given = decimals(nonbasic);
    BigDecimal[] activities = activities(given);
    BigDecimal[] b = new BigDecimal[rows.length];
    Arrays.setAll(
        b, k -> given[n + rows[k]].subtract(activities[rows[k]]).scaleByPowerOfTen(rowPlaces[k]));
    int places = places(b);
    Lifting lifting = lifting(b, places, false);
    while (true) {
      Lifting.Candidate candidate = lifting.next();
      Fractions x = over(given, candidate.denominator());
      for (int k = 0; k < columns.length; k++) {
        x.numerators[columns[k]] = new BigDecimal(candidate.numerators().get(k), places);
      }
      budget.spendOnProducts(2L * problem.entryCount(), x.bits(), 0);
      BigDecimal[] r = activities(x.numerators);
      if (Arrays.stream(rows).allMatch(i -> r[i].compareTo(x.numerators[n + i]) == 0)) {
        System.arraycopy(r, 0, x.numerators, n, r.length);
        return x;
      }
    }
  }

  /**
   * Every variable's reduced cost, under the multipliers y that make those of the basic ones 0. It
   * is c − y·column for a column, and c + y for a row.
   */
  Fractions reducedCosts(IntToDoubleFunction cost) {
    BigDecimal[] costs = decimals(cost);
    BigDecimal[] known = new BigDecimal[problem.rowCount()];
    Arrays.setAll(known, i -> costs[n + i].negate());
    Arrays.stream(rows).forEach(i -> known[i] = BigDecimal.ZERO);
    BigDecimal[] b = new BigDecimal[columns.length];
    Arrays.setAll(b, k -> costs[columns[k]].subtract(dot(known, columns[k])));
    int places = places(b);
    Lifting lifting = lifting(b, places, true);
    while (true) {
      Lifting.Candidate candidate = lifting.next();
      BigDecimal[] y = over(known, candidate.denominator()).numerators;
      for (int k = 0; k < rows.length; k++) {
        y[rows[k]] = new BigDecimal(candidate.numerators().get(k), places - rowPlaces[k]);
      }
      Fractions over = over(costs, candidate.denominator());
      budget.spendOnProducts(2L * problem.entryCount(), over.bits(), 0);
      BigDecimal[] d = over.numerators;
      Arrays.setAll(d, v -> v < n ? d[v].subtract(dot(y, v)) : d[v].add(y[v - n]));
      if (Arrays.stream(columns).allMatch(j -> d[j].signum() == 0)) {
        return over;
      }
    }
  }

  private void writeKernel() {
    int[] kernelRow = new int[problem.rowCount()];
    Arrays.fill(kernelRow, -1);
    for (int k = 0; k < rows.length; k++) {
      kernelRow[rows[k]] = k;
    }
    Terms numbers = new Terms();
    for (int q = 0; q < columns.length; q++) {
      for (int k = problem.columnStart(columns[q]); k < problem.columnStart(columns[q] + 1); k++) {
        int p = kernelRow[problem.entryRow(k)];
        if (p >= 0) {
          numbers.add(p, q, k);
          rowPlaces[p] = Math.max(rowPlaces[p], entry(k).scale());
        }
      }
    }
    budget.spendOnProducts(3L * numbers.size, 0, 0);
    kernelDigits.add(new Terms());
    for (int k = 0; k < numbers.size; k++) {
      int p = numbers.rows[k];
      int[] digits =
          modulus.digits(entry(numbers.values[k]).setScale(rowPlaces[p]).unscaledValue());
      for (int d = 0; d < digits.length; d++) {
        if (d == kernelDigits.size()) {
          kernelDigits.add(new Terms());
        }
        if (digits[d] != 0) {
          kernelDigits.get(d).add(p, numbers.columns[k], digits[d]);
        }
      }
    }
  }

  private Lifting lifting(BigDecimal[] b, int places, boolean transposed) {
    BigInteger[] whole = new BigInteger[b.length];
    Arrays.setAll(whole, k -> b[k].setScale(places).unscaledValue());
    return new Lifting(modulus, kernelDigits, lu, whole, transposed, budget);
  }

  private BigDecimal[] activities(BigDecimal[] x) {
    BigDecimal[] sums = new BigDecimal[problem.rowCount()];
    Arrays.fill(sums, BigDecimal.ZERO);
    for (int j = 0; j < n; j++) {
      if (x[j].signum() != 0) {
        for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
          int i = problem.entryRow(k);
          sums[i] = sums[i].add(entry(k).multiply(x[j]));
        }
      }
    }
    return sums;
  }

  private BigDecimal dot(BigDecimal[] y, int column) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = problem.columnStart(column); k < problem.columnStart(column + 1); k++) {
      if (y[problem.entryRow(k)].signum() != 0) {
        sum = sum.add(entry(k).multiply(y[problem.entryRow(k)]));
      }
    }
    return sum;
  }

  private BigDecimal entry(int k) {
    BigDecimal entry = entries[k];
    if (entry == null) {
      entry = Decimals.of(problem.entryValue(k));
      entries[k] = entry;
    }
    return entry;
  }

  private BigDecimal[] decimals(IntToDoubleFunction figure) {
    BigDecimal[] decimals = new BigDecimal[n + problem.rowCount()];
    budget.spendOnProducts(3L * decimals.length, 0, 0);
    Arrays.setAll(decimals, v -> Decimals.of(figure.applyAsDouble(v)));
    return decimals;
  }

  private static Fractions over(BigDecimal[] values, BigInteger denominator) {
    BigDecimal bottom = new BigDecimal(denominator);
    BigDecimal[] tops = new BigDecimal[values.length];
    Arrays.setAll(
        tops, k -> values[k].signum() == 0 ? BigDecimal.ZERO : values[k].multiply(bottom));
    return new Fractions(tops, bottom);
  }

  private static int places(BigDecimal[] b) {
    return Arrays.stream(b)
        .filter(x -> x.signum() != 0)
        .mapToInt(BigDecimal::scale)
        .max()
        .orElse(0);
  }
}
