package org.etatape.replay.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.inverse.file.SparseVector;
import org.etatape.lp.Problem;
import org.etatape.replay.trace.TraceStep.Change;
import org.etatape.replay.trace.TraceStep.Kind;
import org.etatape.replay.trace.VectorTrace.Way;

/**
 * Turns the machine's scaled numbers back into the user's. If the machine counts each variable v in
 * units of u_v, the user's tableau has T_ij = t_ij·u_i/u_j. Units are powers of two, so this loses
 * nothing.
 */
final class UserUnits {
  private final Problem problem;

  /** The power of two in each variable's unit, up to a constant that cancels. */
  private final int[] powers;

  /** Finds the units from the matrix on tape, so that they are right for any release's scaling. */
  UserUnits(Problem problem, Problem scaled) {
    this.problem = problem;
    int n = problem.columnCount();
    powers = new int[n + problem.rowCount()];
    record Link(int to, int rise) {}
    List<List<Link>> links =
        Stream.<List<Link>>generate(ArrayList::new).limit(powers.length).toList();
    double[] column = new double[problem.rowCount()];
    for (int j = 0; j < n; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        column[problem.entryRow(k)] = problem.entryValue(k);
      }
      for (int k = scaled.columnStart(j); k < scaled.columnStart(j + 1); k++) {
        int row = scaled.entryRow(k);
        int rise = Math.getExponent(Math.sqrt(2) * (column[row] / scaled.entryValue(k)));
        links.get(j).add(new Link(n + row, rise));
        links.get(n + row).add(new Link(j, -rise));
      }
    }
    boolean[] known = new boolean[powers.length];
    for (int first = 0; first < powers.length; first++) {
      Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
      known[first] = true;
      while (!waiting.isEmpty()) {
        int from = waiting.remove();
        for (Link link : links.get(from)) {
          if (!known[link.to]) {
            known[link.to] = true;
            powers[link.to] = powers[from] + link.rise;
            waiting.add(link.to);
          }
        }
      }
    }
  }

  /** The user's value of a tableau entry. */
  double entry(double scaled, int basic, int nonbasic) {
    return Math.scalb(scaled, powers[basic] - powers[nonbasic]);
  }

  VectorTrace of(VectorTrace trace) {
    if (Arrays.stream(powers).allMatch(power -> power == 0)) {
      return trace;
    }
    Conversion conversion = new Conversion(trace);
    List<TraceStep> steps = new ArrayList<>();
    trace.steps().forEach(step -> steps.add(conversion.next(step)));
    return new VectorTrace(
        problem,
        trace.way(),
        trace.variable(),
        trace.iterations(),
        List.copyOf(steps),
        trace.closing(),
        trace.recorded(),
        trace.shared());
  }

  /** Follows which variable's unit each place of the vector is in. A factor changes its pivot's. */
  private final class Conversion {
    private final VectorTrace trace;

    /** A reinversion writes several factors for one place. This is the one that divides. */
    private final Map<Integer, Factor> dividing = new HashMap<>();

    /** The last of the reinversion's factors that the vector meets. */
    private int lastFresh;

    private int[] variables = new int[0];
    private int[] units = new int[0];
    private double[] scaled = new double[0];
    private double[] shown = new double[0];

    Conversion(VectorTrace trace) {
      this.trace = trace;
      for (TraceStep step : trace.steps()) {
        Factor factor = step.factor().orElse(null);
        if (factor != null && factor.iteration() == 0) {
          lastFresh = factor.number();
          dividing.merge(factor.part().owner(), factor, (a, b) -> rank(a) > rank(b) ? a : b);
        }
      }
    }

    private long rank(Factor factor) {
      return (factor.part().pivot() == factor.file().sign() ? 0 : 1L << 32) + factor.number();
    }

    TraceStep next(TraceStep step) {
      if (step.factor().isEmpty()) {
        variables = new int[step.arrivals().size()];
        scaled = new double[variables.length];
        shown = new double[variables.length];
      }
      step.arrivals().forEach((place, variable) -> variables[place] = variable);
      Set<Integer> touched = new LinkedHashSet<>();
      for (Change change : step.changes()) {
        scaled[change.place()] = change.after();
        touched.add(change.place());
      }
      if (step.factor().isEmpty()) {
        units = variables.clone();
        return converted(step, Optional.empty(), 0, touched);
      }
      Factor factor = step.factor().get();
      int p = factor.part().owner();
      boolean backward = step.kind() == Kind.BACKWARD;
      int before = units[p];
      if (factor.iteration() > 0) {
        units[p] = variables[p];
      } else if (factor.equals(dividing.get(p))) {
        units[p] = backward ? problem.columnCount() + p : factor.variable();
      }
      touched.add(p);
      int older = backward ? units[p] : before;
      Factor own = converted(factor, older, backward ? before : units[p]);
      if (factor.iteration() == 0 && factor.number() == lastFresh) {
        // A reinversion writes no factor for a place whose scaled column is a unit vector.
        units = variables.clone();
        IntStream.range(0, units.length).forEach(touched::add);
      }
      return converted(step, Optional.of(own), value(step.multiplier(), older), touched);
    }

    private TraceStep converted(
        TraceStep step, Optional<Factor> factor, double multiplier, Set<Integer> touched) {
      List<Change> changes = new ArrayList<>();
      for (int place : touched) {
        double after = value(scaled[place], units[place]);
        if (after != shown[place]) {
          changes.add(new Change(place, variables[place], shown[place], after));
          shown[place] = after;
        }
      }
      return new TraceStep(
          step.kind(), factor, multiplier, List.copyOf(changes), step.arrivals(), step.timing());
    }

    /** For a factor that took its pivot's place from one variable's unit to another's. */
    private Factor converted(Factor factor, int older, int newer) {
      DecodedBlock.Part part = factor.part();
      boolean eta = factor.file() == Content.ETA;
      int[] places = new int[part.entries().size()];
      double[] values = new double[places.length];
      for (int k = 0; k < places.length; k++) {
        places[k] = part.entries().index(k);
        values[k] = either(eta, part.entries().value(k), units[places[k]], older);
      }
      return new Factor(
          factor.file(),
          factor.number(),
          factor.iteration(),
          factor.variable(),
          new DecodedBlock.Part(
              part.owner(),
              either(eta, part.pivot(), newer, older),
              new SparseVector(places, values, places.length),
              false),
          factor.firstBlock(),
          factor.lastBlock());
    }

    private double value(double number, int unit) {
      return either(trace.way() == Way.COLUMN, number, unit, trace.variable());
    }

    /** The entry for one variable in another's column, or in its row. */
    private double either(boolean column, double number, int variable, int owner) {
      return column ? entry(number, variable, owner) : entry(number, owner, variable);
    }
  }
}
