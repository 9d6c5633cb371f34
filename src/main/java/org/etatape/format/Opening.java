package org.etatape.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etatape.format.ProblemReader.Format;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** The top of a problem file: which format it is, and where a title ends and the problem begins. */
final class Opening {
  static final String EMPTY = "the file holds no problem: it is empty, or all comments.";

  /** Lines in which the first section is looked for, apart from comments. */
  private static final int WINDOW = 40;

  /** A title is not this long, so a longer line ends the search and keeps the window small. */
  private static final int LONGEST_TITLE_LINE = 10_000;

  /** How far to look for the marks of a row-wise format, which LINDO may leave to its last line. */
  private static final int CLUE_LINES = 50_000;

  private static final int CLUE_CHARACTERS = 2_000_000;

  private final Source source;
  private final Remarks remarks = new Remarks();
  private final Clues clues = new Clues();

  /** The window, and then the further lines that were read for clues. */
  private final List<Line> lines = new ArrayList<>();

  private final List<Line> further = new ArrayList<>();
  private boolean whole;
  private Format format = Format.AUTO;
  private boolean mayBeLindo;
  private String title = "";

  private Opening(Source source) {
    this.source = source;
  }

  /** Tells the format, or holds the file to the one given, and leaves the source at its start. */
  static Opening read(Source source, Format given) {
    Opening opening = new Opening(source);
    opening.gather();
    opening.choose(given);
    opening.skipTitles();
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

  /** The format that was given or found. */
  Format format() {
    return format;
  }

  /** Whether nothing in the file tells CPLEX LP from LINDO. */
  boolean mayBeLindo() {
    return mayBeLindo;
  }

  Remarks remarks() {
    return remarks;
  }

  /** What a LINDO model's TITLE says above the objective, or "". */
  String title() {
    return title;
  }

  private void skipTitles() {
    int start = start(format);
    for (Line line : lines.subList(0, start)) {
      if (format == Format.LINDO && LindoStatements.isTitle(line.text())) {
        title = LindoStatements.title(line.text());
      } else {
        skipTitle(line, isByColumns(format));
      }
    }
    source.putBack(lines.subList(start, lines.size()));
    source.putBack(further);
  }

  private void gather() {
    boolean inProblem = false; // from there on, comments are a lexer's business
    for (Line line = source.next(); line != null; line = source.next()) {
      String text = line.text().strip();
      if (!inProblem && "\\*!".indexOf(text.charAt(0)) >= 0) {
        clues.comment(text.charAt(0));
        if (text.length() <= LONGEST_TITLE_LINE) {
          remarks.note(line, lines.isEmpty());
        }
        continue;
      }
      lines.add(line);
      if (lines.size() == WINDOW || text.length() > LONGEST_TITLE_LINE) {
        return;
      }
      if (isRows(line) && !lines.get(0).text().contains("/*")) {
        return;
      }
      inProblem |= text.startsWith("/*") || text.endsWith(";") || packedStart() >= 0;
      inProblem |= text.contains("/*") && mpsStart() < 0;
      inProblem |=
          isConstraintsHeading(line) ? lpStart(false) >= 0 : lpStart(true) >= 0 && mpsStart() < 0;
    }
    whole = true;
  }

  private void choose(Format given) {
    if (lines.isEmpty()) {
      throw source.fileError(EMPTY);
    }
    Format found = find();
    String refusal = found == Format.PACKED || found == Format.MPS ? null : clues.refusal(file());
    if (refusal != null && given != Format.LP_SOLVE) {
      throw source.fileError(refusal);
    }
    format = given == Format.AUTO ? found : given;
    mayBeLindo = given == Format.AUTO && found == Format.LP && clues.format() == null;
    if (given == Format.AUTO && found == Format.LINDO && clues.onlySharedLine() > 0) {
      source.warn(
          "lindo",
          clues.onlySharedLine(),
          "read as LINDO, where a new row may begin straight after a right-hand side.");
    }
    boolean agrees = found == Format.AUTO || label(found).equals(label(format));
    if (!agrees) {
      String advice =
          "looks like " + label(found) + ", not " + label(format) + ". Leave out --format.";
      if (start(format) < 0
          || found == Format.PACKED
          || (found == Format.MPS && !isByColumns(format))) {
        source.pointAt(lines.get(0));
        throw source.error("this " + advice);
      }
      if (clues.format() != null || format == Format.LP_SOLVE || isByColumns(format)) {
        source.adviseOnError("The file " + advice);
      }
    }
    if (format == Format.AUTO || start(format) < 0) {
      throw unrecognised();
    }
  }

  /** The file's name, or one under which standard input could be saved. */
  private String file() {
    return source.name().equals(ProblemReader.STANDARD_INPUT) ? "model.mod" : source.name();
  }

  /** The format that the content points to, or AUTO if it points to none. */
  private Format find() {
    if (packedStart() >= 0) {
      return Format.PACKED;
    }
    int lpStart = start(Format.LP);
    int mpsStart = mpsStart();
    boolean looksMps = mpsStart >= 0 && (lpStart < 0 || !hasConstraintsHeading());
    if (looksMps && isRows(lines.get(lines.size() - 1))) {
      return Format.MPS;
    }
    gatherClues(lpStart);
    Format marked = clues.format();
    if (marked == Format.LP_SOLVE) {
      return marked;
    }
    if (looksMps
        && (lpStart < 0
            || first(lines.get(mpsStart)).startsWith("OBJ")
            || (lines.get(lpStart).indented() && marked == null))) {
      return Format.MPS;
    }
    return lpStart < 0 ? Format.AUTO : marked == null ? Format.LP : marked;
  }

  private void gatherClues(int objective) {
    long characters = 0;
    for (int i = 0; i < lines.size(); i++) {
      clues.add(lines.get(i), i < objective);
      characters += lines.get(i).text().length();
    }
    while (!whole
        && !clues.settled()
        && further.size() < CLUE_LINES
        && characters < CLUE_CHARACTERS) {
      Line line = source.next();
      whole = line == null;
      if (line != null) {
        further.add(line);
        clues.add(line, false);
        characters += line.text().length();
      }
    }
  }

  private static boolean isByColumns(Format format) {
    return format == Format.PACKED || label(format).equals("MPS");
  }

  private static String label(Format format) {
    return switch (format) {
      case MPS, FIXED_MPS, FREE_MPS -> "MPS";
      case PACKED -> "Netlib's packed form";
      case LINDO -> "LINDO";
      case LP_SOLVE -> "lp_solve's format";
      case LP, AUTO -> "LP";
    };
  }

  /** The place in the window where a problem in this format would begin, or −1. */
  private int start(Format as) {
    return switch (as) {
      case MPS, FIXED_MPS, FREE_MPS -> mpsStart();
      case PACKED -> packedStart();
      case LP_SOLVE -> lpSolveStart();
      case LP, LINDO, AUTO -> lpStart(true) >= 0 ? lpStart(true) : lpStart(false);
    };
  }

  private void skipTitle(Line line, boolean byColumns) {
    source.pointAt(line);
    String text = line.text();
    boolean content =
        byColumns
            ? MpsParser.SECTIONS.contains(text.strip().toUpperCase(Locale.ROOT))
                || sense(text.strip()) != null
            : hasRelation(text) || isConstraintsHeading(line);
    if (content) {
      throw source.error(
          byColumns
              ? "this comes before NAME and ROWS. The order is NAME, OBJSENSE, ROWS, COLUMNS, RHS."
              : "this comes before Maximize or Minimize. Put the objective first, or "
                  + (format == Format.LP_SOLVE ? "//" : format == Format.LINDO ? "!" : "\\")
                  + " before a comment.");
    }
    source.warn("title", "text above the first section is taken as a title and ignored.");
  }

  /** A packed file has a line of eight sizes under NAME. */
  private int packedStart() {
    for (int i = 1; i < lines.size(); i++) {
      if (first(lines.get(i - 1)).equals("NAME") && PackedParser.isSizes(lines.get(i), 8)) {
        return i - 1;
      }
    }
    return -1;
  }

  /** An objective needs no max: or min: here, so only above those can text be a title. */
  private int lpSolveStart() {
    int firstComment = lines.size();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text().strip();
      int colon = text.indexOf(':');
      if (colon > 0 && sense(text.substring(0, colon).strip()) != null) {
        return Math.min(i, firstComment);
      }
      if (text.contains("/*") || text.startsWith("//")) {
        firstComment = Math.min(i, firstComment);
      } else if (text.endsWith(";")) {
        break;
      }
    }
    return 0;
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
      String text = LindoLexer.code(lines.get(i).text()).strip();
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

  private InputException unrecognised() {
    source.pointAt(lines.get(0));
    if (format == Format.PACKED) {
      return source.error("Netlib's packed form begins with NAME and a line of eight sizes.");
    }
    return source.error(
        "this is neither MPS, which begins with NAME or ROWS, nor CPLEX LP, LINDO or lp_solve's"
            + " format, which begin with Maximize or Minimize."
            + Suggestions.hint(
                first(lines.get(0)), List.of("Maximize", "Minimize", "NAME", "ROWS")));
  }
}
