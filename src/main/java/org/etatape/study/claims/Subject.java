package org.etatape.study.claims;

import java.util.List;
import org.etatape.lp.Problem;
import org.etatape.run.LeastCore;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.jspecify.annotations.Nullable;

/** A problem under test, with the forward solve that several experiments share. */
final class Subject {
  final String file;
  final Problem problem;
  final Settings settings;
  private @Nullable PivotHistory history;

  Subject(String file, Problem problem, Settings settings) {
    this.file = file;
    this.problem = problem;
    // A multiple of the least core is measured once, so that every trial has the same core.
    this.settings =
        LeastCore.inWords(problem, settings, List.of(Method.values()), true)
            .withMethod(Method.FORWARD);
  }

  /** Solves with these settings, unless the shared solve has already done so. */
  Result solve(Settings wanted) {
    return wanted.equals(settings) ? history().result : Solver.solve(problem, wanted);
  }

  PivotHistory history() {
    if (history == null) {
      history = new PivotHistory(problem, settings);
    }
    return history;
  }
}
