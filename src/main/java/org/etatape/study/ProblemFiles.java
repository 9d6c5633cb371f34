package org.etatape.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etatape.format.Examples;
import org.etatape.io.InputException;

/** Turns the names on a command line into a list of problems. */
public final class ProblemFiles {
  private static final Pattern PROBLEM =
      Pattern.compile("(?is)[^.].*\\.(mps|lp|ltx|emps|packed)(\\.gz)?");

  private ProblemFiles() {}

  /**
   * Replaces each folder by the problem files directly in it, in order of name. A name given twice
   * counts once.
   *
   * @throws InputException if a folder cannot be read or has no such file
   */
  public static List<String> expand(List<String> names) {
    Set<String> files = new LinkedHashSet<>();
    for (String name : names) {
      List<String> inside = isFolder(name) ? list(Path.of(name)) : List.of(name);
      if (inside.isEmpty() && !Examples.has(name)) {
        throw new InputException(
            name, "this folder has no .mps, .lp, .ltx, .emps or .packed file, plain or gzipped");
      }
      files.addAll(inside.isEmpty() ? List.of(name) : inside);
    }
    return List.copyOf(files);
  }

  public static boolean isNamedAsProblem(Path path) {
    return PROBLEM.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** A file's name without its folder or the endings of a problem. */
  public static String stem(String file) {
    return file.replaceAll("(?s).*[/\\\\]", "")
        .replaceAll("(?i)(?<=.)\\.(mps|lp|ltx|emps|packed)(\\.gz)?$", "");
  }

  private static boolean isFolder(String name) {
    try {
      return !name.isEmpty() && !name.equals("-") && Files.isDirectory(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static List<String> list(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(ProblemFiles::isNamedAsProblem)
          .filter(path -> !Files.isDirectory(path))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder.toString(), "this folder cannot be read");
    }
  }
}
