package org.etatape.worksheet;

import static org.etatape.worksheet.Exercise.COLUMNS;
import static org.etatape.worksheet.Exercise.PIVOTS;
import static org.etatape.worksheet.Exercise.ROWS;
import static org.etatape.worksheet.Part.BLANK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.inverse.file.Content;
import org.etatape.replay.narration.TraceText;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.replay.trace.Factor;
import org.etatape.replay.trace.TraceStep;
import org.etatape.replay.trace.Traces;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.text.ShortNumber;
import org.etatape.text.Table;
import org.etatape.worksheet.Part.Algebra;
import org.etatape.worksheet.Part.Grid;
import org.etatape.worksheet.Part.Section;
import org.etatape.worksheet.Part.Text;

/**
 * The problem, and the questions on its pivots, factors and rows.
 *
 * @param key whether to give the answers, in place of the tasks and blanks
 */
record AlgebraQuestions(Exercise exercise, boolean key) {
  private static final int FACTORS = PIVOTS - 1;

  private static final String EXCHANGE_RULE =
      "The two variables change places. With p for the pivot, the pivot becomes 1/p, the rest of"
          + " its row is divided by p, and the rest of its column by -p. Any other entry e becomes"
          + " e - r * c / p, where r is the pivot row's entry in the column of e, and c is the"
          + " pivot column's entry in the row of e.";

  private static final String OBJECTIVE_SIGN =
      "The objective's value is the one exception: it becomes e + r * c / p. That is because this"
          + " tableau shows the profit itself, where many books show minus the profit.";

  List<Section> sections() {
    return List.of(statement(), pivots(), factors(), rows());
  }

  private Section statement() {
    TextbookTableau start = Exercise.tableau(exercise.forward(), 0);
    Table table = new Table("l" + "r".repeat(COLUMNS + 2));
    table.row(with(List.of("maximize"), terms(start.objectives().get(0), start)));
    for (int i = 0; i < ROWS; i++) {
      TextbookTableau.Row row = start.rows().get(i);
      List<String> left = with(List.of(exercise.problem().rowName(i) + ":"), terms(row, start));
      table.row(with(left, List.of("<=", row.value())));
    }
    return new Section(
        "",
        List.of(
            new Algebra(table),
            new Text(
                "Every variable is at least 0. The coefficients of the three rows make the matrix A.")));
  }

  private static List<String> terms(TextbookTableau.Row row, TextbookTableau tableau) {
    List<String> terms = new ArrayList<>();
    for (String entry : row.entries()) {
      String plus = terms.stream().allMatch(String::isEmpty) ? "" : "+ ";
      String name = tableau.columns().get(terms.size());
      terms.add(entry.equals("0") ? "" : plus + (entry.equals("1") ? "" : entry + " ") + name);
    }
    return terms;
  }

  private Section pivots() {
    List<Part> parts =
        task(
            "Make %s pivots, which reach the optimum. The variable with the largest entry in the objective line enters. Divide each value by its positive entry in that column, and the row with the least ratio leaves."
                .formatted(PIVOTS),
            EXCHANGE_RULE);
    parts.add(new Text(key ? EXCHANGE_RULE + " " + OBJECTIVE_SIGN : OBJECTIVE_SIGN));
    for (int k = 0; k <= PIVOTS; k++) {
      parts.add(
          new Grid(
              k == 0 ? "At the start" : "After pivot " + k,
              key || k == 0 ? tableau(Exercise.tableau(exercise.forward(), k)) : blankTableau()));
    }
    return new Section("1. The pivots", parts);
  }

  /** Only the key marks the next pivot, and gives its ratios. */
  private Table tableau(TextbookTableau tableau) {
    boolean marked = key && tableau.pivotRow() >= 0;
    List<String> headings = with(List.of("basic", "value"), tableau.columns());
    Table table = new Table("lr", with(headings, marked ? List.of("ratio") : List.of()));
    for (int p = 0; p < ROWS; p++) {
      TextbookTableau.Row row = tableau.rows().get(p);
      List<String> entries = new ArrayList<>(row.entries());
      if (marked && p == tableau.pivotRow()) {
        entries.set(tableau.pivotColumn(), "[" + entries.get(tableau.pivotColumn()) + "]");
      }
      entries.addAll(marked ? List.of(tableau.rowRatios().get(p)) : List.of());
      table.row(with(List.of(row.name(), row.value()), entries));
    }
    TextbookTableau.Row objective = tableau.objectives().get(0);
    return table.row(with(List.of(objective.name(), objective.value()), objective.entries()));
  }

