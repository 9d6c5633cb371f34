package org.etatape.simplex.pivot;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The best few variables offered, best first. The lower number wins a tie. */
public final class Shortlist {
  private final int[] variables;
  private final double[] scores;
  private final IntPredicate setAside;
  private int limit;
  private int size;

  public Shortlist(int capacity, IntPredicate setAside) {
    variables = new int[capacity];
    scores = new double[capacity];
    this.setAside = setAside;
    limit = capacity;
  }

  /** Keeps the best alone, as Bland's rule must. */
  public void keepOne() {
    limit = 1;
  }

  public boolean admits(int variable) {
    return !setAside.test(variable);
  }

  public boolean isFull() {
    return size == limit;
  }

  public void offer(int variable, double score) {
    if (isFull() && score < scores[size - 1]) {
      return;
    }
    int at = size;
    while (at > 0
        && (score > scores[at - 1] || (score == scores[at - 1] && variable < variables[at - 1]))) {
      at--;
    }
    if (at < limit) {
      size = Math.min(size + 1, limit);
      System.arraycopy(variables, at, variables, at + 1, size - 1 - at);
      System.arraycopy(scores, at, scores, at + 1, size - 1 - at);
      variables[at] = variable;
      scores[at] = score;
    }
  }

  int[] variables() {
    return Arrays.copyOf(variables, size);
  }
}
