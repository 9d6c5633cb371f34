package org.etatape.worksheet;

import java.util.ArrayList;
import java.util.List;
import org.etatape.replay.narration.MatrixView;
import org.etatape.text.Prose;
import org.etatape.worksheet.Part.Section;

/** The exercise for a seed, and its key, as plain text or as a page to print. */
public final class Worksheet {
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

  /** The questions with room for the answers, or else the key. */
  public String text(boolean key) {
    StringBuilder text = new StringBuilder(title(key) + "\n");
    text.append(key ? "" : "\nName: " + Part.BLANK.repeat(6) + "\n");
    for (Section section : sections(key)) {
      text.append(section.heading().isEmpty() ? "" : "\n" + section.heading() + "\n");
      for (Part part : section.parts()) {
        plain(part).lines().forEach(line -> text.append(("  " + line).stripTrailing() + "\n"));
      }
    }
    return text.toString();
  }

  /** The same, typeset in one HTML file that suits A4 and Letter paper. */
  public String page(boolean key) {
    return SheetPage.of(title(key), key, sections(key));
  }

  private String title(boolean key) {
    return "Two factor files, worksheet " + seed + (key ? ": the key" : "");
  }

  private List<Section> sections(boolean key) {
    List<Section> sections = new ArrayList<>(new AlgebraQuestions(exercise, key).sections());
    sections.addAll(new TapeQuestions(exercise, seed, key).sections());
    if (key) {
      String replay =
          "etatape worksheet --seed %s --problem > sheet.lp\netatape console sheet.lp \\\n  %s"
              .formatted(seed, String.join(" ", Exercise.SETTINGS.arguments()));
      sections.add(
          new Section(
              "Where the answers come from",
              List.of(
                  new Part.Text(
                      "The tables of parts 5 to 7 are counted in solves of a problem that has one"
                          + " row for each pivot. These commands replay the solve of parts 1 to 4."),
                  new Part.Commands(replay))));
    }
    return sections;
  }

  private static String plain(Part part) {
    if (part instanceof Part.Text text) {
      return "\n" + Prose.wrap(text.text(), Prose.WIDTH - 2);
    } else if (part instanceof Part.Grid grid) {
      return "\n" + (grid.caption().isEmpty() ? "" : grid.caption() + "\n") + grid.table();
    } else if (part instanceof Part.Algebra algebra) {
      return "\n" + algebra.table();
    } else if (part instanceof Part.Room room) {
      return "\n".repeat(room.lines() + 1);
    }
    return "\n" + ((Part.Commands) part).text();
  }
}