  private static Table blankTableau() {
    Table table = new Table("lr", with(List.of("basic", "value"), blanks(COLUMNS)));
    for (int p = 0; p < ROWS; p++) {
      table.row(blanks(COLUMNS + 2));
    }
    return table.row(with(List.of("objective"), blanks(COLUMNS + 1)));
  }

  private Section factors() {
    List<Part> parts =
        task(
            "Form the factors of the first %s pivots. A factor of eta comes from the pivot column, and one of eta-prime from the pivot row, without the value and the objective. Put 1/p in the pivot's place, and mark that place. Divide each of the other entries by -p."
                .formatted(FACTORS));
    Traces traces = new Traces(exercise.forward());
    for (Content file : List.of(Content.ETA, Content.ETA_PRIME)) {
      int length = file == Content.ETA ? ROWS : COLUMNS;
      Table table = new Table("lr");
      for (int k = 1; k <= FACTORS; k++) {
        Factor factor = traces.factor(exercise.forward().end(), file, k).orElseThrow();
        table.row(answer("factor " + k, TraceText.entries(factor, length)));
      }
      parts.add(new Grid("The file " + file.role(), table));
    }
    return new Section("2. The factors", parts);
  }

  private Section rows() {
    VectorTrace forward = exercise.row(exercise.forward());
    List<Part> parts =
        task(
            "The machine keeps no tableau. Use the factors alone to find the row of the variable that leaves at pivot %s, as it stands after pivot %s. Check both answers against your tableau."
                .formatted(PIVOTS, FACTORS),
            "(a) Go through eta-prime, oldest factor first. For a slack, start from its row of A."
                + " For any other variable, start from -1 in the place of its column of A, and 0"
                + " elsewhere. At each factor, let t be the vector's entry in the marked place."
                + " That entry becomes -t times the factor's, and every other entry gains t times"
                + " the factor's.",
            "(b) Go through eta, newest factor first. This is the backward transformation, BTRAN."
                + " Start from 1 in the place of the variable's row, and 0 elsewhere. At each"
                + " factor, multiply vector and factor place by place, and put the sum in the"
                + " marked place. Last, add up the rows of A, each times its entry in the vector,"
                + " in the columns of the nonbasic variables. A slack counts as a column of A with"
                + " a 1 in its own row.");
    if (key) {
      parts.add(new Text("This is the " + TraceText.subject(forward) + "."));
    }
    parts.add(new Grid("(a) Through eta-prime", steps(forward)));
    parts.add(new Grid("(b) By BTRAN, through eta", steps(exercise.row(exercise.backward()))));
    return new Section("3. One row, both ways", parts);
  }

  private Table steps(VectorTrace trace) {
    Table table = new Table("lr");
    for (int index = 0; index <= trace.last(); index++) {
      TraceStep step = trace.steps().get(index);
      String working =
          (step.kind() == TraceStep.Kind.BACKWARD ? ", sum = " : ", t = ")
              + ShortNumber.of(step.multiplier());
      String label =
          step.factor()
              .map(factor -> "after factor " + factor.number() + (key ? working : ""))
              .orElse(index == 0 ? "start" : "rows of A added up");
      table.row(
          answer(
              label, Arrays.stream(trace.vectorAfter(index)).mapToObj(ShortNumber::of).toList()));
    }
    return table;
  }

  private List<Part> task(String... paragraphs) {
    return new ArrayList<>(key ? List.of() : Stream.of(paragraphs).map(Text::new).toList());
  }

  private List<String> answer(String label, List<String> cells) {
    return with(List.of(label), key ? cells : blanks(cells.size()));
  }

  private static List<String> blanks(int count) {
    return Collections.nCopies(count, BLANK);
  }

  private static List<String> with(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }
}
