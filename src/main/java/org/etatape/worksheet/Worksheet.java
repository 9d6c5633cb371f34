package org.etatape.worksheet;

import static org.etatape.worksheet.Exercise.COLUMNS;
import static org.etatape.worksheet.Exercise.PIVOTS;
import static org.etatape.worksheet.Exercise.ROWS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.inverse.file.Content;
import org.etatape.machine.Ledger;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.replay.narration.MatrixView;
import org.etatape.replay.narration.TableauView;
import org.etatape.replay.narration.TraceText;
import org.etatape.replay.narration.TraceView;
import org.etatape.replay.trace.Factor;
import org.etatape.replay.trace.Traces;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.text.Figures;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** The exercise for a seed, and its key, as plain text for a printer. */
public final class Worksheet {
  private static final String BLANK = "______";
  private static final int FACTORS = PIVOTS - 1;

  private final long seed;
  private final Exercise exercise;

  public Worksheet(long seed) {
    this.seed = seed;
    exercise = Exercise.of(seed);
  }

  /** The problem in LP format. */
  public String problem() {
    List<String> lines = MatrixView.of(exercise.problem(), true).lines().toList();
    return "Maximize\n"
        + lines.get(0).replace("maximize", " profit:")
        + "\nSubject To\n "
        + String.join("\n ", lines.subList(1, lines.size()))
        + "\nEnd\n";
  }

  /** The questions, with room for the answers. */
  public String questions() {
    return title("")
        + "\nName: "
        + BLANK.repeat(6)
        + "\n\n"
        + statement()
        + pivots(false)
        + factors(false)
        + rows(false)
        + rewinds(false);
  }

  /** The answers, all taken from the two solves. */
  public String answers() {
    return title(": the key")
        + "\n"
        + statement()
        + pivots(true)
        + factors(true)
        + rows(true)
        + rewinds(true)
        + "\nTo replay it:\n  etatape worksheet --seed "
        + seed
        + " --problem > sheet.lp\n  etatape console sheet.lp \\\n    "
        + String.join(" ", Exercise.SETTINGS.arguments())
        + "\n";
  }

  private String title(String suffix) {
    return "Two factor files, worksheet " + seed + suffix + "\n";
  }

  private String statement() {
    return MatrixView.of(exercise.problem(), true).indent(2) + "  and every variable >= 0\n";
  }

  private String pivots(boolean key) {
    StringBuilder text =
        new StringBuilder(
            part(
                "1. The pivots",
                key,
                "Make "
                    + PIVOTS
                    + " pivots, which reach the optimum. The variable with the largest rate in the"
                    + " objective line enters, and the row with the least ratio leaves. The two"
                    + " variables change places, so the tableau keeps its size."));
    for (int k = 0; k <= PIVOTS; k++) {
      text.append(k == 0 ? "" : "\n")
          .append(k == 0 ? "  At the start\n" : "  After pivot " + k + "\n")
          .append(
              (key || k == 0
                      ? TableauView.table(Exercise.tableau(exercise.forward(), k), Prose.WIDTH, key)
                      : blankTableau())
                  .indent(2));
    }
    return text.toString();
  }

  private static String blankTableau() {
    Table table = new Table("l" + "r".repeat(COLUMNS + 1));
    table.row(blanks(List.of("basic", "value"), COLUMNS));
    IntStream.range(0, ROWS).forEach(p -> table.row(blanks(List.of(BLANK), COLUMNS + 1)));
    return table.row(blanks(List.of("objective"), COLUMNS + 1)).toString();
  }

  private String factors(boolean key) {
    Traces traces = new Traces(exercise.forward());
    Table table = new Table("ll" + "r".repeat(COLUMNS));
    for (Content file : List.of(Content.ETA, Content.ETA_PRIME)) {
      int length = file == Content.ETA ? ROWS : COLUMNS;
      for (int k = 1; k <= FACTORS; k++) {
        List<String> cells = new ArrayList<>(List.of(k == 1 ? file.role() : "", "factor " + k));
        Factor factor = traces.factor(exercise.forward().end(), file, k).orElseThrow();
        table.row(key ? with(cells, TraceText.entries(factor, length)) : blanks(cells, length));
      }
    }
    return part(
            "2. The factors",
            key,
            "Form the factors of the first "
                + FACTORS
                + " pivots. A factor of eta comes from the pivot column, and one of eta-prime from"
                + " the pivot row, without the value and the objective. Put 1/pivot in the pivot's"
                + " place, in [brackets], and -entry/pivot in each of the others.")
        + table.toString().indent(2);
  }

