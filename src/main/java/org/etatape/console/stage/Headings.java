package org.etatape.console.stage;

import org.etatape.console.trace.VectorTrace;
import org.etatape.machine.Motion;
import org.etatape.run.Method;
import org.etatape.run.Settings;

/** The few words that the back row reads, above the console's fuller captions. */
final class Headings {
  private Headings() {}

  /** What stands under a machine's name. */
  static String summary(Settings settings) {
    return switch (settings.method()) {
      case FORWARD -> "Gets each row from a second file, η′, in one forward pass.";
      case BACKWARD_REWIND -> "Gets each row from η newest first, by rewinding again and again.";
      case BACKWARD_COPY -> "Gets each row from a copy of η that is kept newest first.";
      case BACKWARD_BACKSPACE -> "Gets each row from η newest first, by backspacing.";
      case BACKWARD_REVERSE -> "Gets each row from η newest first, by reading backward.";
      case CLASSIC -> "Prices from η newest first, and makes several pivots for each pass.";
    };
  }

  /** What stands in place of the two drives that only the forward method has. */
  static String withoutSecondFile(Settings settings) {
    return settings.method() == Method.FORWARD
        ? ""
        : "No second file. "
            + (settings.method() == Method.CLASSIC ? "The prices take" : "A row takes")
            + " η in reverse order, and then a pass over A.";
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

  /**
   * The job that a motion is part of. It lasts for several motions, and so can be read at speed.
   */
  static String task(Motion motion) {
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
    };
  }

  static String task(VectorTrace trace) {
    return trace.way() == VectorTrace.Way.COLUMN ? "Column." : "Row.";
  }
}
