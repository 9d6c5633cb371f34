package org.etatape.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etatape.testing.Needs;

/** Pastes commands into a real shell, in which every program only writes down its words. */
final class Paste {
  private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"!`]*\"|(?s:\\\\.)");
  private static final Pattern PROGRAM =
      Pattern.compile("(?:^|[|;]|&&|\\bdo )\\s*(?:\\w+=\\S*\\s+)*([^\\s|;&]+)");
  private static final Pattern REDIRECTED = Pattern.compile("[<>]+\\s*([^\\s|;&<>]+)");
  private static final String STAND_IN = "printf '%s\\0' \"${0##*/}\" \"$@\" > \"$CALLS/$$\"";

  private Paste() {}

  /** The first thing outside quotes that a shell may not pass on as it is written. */
  static Optional<String> hazard(String command) {
    Matcher found = Pattern.compile("[#!*?\\[\\]{}()`'\"]|\\s=|^\\$ ").matcher(unquoted(command));
    return found.find()
        ? Optional.of("has an unquoted " + found.group().strip())
        : files(command).stream()
            .filter(name -> name.startsWith("/") || name.startsWith("~") || name.contains(".."))
            .findFirst()
            .map(name -> "cannot be tried, since " + name + " is outside the current folder");
  }

  /**
   * Bash expands history only when told to, if it is not interactive, and is otherwise the same.
   *
   * @return for each command, the words of each program that it started
   */
  static List<List<List<String>>> intoBash(List<String> commands, Path folder) throws Exception {
    return into(List.of(Needs.program("bash").toString()), "set -o history -H", commands, folder);
  }

  /** An interactive zsh, as on macOS, that leaves the test's own terminal alone. */
  static List<List<List<String>>> intoZsh(List<String> commands, Path folder) throws Exception {
    return into(List.of(Needs.program("zsh").toString(), "-fis", "+Zm"), "", commands, folder);
  }

  private static List<List<List<String>>> into(
      List<String> shell, String preamble, List<String> commands, Path folder) throws Exception {
    Path home = Files.createDirectories(folder.resolve("home"));
    Path calls = Files.createTempDirectory(folder, "calls");
    StringBuilder typed = new StringBuilder();
    for (String builtin : List.of("cd", "source", "export")) {
      typed.append(builtin + "() { command noted \"$@\"; }\n");
    }
    standIn(home.resolve("noted"));
    typed.append(preamble).append('\n');
    for (int k = 0; k < commands.size(); k++) {
      for (String name : files(commands.get(k))) {
        standIn(home.resolve(name));
      }
      typed.append("CALLS='" + Files.createDirectory(calls.resolve("" + k)) + "'\n");
      typed.append(commands.get(k)).append('\n');
    }
    ProcessBuilder builder = new ProcessBuilder(shell).directory(home.toFile());
    builder.environment().clear();
    for (String variable : List.of("HOME", "PATH", "CALLS")) {
      builder.environment().put(variable, home.toString());
    }
    Process process =
        builder
            .redirectInput(Files.writeString(calls.resolve("typed"), typed).toFile())
            .redirectOutput(calls.resolve("said").toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("%s ends", shell).isTrue();
    } finally {
      process.destroyForcibly();
    }
    List<List<List<String>>> started = new ArrayList<>();
    for (int k = 0; k < commands.size(); k++) {
      started.add(read(calls.resolve("" + k)));
    }
    return started;
  }

  /** The programs of a pipeline start in any order, so they are sorted. */
  private static List<List<String>> read(Path calls) throws IOException {
    List<List<String>> programs = new ArrayList<>();
    try (Stream<Path> files = Files.list(calls)) {
      for (Path file : files.toList()) {
        String[] words = Files.readString(file).split("\0", -1);
        programs.add(Arrays.asList(words).subList(0, words.length - 1));
      }
    }
    programs.sort(Comparator.comparing(List::toString));
    return programs;
  }

  /** The programs that a command starts, and the files that it redirects. */
  private static List<String> files(String command) {
    return Stream.of(PROGRAM, REDIRECTED)
        .flatMap(pattern -> pattern.matcher(unquoted(command)).results())
        .map(found -> found.group(1))
        .toList();
  }

  private static String unquoted(String command) {
    return QUOTED.matcher(command.replace("\\\n", "")).replaceAll("x");
  }

  private static void standIn(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + STAND_IN + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
