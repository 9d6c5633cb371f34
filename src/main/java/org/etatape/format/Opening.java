package org.etatape.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etatape.format.ProblemReader.Format;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The top of a problem file: which format it is, where a title ends and the first section begins,
 * and what modelling tools have recorded in comments.
 */
final class Opening {
  /** Lines looked at, apart from comments. */
  private static final int WINDOW = 40;

  /** A title is not this long, so a longer line ends the search and keeps the window small. */
  private static final int LONGEST_TITLE_LINE = 10_000;

  private final Source source;
  private final List<Line> lines = new ArrayList<>();
  private boolean mps;
  private String commentName = "";
  private int maximizeCommentLine;

  private Opening(Source source) {
    this.source = source;
  }

  /** Leaves the source at the first section. */
  static Opening read(Source source, Format format) {
    Opening opening = new Opening(source);
    opening.gather();
    opening.choose(format);
    return opening;
  }

  /** True for a word that means maximise, false for minimise, otherwise null. */
  static @Nullable Boolean sense(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "max", "maximize", "maximise", "maximum" -> true;
      case "min", "minimize", "minimise", "minimum" -> false;
      default -> null;
    };
  }

  static boolean hasRelation(String text) {
    return text.contains("<") || text.contains(">") || text.contains("≤") || text.contains("≥");
  }

  boolean isMps() {
    return mps;
  }

  /** The problem's name as a comment in an LP file gives it, or "". */
  String commentName() {
    return mps ? "" : commentName;
  }

  /** The line of PuLP's comment *SENSE:Maximize, or 0. */
  int maximizeCommentLine() {
    return maximizeCommentLine;
  }

  private void gather() {
    boolean inObjective = false; // from there on, comments are the LP lexer's business
    for (Line line = source.next(); line != null; line = source.next()) {
      String text = line.text().strip();
      if (!inObjective && (text.startsWith("\\") || text.startsWith("*"))) {
        note(line, text);
        continue;
      }
      lines.add(line);
      if (lines.size() == WINDOW || text.length() > LONGEST_TITLE_LINE || isRows(line)) {
        break;
      }
      inObjective |=
          isConstraintsHeading(line) ? lpStart(false) >= 0 : lpStart(true) >= 0 && mpsStart() < 0;
    }
  }

  private void note(Line line, String comment) {
    if (comment.length() > LONGEST_TITLE_LINE) {
      return;
    }
    String squeezed = comment.replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
    if (squeezed.startsWith("*sense:max")) {
      maximizeCommentLine = line.number();
    } else if (commentName.isEmpty() && lines.isEmpty() && comment.charAt(0) == '\\') {
      boolean closed =
          comment.length() >= 4 && comment.startsWith("\\*") && comment.endsWith("*\\");
      String inside = closed ? comment.substring(2, comment.length() - 2) : comment.substring(1);
      if (squeezed.startsWith("\\problemname:") || squeezed.startsWith("\\*problem:")) {
        commentName = inside.substring(inside.indexOf(':') + 1).strip(); // CPLEX, GLPK
      } else if (closed && !inside.strip().contains(" ")) {
        commentName = inside.strip(); // PuLP
      }
    }
  }

  private void choose(Format format) {
    if (lines.isEmpty()) {
      throw source.fileError("the file holds no problem: it is empty, or all comments.");
    }
    int lpStart = lpStart(true) >= 0 ? lpStart(true) : lpStart(false);
    int mpsStart = mpsStart();
    boolean looksMps = mpsStart >= 0 && (lpStart < 0 || !hasConstraintsHeading());
    if (looksMps && lpStart >= 0 && !isRows(lines.get(lines.size() - 1))) {
      looksMps = first(lines.get(mpsStart)).startsWith("OBJ") || lines.get(lpStart).indented();
    }
    mps = format == Format.AUTO ? looksMps : format != Format.LP;
    int start = mps ? mpsStart : lpStart;
    if (start < 0 || (mps != looksMps && !mps)) {
      throw unrecognised(format, looksMps, lpStart >= 0);
    }
    for (Line title : lines.subList(0, start)) {
      skipTitle(title);
    }
    source.putBack(lines.subList(start, lines.size()));
  }

  private void skipTitle(Line title) {
    source.pointAt(title);
    String text = title.text();
    boolean content =
        mps
            ? MpsParser.SECTIONS.contains(text.strip().toUpperCase(Locale.ROOT))
                || sense(text.strip()) != null
            : hasRelation(text) || isConstraintsHeading(title);
    if (content) {
      throw source.error(
          mps
              ? "this comes before NAME and ROWS. The order is NAME, OBJSENSE, ROWS, COLUMNS, RHS."
              : "this comes before Maximize or Minimize. Put the objective first, or \\ before a comment.");
    }
    source.warn("title", "text above the first section is taken as a title and ignored.");
  }

  /** The last NAME is the real one: an earlier one is a title that begins with that word. */
  private int mpsStart() {
    int start = -1;
    for (int i = 0; i < lines.size(); i++) {
      String word = first(lines.get(i));
      if (word.equals("NAME")) {
        start = i;
      } else if (word.startsWith("OBJ")
          ? MpsParser.SECTIONS.contains(word)
          : isRows(lines.get(i))) {
        return start < 0 ? i : start;
      }
    }
    return start;
  }

  /** The first line that is a sense word, or that begins with one, before the constraints. */
  private int lpStart(boolean alone) {
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      int comment = text.indexOf('\\');
      text = (comment < 0 ? text : text.substring(0, comment)).strip();
      int end = 0;
      while (end < text.length() && Character.isLetter(text.charAt(end))) {
        end++;
      }
      String rest = text.substring(end);
      if (sense(text.substring(0, end)) != null
          && (rest.isEmpty()
              || rest.equals(":")
              || (!alone && " \t:".indexOf(rest.charAt(0)) >= 0))) {
        return i;
      }
      if (alone && isConstraintsHeading(lines.get(i))) {
        break;
      }
    }
    return -1;
  }

  private boolean hasConstraintsHeading() {
    for (Line line : lines) {
      if (isConstraintsHeading(line)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstraintsHeading(Line line) {
    String text = String.join(" ", line.words()).toLowerCase(Locale.ROOT);
    return text.startsWith("subject to")
        || text.equals("such that")
        || text.equals("st")
        || text.equals("s.t.");
  }

  private static boolean isRows(Line line) {
    return line.text().strip().equalsIgnoreCase("ROWS");
  }

  private static String first(Line line) {
    List<String> words = line.words();
    return words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
  }

  private InputException unrecognised(Format format, boolean looksMps, boolean looksLp) {
    source.pointAt(lines.get(0));
    if (format != Format.AUTO && (looksMps || looksLp)) {
      return source.error(
          "this looks like "
              + (looksMps ? "MPS, not LP" : "LP, not MPS")
              + ". Leave out --format.");
    }
    return source.error(
        "this is neither MPS, which begins with NAME or ROWS, nor CPLEX LP, which begins with"
            + " Maximize or Minimize."
            + Suggestions.hint(
                first(lines.get(0)), List.of("Maximize", "Minimize", "NAME", "ROWS")));
  }
}
