package org.etatape.simplex.state;

/** How candidates for a pivot are weighed. */
public enum Pricing {
  /** The largest reduced cost, or the largest infeasibility. */
  DANTZIG,
  /** Harris's estimates of edge lengths, from the pivot row and column alone. */
  DEVEX,
  /** Exact edge lengths, for one more vector in a pass that is made anyway. */
  STEEPEST
}
