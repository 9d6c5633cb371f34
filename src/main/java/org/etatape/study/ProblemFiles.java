package org.etatape.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etatape.format.Examples;
import org.etatape.io.InputException;
import org.etatape.run.recording.RecordingFile;

/** Turns the names on a command line into a list of problems, or of recordings. */
public final class ProblemFiles {
  private static final Pattern PROBLEM =
      Pattern.compile("(?is)[^.].*\\.(mps|lp|ltx|emps|packed)(\\.gz)?");

  private static final Pattern RECORDING = Pattern.compile("(?is)[^.].*\\.eta");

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
      List<String> inside = isFolder(name) ? problemsIn(name) : List.of(name);
      if (inside.isEmpty() && !Examples.has(name)) {
        throw new InputException(
            name, "this folder has no .mps, .lp, .ltx, .emps or .packed file, plain or gzipped");
      }
      files.addAll(inside.isEmpty() ? List.of(name) : inside);
    }
    return List.copyOf(files);
  }

  /** Whether a name is that of a recording, or of a folder with recordings and no problem. */
  public static boolean standsForRecordings(String name) {
    if (isFolder(name)) {
      return !Examples.has(name) && problemsIn(name).isEmpty() && !recordingsIn(name).isEmpty();
    }
    try {
      return isNamedAsRecording(Path.of(name)) || RecordingFile.isRecording(Path.of(name));
    } catch (InvalidPathException | InputException e) {
      // Reading it as a problem will say what is wrong.
      return false;
    }
  }

  /**
   * Like {@link #expand}, for the {@code .eta} files in each folder.
   *
   * @throws InputException if a folder has none, or a name is that of a problem
   */
  public static List<String> recordings(List<String> names) {
    Set<String> files = new LinkedHashSet<>();
    for (String name : names) {
      List<String> inside = isFolder(name) ? recordingsIn(name) : List.of(name);
      if (inside.isEmpty()) {
        throw new InputException(name, "this folder has no .eta file");
      } else if (!isFolder(name)
          && !standsForRecordings(name)
          && (Examples.has(name) || PROBLEM.matcher(lastPart(name)).matches())) {
        throw new InputException(
            name,
            "this is a problem among recordings; `etatape solve --save` makes a recording of it");
      }
      files.addAll(inside);
    }
    return List.copyOf(files);
  }

  /** The recordings directly in a folder. Empty if the name is not that of a folder. */
  public static List<String> recordingsIn(String name) {
    return isFolder(name) ? list(Path.of(name), ProblemFiles::isNamedAsRecording) : List.of();
  }

  public static boolean isNamedAsRecording(Path path) {
    return RECORDING.matcher(String.valueOf(path.getFileName())).matches();
  }

  public static boolean isNamedAsProblem(Path path) {
    return PROBLEM.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** A file's name without its folder or the endings of a problem. */
  public static String stem(String file) {
    return lastPart(file).replaceAll("(?i)(?<=.)\\.(mps|lp|ltx|emps|packed)(\\.gz)?$", "");
  }

  /** The same, unless another of the files would get that name too. */
  public static String stem(String file, List<String> among) {
    String stem = stem(file);
    return among.stream().filter(other -> stem(other).equals(stem)).count() > 1 ? file : stem;
  }

  /** A file's name without its folder. */
  public static String lastPart(String file) {
    return file.replaceAll("(?s).*[/\\\\]", "");
  }

  private static List<String> problemsIn(String folder) {
    return list(Path.of(folder), ProblemFiles::isNamedAsProblem);
  }

  private static boolean isFolder(String name) {
    try {
      return !name.isEmpty() && !name.equals("-") && Files.isDirectory(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static List<String> list(Path folder, Predicate<Path> wanted) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(wanted)
          .filter(path -> !Files.isDirectory(path))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder.toString(), "this folder cannot be read");
    }
  }
}
