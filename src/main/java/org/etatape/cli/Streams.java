package org.etatape.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.etatape.report.ProgressLine;

/** The standard streams, in UTF-8 and with plain newlines whatever the locale and system. */
final class Streams {
  private Streams() {}

  static PrintWriter standardOutput() {
    return open(FileDescriptor.out, false);
  }

  static PrintWriter standardError() {
    return open(FileDescriptor.err, true);
  }

  /** A progress line on this writer, which shows only if standard error is a terminal. */
  static ProgressLine progress(PrintWriter err) {
    return new ProgressLine(err, errorIsTerminal());
  }

  /** Java has no test for this, but most systems name the device behind a descriptor. */
  static boolean errorIsTerminal() {
    try {
      String device = Path.of("/proc/self/fd/2").toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | InvalidPathException e) {
      return !Files.isDirectory(Path.of("/proc/self")) && consoleIsTerminal();
    }
  }

  /** From Java 22 there can be a console without a terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static PrintWriter open(FileDescriptor descriptor, boolean flushesEachLine) {
    Writer bytes = new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(bytes)) {
      @Override
      public void println() {
        write('\n');
        if (flushesEachLine) {
          flush();
        }
      }
    };
  }
}
