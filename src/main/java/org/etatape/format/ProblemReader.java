package org.etatape.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.etatape.io.InputException;
import org.etatape.io.TextInput;
import org.etatape.lp.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Reads a linear program from text, plain or gzipped: MPS (fixed, free or packed as Netlib serves
 * it), CPLEX LP, LINDO, or the LP format of lp_solve.
 *
 * <p>A reader is immutable and may be shared between threads. A file that is unreadable, faulty or
 * not a linear program gives an {@link InputException} whose message names the line and the cause.
 */
public final class ProblemReader {
  /** How to read the text. {@code AUTO} goes by the content, never by the file's name. */
  public enum Format {
    AUTO,
    /** Fixed or free, by the content. */
    MPS,
    FIXED_MPS,
    FREE_MPS,
    /** CPLEX LP. */
    LP,
    LINDO,
    /** The LP format of lp_solve, whose statements end with semicolons. */
    LP_SOLVE,
    /** The packed MPS that Netlib serves. */
    PACKED
  }

  static final String STANDARD_INPUT = "stdin";

  private final Format format;
  private final @Nullable Consumer<String> warnings;
  private final @Nullable Boolean maximize;

  private ProblemReader(
      Format format, @Nullable Consumer<String> warnings, @Nullable Boolean maximize) {
    this.format = format;
    this.warnings = warnings;
    this.maximize = maximize;
  }

  /** Detects the format, takes the sense from the file, and discards warnings. */
  public static ProblemReader standard() {
    return new ProblemReader(Format.AUTO, null, null);
  }

  /** Reads this format and no other. */
  public ProblemReader withFormat(Format format) {
    return new ProblemReader(format, warnings, maximize);
  }

  /** Passes on each warning, as "file:line: text" and safe for a terminal, once a file is read. */
  public ProblemReader withWarnings(Consumer<String> warnings) {
    return new ProblemReader(format, warnings, maximize);
  }

  /** Maximises or minimises, whatever the file says. */
  public ProblemReader withSense(boolean maximize) {
    return new ProblemReader(format, warnings, maximize);
  }

  /** Reads a file. */
  public Problem read(Path path) {
    try (InputStream in = TextInput.open(path)) {
      return read(path.toString(), in);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code sourceName}. */
  public Problem read(String sourceName, InputStream in) {
    Source source = new Source(sourceName, TextInput.stream(sourceName, in));
    Problem problem = parse(source, Opening.read(source, format));
    if (warnings != null) {
      source.warnings().forEach(warnings);
    }
    return problem;
  }

  private Problem parse(Source source, Opening opening) {
    Format as = opening.format();
    Draft draft = new Draft(source, baseName(source.name()));
    draft.name(opening.title());
    Remarks remarks = opening.remarks();
    boolean maximizing =
        switch (as) {
          case LP, AUTO -> LpParser.parse(source, draft, remarks, opening.mayBeLindo());
          case LINDO -> LindoParser.parse(source, draft);
          case LP_SOLVE -> {
            LpSolveParser parser = new LpSolveParser(source, draft);
            int line = parser.firstLine();
            yield sense(
                parser.parse(),
                source,
                line,
                "maximising, because the objective has no max: or min:, and that is what"
                    + " lp_solve 5.5.2.5 does. Write one, or give --minimize.");
          }
          case PACKED -> {
            new PackedParser(source, draft).parse();
            yield false;
          }
          case MPS, FIXED_MPS, FREE_MPS ->
              sense(
                  new MpsParser(source, draft, as).parse(remarks),
                  source,
                  remarks.maximizeLine(),
                  "maximising, as the comment *SENSE:Maximize says. Most solvers ignore it;"
                      + " --minimize overrides it.");
        };
    return draft.build(maximize == null ? maximizing : maximize);
  }

  /** The stated sense. Failing that, a line other than 0 gives a reason to maximise. */
  private boolean sense(@Nullable Boolean stated, Source source, int line, String reason) {
    if (stated == null && maximize == null && line > 0) {
      source.warn("sense", line, reason);
    }
    return stated == null ? line > 0 : stated;
  }

  /** Reads what a user named: a file, {@code -} for standard input, or else a bundled example. */
  public Problem open(String name) {
    if (name.equals("-")) {
      return read(STANDARD_INPUT, System.in);
    }
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          name,
          "not a file name that this system can open. For accented names, use a UTF-8 locale.");
    }
    if ((!Files.exists(path) || Files.isDirectory(path)) && Examples.has(name)) {
      try (InputStream in = Examples.open(name)) {
        return read(Examples.fileName(name), in);
      } catch (IOException e) {
        throw InputException.of(path, e);
      }
    }
    if (Files.notExists(path)) {
      throw new InputException(name, MissingFile.cause(path));
    }
    return read(path);
  }

  private static String baseName(String sourceName) {
    String name =
        sourceName.substring(
            Math.max(sourceName.lastIndexOf('/'), sourceName.lastIndexOf('\\')) + 1);
    for (String extension : List.of(".gz", ".txt", ".mps", ".lp", ".ltx", ".emps", ".packed")) {
      if (name.length() > extension.length() && name.toLowerCase(Locale.ROOT).endsWith(extension)) {
        name = name.substring(0, name.length() - extension.length());
      }
    }
    return name;
  }
}
