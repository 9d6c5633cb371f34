package org.etatape.simplex.pivot;

import java.util.Arrays;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.simplex.state.Pricing;
import org.jspecify.annotations.Nullable;

/**
 * The squared length of each candidate's edge, by which pricing divides. The primal and the dual
 * are mirror images, so one class serves both: a candidate's <em>own</em> vector is its column in
 * the primal and its row in the dual, and the <em>cross</em> vector is the other one.
 *
 * <p>Steepest edge measures a vector over a reference set of variables, and needs the combination
 * of cross vectors that the own vector weights (Goldfarb and Reid; Forrest and Goldfarb). Only
 * variables whose start vector is a unit vector join the set, so that combination needs no fetch,
 * and it rides in the pass that finds the cross vector.
 */
public final class EdgeWeights {
  /** A Devex estimate that is this far from the truth starts a new reference set. */
  private static final double DEVEX_DRIFT = 9;

  /** Keeps a weight from vanishing where the reference set says nothing of its edge. */
  private static final double LEAST = 1e-4;

  private final Processor processor;
  private final Tableau tableau;
  private final Basis basis;
  private final double[] weights;
  private final Pricing pricing;
  private final boolean[] inReference;
  private final @Nullable WorkVector columnRider;
  private final @Nullable WorkVector rowRider;
  private boolean primal;

  /** The chosen candidate's squared length over the reference set. */
  private double length;

  public EdgeWeights(Computer computer, Tableau tableau, Pricing pricing) {
    this.tableau = tableau;
    processor = computer.processor();
    basis = tableau.basis();
    this.pricing = pricing;
    int size = basis.rows() + basis.columns();
    boolean weighted = pricing != Pricing.DANTZIG;
    weights = weighted ? computer.core().numbers("edge weights", size) : new double[size];
    inReference = new boolean[size];
    columnRider =
        pricing == Pricing.STEEPEST ? tableau.newVector(Side.COLUMNS, "edge weights") : null;
    rowRider = pricing == Pricing.STEEPEST ? tableau.newVector(Side.ROWS, "edge weights") : null;
  }

  /** Takes the present candidates as the reference set, which makes every weight 1. */
  public void reset(boolean forPrimal) {
    primal = forPrimal;
    Arrays.fill(weights, 1);
    for (int v = 0; v < weights.length; v++) {
      boolean needsNoFetch = basis.isLogical(v) != primal;
      inReference[v] = basis.isBasic(v) != primal && (pricing == Pricing.DEVEX || needsNoFetch);
    }
  }

  /** A candidate's score: the square of its rate, over its weight. */
  public double score(int variable, double rate) {
    return pricing == Pricing.DANTZIG
        ? rate
        : processor.divide(processor.multiply(rate, rate), weights[variable]);
  }

  /** Measures the chosen candidate's own vector, and adds the rider to the coming pass. */
  public void measure(WorkVector own) {
    length = 0;
    if (pricing == Pricing.DANTZIG) {
      return;
    }
    WorkVector rider = primal ? rowRider : columnRider;
    Transformation pass =
        primal ? tableau.transformation(Side.ROWS) : tableau.transformation(Side.COLUMNS);
    for (int k = 0, count = own.count(); k < count; k++) {
      int position = own.nonzero(k);
      int v = primal ? basis.basicAt(position) : basis.nonbasicAt(position);
      if (inReference[v]) {
        double value = own.values[position];
        if (rider != null) {
          if (length == 0) {
            pass.combination(rider);
          }
          pass.add(v, value);
        }
        length = Math.max(Double.MIN_NORMAL, processor.addProduct(length, value, value));
      }
    }
  }

  /**
   * Updates the weights for a pivot, before the exchange. With r = cross_j / pivot,
   *
   * <pre>steepest: w_j += r·(r·w − 2·rider_j)      Devex: w_j = max(w_j, r²·w)</pre>
   *
   * @param chosen the candidate that pricing chose
   * @param partner the variable that the ratio test chose
   */
  public void update(int chosen, int partner, WorkVector cross) {
    if (pricing == Pricing.DANTZIG) {
      return;
    }
    double pivot = cross.values[basis.position(chosen)];
    double reciprocal = processor.divide(1, pivot);
    double self = inReference[chosen] ? 1 : 0;
    double full = processor.add(length, self);
    WorkVector rider = primal ? rowRider : columnRider;
    if (rider == null && weights[chosen] > DEVEX_DRIFT * Math.max(1, full)) {
      reset(primal);
      inReference[chosen] = false;
      inReference[partner] = true;
      return;
    }
    for (int k = 0, count = cross.count(); k < count; k++) {
      int position = cross.nonzero(k);
      int v = primal ? basis.nonbasicAt(position) : basis.basicAt(position);
      double ratio = processor.multiply(cross.values[position], reciprocal);
      double scaled = processor.multiply(ratio, full);
      if (rider == null) {
        weights[v] = Math.max(weights[v], processor.multiply(ratio, scaled));
      } else {
        if (length > 0) {
          scaled = processor.addProduct(scaled, -2, rider.values[position]);
        }
        double weight = processor.addProduct(weights[v], ratio, scaled);
        weights[v] = weight > LEAST ? weight : LEAST;
      }
    }
    double across = processor.multiply(processor.multiply(full, reciprocal), reciprocal);
    if (rider == null) {
      weights[partner] = Math.max(1, across);
    } else {
      boolean joins = basis.isLogical(partner) != primal;
      if (!inReference[partner] && joins) {
        across = processor.add(across, 1);
      }
      weights[partner] = Math.max(LEAST, across);
      inReference[partner] = joins;
    }
  }
}
