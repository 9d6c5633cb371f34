package org.etatape.stage;

import org.etatape.machine.Motion;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.text.Figures;

/** The few words that the back row reads, above the console's fuller captions. */
final class Headings {
  private Headings() {}

  /** What stands under a machine's name. */
  static String summary(Settings settings) {
    return switch (settings.method()) {
      case FORWARD -> "Finds a row in one pass over a second file, η′.";
      case BACKWARD_REWIND -> "Keeps rewinding, to read η backward.";
      case BACKWARD_COPY -> "Finds a row from a reversed copy of η.";
      case BACKWARD_BACKSPACE -> "Finds a row from η by backspacing.";
      case BACKWARD_REVERSE -> "Finds a row by reading η backward.";
      case CLASSIC -> "Makes several pivots for each pricing pass.";
    };
  }

  /** What stands in place of the two drives that only the forward method has. */
  static String withoutSecondFile(Settings settings) {
    return settings.method() == Method.FORWARD
        ? ""
        : "η is the file of past pivots. "
            + (settings.method() == Method.CLASSIC ? "The prices need" : "A row needs")
            + " them newest first, and then all of A.";
  }

  /** What covers the drives once they have stopped. */
  static String ending(Result result) {
    return (result.status().isVerdict() ? "Finished in " : "Stopped after ")
        + Figures.duration(result.cost().elapsedSeconds());
  }

  /** The caption before anything has moved. */
  static String opening(Settings settings) {
    return settings.method() == Method.FORWARD
        ? "Each pivot needs a column and a row. Mezei and Szondy (1973) keep two files of factors,"
            + " so that both come from tape going forward."
        : "With one file of factors, a column reads it oldest first, but "
            + (settings.method() == Method.CLASSIC ? "the prices need" : "a row needs")
            + " it newest first: against the run of the tape.";
  }

  /** The job that a motion is part of, in a word or two that can be read at speed. */
  static String task(Motion motion) {
    if (motion.kind() == Motion.Kind.REWIND) {
      return "Rewind.";
    }
    return switch (motion.purpose()) {
      case LOAD -> "Loading.";
      case TRANSPOSE -> "Transposing.";
      case FETCH -> "Fetching.";
      case COLUMN -> "Column.";
      case ROW -> "Row.";
      case PRICE -> "Pricing.";
      case APPEND -> "New factor.";
      case REINVERT -> "Reinverting.";
      case PIVOT -> "Pivoting.";
      case RANGE -> "Ranging.";
    };
  }

  static String task(VectorTrace trace) {
    return trace.way() == VectorTrace.Way.COLUMN ? "Column." : "Row.";
  }
}
