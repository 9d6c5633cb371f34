package org.etatape.run.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etatape.lp.Problem;
import org.etatape.lp.Proof;
import org.etatape.lp.Ranges;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.run.Outcome;

/** A problem and its answer as bytes, with every number exact. */
final class ProblemCodec {
  private ProblemCodec() {}

  static void write(Problem problem, Encoder out) {
    out.text(problem.name()).flag(problem.maximize()).number(problem.constant());
    out.whole(problem.rowCount());
    for (int i = 0; i < problem.rowCount(); i++) {
      out.text(problem.rowName(i)).number(problem.rowLower(i)).number(problem.rowUpper(i));
      out.number(problem.slackCost(i));
    }
    out.whole(problem.columnCount());
    for (int j = 0; j < problem.columnCount(); j++) {
      out.text(problem.columnName(j)).number(problem.cost(j));
      out.number(problem.columnLower(j)).number(problem.columnUpper(j));
      out.whole(problem.columnStart(j + 1) - problem.columnStart(j));
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        out.whole(problem.entryRow(k)).number(problem.entryValue(k));
      }
    }
  }

  static Problem problem(Decoder in) {
    Problem.Builder builder = Problem.builder(in.text()).maximize(in.flag()).constant(in.number());
    for (int i = in.count(); i > 0; i--) {
      builder.slackCost(builder.addRow(in.text(), in.number(), in.number()), in.number());
    }
    for (int j = in.count(); j > 0; j--) {
      int column = builder.addColumn(in.text(), in.number(), in.number(), in.number());
      for (int k = in.count(); k > 0; k--) {
        builder.add(in.integer(), column, in.number());
      }
    }
    return builder.build();
  }

  static void write(Outcome outcome, Encoder out) {
    out.constant(outcome.status()).text(outcome.message());
    out.flag(outcome.solution().isPresent());
    outcome.solution().ifPresent(solution -> write(solution, out));
    out.flag(outcome.relaxation().isPresent());
    outcome.relaxation().ifPresent(relaxation -> write(relaxation, out));
    out.whole(outcome.iterations()).whole(outcome.reinversions());
    out.whole(outcome.extraTransformations()).whole(outcome.buffers());
    outcome.solution().ifPresent(solution -> writeProof(solution, out));
    outcome.ranges().ifPresent(ranges -> write(ranges, out));
  }

  static Outcome outcome(Decoder in, Problem problem) {
    Status status = in.constant(Status.class);
    String message = in.text();
    Optional<Solution> solution = in.flag() ? Optional.of(solution(in, problem)) : Optional.empty();
    Optional<Relaxation> relaxation =
        in.flag() ? Optional.of(relaxation(in, problem)) : Optional.empty();
    long iterations = in.whole();
    int reinversions = in.integer();
    long extraTransformations = in.whole();
    int buffers = in.integer();
    Optional<Solution> proved =
        solution.map(figures -> in.hasMore() ? withProof(figures, in) : figures);
    Optional<Ranges> ranges =
        status == Status.OPTIMAL && proved.isPresent() && in.hasMore()
            ? Optional.of(ranges(in, problem))
            : Optional.empty();
    return new Outcome(
        status,
        message,
        proved,
        relaxation,
        ranges,
        iterations,
        reinversions,
        extraTransformations,
        buffers);
  }

  /** It comes last, where a release that knows no proofs does not look. */
  private static void writeProof(Solution solution, Encoder out) {
    Proof proof = solution.proof();
    out.flag(proof.isExact()).text(proof.fraction()).text(proof.flaw());
    out.number(solution.objective()).flag(proof.replacesFigures());
    out.number(solution.objectiveError());
  }

  private static Solution withProof(Solution solution, Decoder in) {
    Proof proof = new Proof(in.flag(), in.text(), in.text());
    double objective = in.number();
    return solution
        .with(in.hasMore() && in.flag() ? proof.replacingFigures() : proof, objective)
        .withObjectiveError(in.hasMore() ? in.number() : Double.NaN);
  }

  private static void write(Ranges ranges, Encoder out) {
    out.constant(ranges.uniqueness());
    for (List<Ranges.Range> list : List.of(ranges.costs(), ranges.limits())) {
      list.forEach(range -> out.number(range.low()).number(range.given()).number(range.high()));
    }
  }

  private static Ranges ranges(Decoder in, Problem problem) {
    Ranges.Uniqueness uniqueness = in.constant(Ranges.Uniqueness.class);
    return new Ranges(
        ranges(in, problem.columnCount()), ranges(in, problem.rowCount()), uniqueness);
  }

  private static List<Ranges.Range> ranges(Decoder in, int count) {
    List<Ranges.Range> ranges = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      ranges.add(new Ranges.Range(in.number(), in.number(), in.number()));
    }
    return ranges;
  }

  private static void write(Solution solution, Encoder out) {
    out.constant(solution.status());
    out.numbers(solution.values()).numbers(solution.duals()).numbers(solution.ray());
  }

  private static Solution solution(Decoder in, Problem problem) {
    Status status = in.constant(Status.class);
    double[] values = in.numbers();
    double[] duals = in.numbers();
    double[] ray = in.numbers();
    int m = problem.rowCount();
    int n = problem.columnCount();
    int rayLength = status == Status.INFEASIBLE ? m : status == Status.UNBOUNDED ? n : 0;
    Decoder.require(
        status.isVerdict() && values.length == n && duals.length == m && ray.length == rayLength,
        "the answer does not fit the problem");
    return switch (status) {
      case INFEASIBLE -> Solution.infeasible(problem, ray);
      case UNBOUNDED -> Solution.unbounded(problem, values, ray);
      default -> Solution.optimal(problem, values, duals);
    };
  }

  private static void write(Relaxation relaxation, Encoder out) {
    out.whole(relaxation.moves().size());
    for (Relaxation.Move move : relaxation.moves()) {
      out.flag(move.isRow()).whole(move.index()).flag(move.isUpper());
      out.number(move.from()).number(move.to());
    }
    write(relaxation.solution(), out);
  }

  private static Relaxation relaxation(Decoder in, Problem problem) {
    List<Relaxation.Move> moves = new ArrayList<>();
    for (int k = in.count(); k > 0; k--) {
      Relaxation.Move move =
          new Relaxation.Move(in.flag(), in.integer(), in.flag(), in.number(), in.number());
      int most = move.isRow() ? problem.rowCount() : problem.columnCount();
      Decoder.require(move.index() >= 0 && move.index() < most, "a moved limit does not exist");
      moves.add(move);
    }
    Problem relaxed = Relaxation.apply(problem, moves);
    return new Relaxation(moves, relaxed, solution(in, relaxed));
  }
}
