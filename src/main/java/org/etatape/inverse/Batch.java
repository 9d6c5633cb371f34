package org.etatape.inverse;

import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;

/**
 * The tape work of a pivot, for the primal and the dual alike. The candidate's <em>own</em> vector
 * is its column in the primal and its row in the dual, and its partner's <em>cross</em> vector is
 * the other one.
 *
 * <p>The own factor is written as soon as it is known, so that its drive rewinds while the other
 * file is read. That file lags behind until the cross vector has been found and checked.
 */
public final class Batch {
  private final Computer computer;
  private final Tableau tableau;
  private final Basis basis;
  private final Side own;
  private final Side cross;
  private int candidate;
  private int partner;
  private long ownFactor;
  private long crossFactor;

  public Batch(Computer computer, Tableau tableau, Side own) {
    this.computer = computer;
    this.tableau = tableau;
    this.own = own;
    basis = tableau.basis();
    cross = own.other();
  }

  public void findOwn(int variable, WorkVector result) {
    tableau.transformation(own).single(variable, result);
    tableau.transformation(own).run(own.purpose());
  }

  /** The own vector has led to no pivot. */
  public void skip() {
    tableau.park(own, own);
  }

  /** Appends the own factor. */
  public void add(int candidate, int partner, WorkVector ownVector) {
    this.candidate = candidate;
    this.partner = partner;
    ownFactor = tableau.append(own, ownVector, basis.position(partner));
  }

  /** Finds the cross vector, in one pass with whatever the riders ask for. */
  public void findCross(WorkVector result, Runnable riders) {
    tableau.park(own, cross);
    computer.begin(Purpose.PIVOT);
    if (own == Side.COLUMNS) {
      tableau.rows().ignoreEtaFrom(ownFactor);
    }
    tableau.transformation(cross).single(partner, result);
    riders.run();
    tableau.transformation(cross).run(cross.purpose());
    tableau.rows().useAllOfEta();
    result.count();
  }

  /** Appends the cross factor. */
  public void catchUp(WorkVector crossVector) {
    crossFactor = tableau.append(cross, crossVector, basis.position(candidate));
    tableau.park(cross, Side.ROWS);
  }

  /** Changes the basis. */
  public void exchange() {
    if (own == Side.COLUMNS) {
      tableau.exchange(new Exchange(candidate, partner), ownFactor, crossFactor);
    } else {
      tableau.exchange(new Exchange(partner, candidate), crossFactor, ownFactor);
    }
  }
}
