package org.etatape.study.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.etatape.inverse.Exchange;
import org.etatape.lp.Problem;
import org.etatape.machine.Event;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.StandaloneTableau;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.SimplexEvent;

/**
 * One solve and the pivots that it took, which an experiment can repeat on a {@link
 * StandaloneTableau}.
 */
final class PivotHistory {
  final Result result;
  final List<Exchange> pivots = new ArrayList<>();

  /** The numbers of pivots after which the solve reinverted. */
  final Set<Integer> reinversions = new HashSet<>();

  long phaseOnePivots;
  long peakEtaWords;
  long peakFactorWords;

  /** Changes of basis that were not pivots, from a crash or a repair, by the pivots before them. */
  private final Map<Integer, List<Exchange>> replacements = new HashMap<>();

  private final Set<Integer> basic = new TreeSet<>();

  PivotHistory(Problem problem, Settings settings) {
    IntStream.range(0, problem.rowCount()).forEach(row -> basic.add(problem.columnCount() + row));
    result = new Run(problem, settings).listen(Detail.VECTORS, this::hear).execute();
  }

  boolean hasVerdict() {
    return result.status().isVerdict();
  }

  /**
   * Puts a fresh tableau at the basis after so many pivots. Returns false if that is singular
   * there.
   */
  boolean jump(StandaloneTableau standalone, int count) {
    boolean changed = replace(standalone, 0);
    for (int k = 0; k < count; k++) {
      standalone.tableau().replace(pivots.get(k));
      replace(standalone, k + 1);
    }
    return (count == 0 && !changed) || standalone.reinvert();
  }

  /** Repeats a range of the pivots. Returns false if the tableau finds one of them to be zero. */
  boolean repeat(StandaloneTableau standalone, int from, int to) {
    for (int k = from; k < to; k++) {
      if (!standalone.pivot(pivots.get(k).entering(), pivots.get(k).leaving())
          || (replace(standalone, k + 1) && !standalone.reinvert())) {
        return false;
      }
    }
    return true;
  }

  private boolean replace(StandaloneTableau standalone, int pivotsBefore) {
    List<Exchange> exchanges = replacements.getOrDefault(pivotsBefore, List.of());
    exchanges.forEach(standalone.tableau()::replace);
    return !exchanges.isEmpty();
  }

  private void hear(Event event) {
    if (event instanceof SimplexEvent.Reinverted files) {
      reinversions.add(pivots.size());
      catchUp(new TreeSet<>(files.basic()));
    } else if (event instanceof SimplexEvent.Iteration iteration) {
      peakEtaWords = Math.max(peakEtaWords, iteration.eta().words());
      peakFactorWords =
          Math.max(peakFactorWords, iteration.eta().words() + iteration.etaPrime().words());
      if (iteration.leaving() >= 0) {
        phaseOnePivots += iteration.phase() == Phase.PHASE_ONE ? 1 : 0;
        exchange(new Exchange(iteration.entering(), iteration.leaving()), pivots);
      }
    }
  }

  private void catchUp(Set<Integer> actual) {
    List<Integer> entered = actual.stream().filter(v -> !basic.contains(v)).toList();
    List<Integer> left = basic.stream().filter(v -> !actual.contains(v)).toList();
    for (int k = 0; k < entered.size(); k++) {
      exchange(
          new Exchange(entered.get(k), left.get(k)),
          replacements.computeIfAbsent(pivots.size(), count -> new ArrayList<>()));
    }
  }

  private void exchange(Exchange exchange, List<Exchange> log) {
    if (!basic.remove(exchange.leaving()) || !basic.add(exchange.entering())) {
      throw new IllegalStateException("the basis changed without an event before " + exchange);
    }
    log.add(exchange);
  }
}
