package org.etatape.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.etatape.io.Shell;

/** Writes a command so that a shell reads back the same words. */
final class ShellCommand {
  private ShellCommand() {}

  static String of(String name, List<List<String>> arguments) {
    return arguments.stream()
        .flatMap(List::stream)
        .map(word -> " " + Shell.quoted(word))
        .collect(Collectors.joining("", "etatape " + name, ""));
  }
}
