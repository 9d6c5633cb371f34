package org.etatape.benchmark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.etatape.lp.Problem;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.testing.NetlibCase;
import org.etatape.text.Figures;
import org.etatape.text.Table;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The small Netlib problems: the Java solvers warm and on a problem in memory, glpsol whole. */
final class WarmRace {
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;
  private static final Settings REWIND = Settings.standard().withMethod(Method.BACKWARD_REWIND);

  private WarmRace() {}

  static void run() throws Exception {
    List<NetlibCase> cases = NetlibCase.all().stream().filter(NetlibCase::small).toList();
    Map<NetlibCase, Double> firstOjAlgo = new HashMap<>();
    for (int round = 0; round < WARM_UPS; round++) {
      for (NetlibCase netlib : cases) {
        Problem problem = netlib.read();
        Solver.solve(problem);
        Solver.solve(problem, REWIND);
        if (firstOjAlgo.getOrDefault(netlib, 0.0) < 1) {
          firstOjAlgo.put(netlib, ojAlgo(problem, netlib, 1).seconds());
        }
      }
    }
    Table table =
        new Table(
            "lrrrrrr", "ms", "forward", "rewind", "ojAlgo", "glpsol", "iterations", "glpsol's");
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    BiConsumer<String, Double> note =
        (name, ratio) -> ratios.computeIfAbsent(name, key -> new ArrayList<>()).add(ratio);
    int ojAlgoRight = 0;
    for (NetlibCase netlib : cases) {
      Problem problem = netlib.read();
      Timing.Timed<Result> forward = Timing.median(RUNS, () -> Solver.solve(problem));
      Timing.Timed<Result> rewind = Timing.median(RUNS, () -> Solver.solve(problem, REWIND));
      Timing.Timed<Boolean> ojAlgo =
          ojAlgo(problem, netlib, firstOjAlgo.get(netlib) < 1 ? RUNS : 1);
      Peers.glpsolInput(netlib);
      Timing.Timed<Long> glpsol = Timing.median(RUNS, () -> Peers.glpsol(netlib));
      netlib.check(forward.value());
      netlib.check(rewind.value());
      ojAlgoRight += ojAlgo.value() ? 1 : 0;
      note.accept("time, forward / ojAlgo", forward.seconds() / ojAlgo.seconds());
      note.accept("time, forward / glpsol", forward.seconds() / glpsol.seconds());
      note.accept("time, backward-rewind / forward", rewind.seconds() / forward.seconds());
      if (netlib.status().equals("optimal")) {
        note.accept(
            "iterations, forward / glpsol (optimal problems)",
            (double) forward.value().iterations() / glpsol.value());
      }
      table.row(
          netlib.listed().name(),
          millis(forward),
          millis(rewind),
          millis(ojAlgo) + (ojAlgo.value() ? "" : " wrong"),
          millis(glpsol),
          Figures.count(forward.value().iterations()),
          Figures.count(glpsol.value()));
    }
    System.out.println(table);
    Table summary = new Table("lrr", "", "geometric mean", "largest");
    ratios.forEach(
        (name, list) ->
            summary.row(
                name,
                Figures.fixed(Timing.geometricMean(list), 2),
                Figures.fixed(Collections.max(list), 2)));
    System.out.print(summary);
    System.out.println("etatape got all " + cases.size() + " right, and ojAlgo " + ojAlgoRight);
  }

  /** A model is changed by solving, so each run has its own, built before the clock starts. */
  private static Timing.Timed<Boolean> ojAlgo(Problem problem, NetlibCase netlib, int runs)
      throws Exception {
    Deque<ExpressionsBasedModel> models = new ArrayDeque<>();
    while (models.size() < runs) {
      models.add(Peers.ojAlgoModel(problem));
    }
    return Timing.median(runs, () -> Peers.ojAlgo(models.remove(), problem, netlib));
  }

  private static String millis(Timing.Timed<?> timed) {
    return Figures.fixed(timed.seconds() * 1000, 1);
  }
}
