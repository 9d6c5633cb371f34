package org.etatape.simplex.pivot;

import org.etatape.inverse.WorkVector;

/** A variable whose own vector is in core, ready to be pivoted on. */
public final class Candidate {
  private final int variable;
  private final WorkVector vector;
  private int direction;
  private double figure;

  /** The rate below which it has faded, and is passed over. */
  double leastRate;

  /** The squared length of its edge, or NaN if the vector has changed since that was found. */
  double length = Double.NaN;

  public Candidate(int variable, WorkVector vector) {
    this.variable = variable;
    this.vector = vector;
  }

  public int variable() {
    return variable;
  }

  public WorkVector vector() {
    return vector;
  }

  /** +1 if it is to rise, −1 if it is to fall. */
  public int direction() {
    return direction;
  }

  /** Its reduced cost in the primal, and its value in the dual, after the pivots made so far. */
  public double figure() {
    return figure;
  }

  /** In the primal: how fast its move lowers the objective, or 0 if within the tolerance. */
  public double gain(double tolerance) {
    double gain = -direction * figure;
    return gain > tolerance ? gain : 0;
  }

  public void aim(int direction) {
    this.direction = direction;
  }

  public void setFigure(double figure) {
    this.figure = figure;
  }
}
