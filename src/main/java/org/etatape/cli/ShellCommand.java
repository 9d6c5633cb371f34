package org.etatape.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a command so that a shell reads back the same words. */
final class ShellCommand {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private ShellCommand() {}

  static String of(String name, List<List<String>> arguments) {
    return arguments.stream()
        .flatMap(List::stream)
        .map(word -> " " + quoted(word))
        .collect(Collectors.joining("", "etatape " + name, ""));
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
