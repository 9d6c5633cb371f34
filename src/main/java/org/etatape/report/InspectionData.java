package org.etatape.report;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.etatape.lp.Inspection;
import org.etatape.lp.Problem;
import org.etatape.run.Requirements;
import org.etatape.run.Settings;
import org.etatape.text.Fields;
import org.jspecify.annotations.Nullable;

/** What {@code check} finds, for programs. Scripts depend on these fields: never rename one. */
public final class InspectionData {
  private InspectionData() {}

  public static Fields of(Inspection inspection, Requirements needs, Settings settings) {
    Problem problem = inspection.problem();
    return new Fields()
        .add("problem", problem.name())
        .add("sense", problem.maximize() ? "maximize" : "minimize")
        .add("constant", problem.constant())
        .add("rowCount", problem.rowCount())
        .add("columnCount", problem.columnCount())
        .add("nonzeros", problem.entryCount())
        .add("density", inspection.density())
        .add("longestRow", inspection.longestRowLength())
        .add("longestColumn", inspection.longestColumnLength())
        .add("rowKinds", kinds(inspection.rowKinds()))
        .add("columnKinds", kinds(inspection.columnKinds()))
        .add(
            "ranges",
            new Fields()
                .add("coefficients", range(inspection.coefficientRange()))
                .add("costs", range(inspection.costRange()))
                .add("rowLimits", range(inspection.rowLimitRange()))
                .add("bounds", range(inspection.boundRange())))
        .add("plainlyInfeasible", inspection.plainlyInfeasible())
        .add(
            "impossibleRows",
            inspection.impossibleRows().stream().map(row -> impossible(problem, row)).toList())
        .add("crossedRows", names(inspection.crossedRows(), problem::rowName))
        .add("crossedColumns", names(inspection.crossedColumns(), problem::columnName))
        .add(
            "duplicateRows",
            inspection.duplicateRows().stream().map(row -> duplicate(problem, row)).toList())
        .add("emptyRows", names(inspection.emptyRows(), problem::rowName))
        .add("emptyColumns", names(inspection.emptyColumns(), problem::columnName))
        .add("needs", needs(problem, needs, settings));
  }

  private static Fields kinds(Inspection.Kinds kinds) {
    return new Fields()
        .add("lowerOnly", kinds.lowerOnly())
        .add("upperOnly", kinds.upperOnly())
        .add("both", kinds.both())
        .add("fixed", kinds.fixed())
        .add("free", kinds.free());
  }

  private static @Nullable Fields range(Optional<Inspection.Range> range) {
    return range
        .map(ends -> new Fields().add("smallest", ends.smallest()).add("largest", ends.largest()))
        .orElse(null);
  }

  private static Fields impossible(Problem problem, Inspection.Impossible row) {
    return new Fields()
        .add("name", problem.rowName(row.row()))
        .add("limit", row.limit())
        .add("reach", row.reach());
  }

  private static Fields duplicate(Problem problem, Inspection.Duplicate row) {
    return new Fields()
        .add("name", problem.rowName(row.row()))
        .add("original", problem.rowName(row.original()))
        .add("factor", row.factor())
        .add("contradicts", row.contradicts());
  }

  private static List<String> names(List<Integer> numbers, IntFunction<String> name) {
    return numbers.stream().map(name::apply).toList();
  }

  private static Fields needs(Problem problem, Requirements needs, Settings settings) {
    return new Fields()
        .add("method", settings.method().label())
        .add("machine", settings.effectiveMachine().name())
        .add("coreWords", needs.coreWords())
        .add("coreMap", CoreMapData.of(problem, needs, settings))
        .add("tapes", needs.tapes().stream().map(InspectionData::tape).toList());
  }

  private static Fields tape(Requirements.Tape tape) {
    return new Fields()
        .add("role", tape.role())
        .add("blocks", tape.blocks())
        .add("feet", tape.feet())
        .add("fitsOnReel", tape.fitsOnReel());
  }
}
