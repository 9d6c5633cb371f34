package org.etatape.cli;

import java.io.PrintWriter;
import org.etatape.io.InputException;
import org.etatape.io.OutputException;
import org.etatape.io.Printable;
import picocli.CommandLine;

/** Turns every way of failing into a message and an exit status. Users never see a stack trace. */
final class Failures {
  private Failures() {}

  static int usage(CommandLine.ParameterException failure, PrintWriter err) {
    String message =
        String.valueOf(failure.getMessage())
            .replaceAll("is not (an int|a long)$", "is not a whole number, or is too large")
            .replaceAll("is not a double$", "is not a number");
    err.println("etatape: " + Printable.of(message));
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("Try `" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
    return Main.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof OutputException) {
        err.println("etatape: " + cause.getMessage());
        return Main.BAD_INPUT;
      } else if (cause instanceof OutOfMemoryError) {
        err.println(
            "etatape: Java ran out of memory at "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Allow it more, as in `JAVA_OPTS=-Xmx4g etatape ...` or"
                + " `java -Xmx4g -jar etatape.jar ...`");
        return Main.NO_VERDICT;
      }
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length == 0 ? "" : " (" + trace[0] + ")";
    err.println("etatape: internal error, please report it: " + Printable.of(failure + place));
    return Main.NO_VERDICT;
  }

  /** Prints a message of several lines that may hold the user's text. */
  static void tell(String message, PrintWriter err) {
    String prefix = "etatape: ";
    for (String line : message.split("\n", -1)) {
      err.println(prefix + Printable.of(line));
      prefix = "";
    }
  }
}