  private String rows(boolean key) {
    VectorTrace forward = exercise.row(exercise.forward());
    VectorTrace backward = exercise.row(exercise.backward());
    return part(
            "3. One row, both ways",
            key,
            "The machine keeps no tableau. Use the factors alone to find the row of the variable"
                + " that leaves at pivot "
                + PIVOTS
                + ", as it stands after pivot "
                + FACTORS
                + ". Check both answers against your tableau.")
        + way(
            "(a) Through eta-prime, oldest factor first.",
            "For a slack, start from its row of A. For any other variable, start from -1 in the"
                + " place of its column of A. "
                + TraceText.rule(forward.way()),
            forward,
            key)
        + "\n"
        + way(
            "(b) By BTRAN, through eta, newest factor first.",
            "Start from 1 in the place of the variable's row. "
                + TraceText.rule(backward.way())
                + " A slack counts as a column of A with a 1 in its own row.",
            backward,
            key);
  }

  private static String way(String heading, String rule, VectorTrace trace, boolean key) {
    if (key) {
      return (heading + "\n" + String.join("\n", new TraceView(trace, Prose.WIDTH - 2).lines(true)))
          .indent(2);
    }
    Table table = new Table("l" + "r".repeat(COLUMNS));
    for (int index = 0; index <= trace.last(); index++) {
      String label =
          trace
              .steps()
              .get(index)
              .factor()
              .map(factor -> "after factor " + factor.number())
              .orElse(index == 0 ? "start" : "after the pass over A");
      table.row(blanks(List.of(label), trace.vectorAfter(index).length));
    }
    return (Prose.wrap(heading + " " + rule, Prose.WIDTH - 2) + table).indent(2);
  }

  private String rewinds(boolean key) {
    Table table = new Table("l" + "r".repeat(PIVOTS + 1));
    List<String> headings = IntStream.rangeClosed(1, PIVOTS).mapToObj(k -> "pivot " + k).toList();
    table.row(with(with(List.of(""), headings), List.of("in all")));
    for (Timeline solve : List.of(exercise.forward(), exercise.backward())) {
      List<String> name = List.of(solve.result().settings().method().label());
      List<String> counts = new ArrayList<>();
      for (int k = 1; k <= PIVOTS; k++) {
        counts.add(Figures.count(factorRewinds(solve, k) - factorRewinds(solve, k - 1)));
      }
      counts.add(Figures.count(factorRewinds(solve, PIVOTS)));
      table.row(key ? with(name, counts) : blanks(name, PIVOTS + 1));
    }
    return part(
            "4. The rewinds",
            key,
            "Count the rewinds of the factor tapes. Each factor is one block, core holds one block"
                + " at a time, and a drive can go back only by rewinding to the start. At each"
                + " pivot, both methods read eta for the column, write the new factor, and rewind."
                + " The forward method then does the same with eta-prime for the row. The method"
                + " backward-rewind instead needs each earlier factor of eta, newest first: it"
                + " spaces forward to the factor, reads it, and rewinds.")
        + table.toString().indent(2)
        + "\n"
        + Prose.wrap(
                key
                    ? closing()
                    : "Does the method with fewer of these rewinds have to be the quicker? What"
                        + " other tape work does each of them do?",
                Prose.WIDTH - 2)
            .indent(2);
  }

  private String closing() {
    return "Fewer rewinds need not mean less time. The forward method must also transpose A, fetch"
        + " rows from it and write a second file, and BTRAN must pass over A for every row. With"
        + " the tapes of A counted too, "
        + bill(exercise.forward())
        + ", and "
        + bill(exercise.backward())
        + ".";
  }

  private static String bill(Timeline solve) {
    return solve.result().settings().method().label()
        + " makes "
        + Figures.counted(solve.result().cost().rewinds(), "rewind")
        + " in "
        + Figures.duration(solve.result().cost().elapsedSeconds());
  }

  /** Those of η and η′ by the end of so many pivots. */
  private static long factorRewinds(Timeline solve, int pivots) {
    Ledger ledger = solve.at(solve.stops(Unit.ITERATION).get(pivots)).ledger();
    return ledger.mounts().stream()
        .filter(mount -> mount.role().startsWith(Content.ETA.role()))
        .mapToLong(mount -> ledger.ofDrive(mount.drive()).rewinds())
        .sum();
  }

  private static String part(String heading, boolean key, String task) {
    return "\n" + heading + "\n" + (key ? "" : Prose.wrap(task, Prose.WIDTH - 2).indent(2)) + "\n";
  }

  private static List<String> blanks(List<String> first, int count) {
    return with(first, Collections.nCopies(count, BLANK));
  }

  private static List<String> with(List<String> first, List<String> rest) {
    List<String> cells = new ArrayList<>(first);
    cells.addAll(rest);
    return cells;
  }
}
