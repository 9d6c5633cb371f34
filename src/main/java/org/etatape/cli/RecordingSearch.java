package org.etatape.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etatape.console.Targets;
import org.etatape.format.Examples;
import org.etatape.io.InputException;
import org.etatape.run.recording.RecordingFile;
import org.etatape.study.ProblemFiles;
import org.etatape.study.homework.Skipped;
import org.etatape.study.homework.Students;

/**
 * The recordings among some files and folders, and everything else that is there. Each entry of a
 * folder ends up in one list or the other.
 */
record RecordingSearch(List<Found> found, List<Skipped> skipped) {
  private static final int DEEPEST = 12;

  /** Enough to see a student's folder, without searching all that lies below some problems. */
  private static final int GLANCE = 3;

  /**
   * A file that is meant as a recording. It has not been read, and may be damaged.
   *
   * @param name tells it from the others, and names its student if the path does
   */
  record Found(Path path, String name) {
    String file() {
      return path.toString();
    }
  }

  private record Entry(Path path, FileKind kind) {}

  /**
   * Takes each file as a recording, and searches each folder with the folders in it.
   *
   * @throws InputException if a name is that of a problem, or no recording is found
   */
  static RecordingSearch of(List<String> names) {
    Map<Path, Entry> entries = new LinkedHashMap<>();
    for (String name : names) {
      for (Entry entry : InputFiles.isFolder(name) ? below(name, DEEPEST) : List.of(given(name))) {
        entries.putIfAbsent(full(entry.path()), entry);
      }
    }
    RecordingSearch search = sort(List.copyOf(entries.values()), sharedDepth(names));
    if (search.found().isEmpty()) {
      throw new InputException(
          "there is no recording in "
              + String.join(", ", names)
              + search.skipped().stream().map(s -> "\n" + line(s)).collect(Collectors.joining()));
    }
    return search;
  }

  /** Whether a name is that of a recording, or of a folder of homework and not of problems. */
  static boolean standsForRecordings(String name) {
    if (InputFiles.isFolder(name)) {
      return !Examples.has(name)
          && InputFiles.problemsIn(name).stream().allMatch(RecordingSearch::wasHandedIn)
          && below(name, DEEPEST).stream()
              .anyMatch(
                  entry ->
                      entry.kind() == FileKind.RECORDING
                          || (entry.kind() == FileKind.ARCHIVE
                              && InputFiles.problemsIn(name).isEmpty()));
    }
    try {
      Path path = Path.of(name);
      return InputFiles.isNamedAsRecording(path) || RecordingFile.isRecording(path);
    } catch (InvalidPathException | InputException e) {
      // Reading it as a problem will say what is wrong.
      return false;
    }
  }

  /** Whether this is a folder with a recording in it or just below it. */
  static boolean hasRecordings(String name) {
    return InputFiles.isFolder(name)
        && below(name, GLANCE).stream().anyMatch(entry -> entry.kind() == FileKind.RECORDING);
  }

  /** What to tell the user about a skipped file. */
  static String line(Skipped skipped) {
    return "skipped " + skipped.file() + ": " + skipped.reason();
  }

  List<String> files() {
    return found.stream().map(Found::file).toList();
  }

  private static Entry given(String name) {
    Path path = Targets.path(name);
    if (standsForRecordings(name) || !(Examples.has(name) || InputFiles.isNamedAsProblem(path))) {
      return new Entry(path, FileKind.RECORDING);
    } else if (wasHandedIn(name)) {
      return new Entry(path, FileKind.PROBLEM);
    }
    throw new InputException(
        name, "this is a problem among recordings; `etatape solve --save` makes a recording of it");
  }

  private static boolean wasHandedIn(String file) {
    return Students.isFromCourseSite(ProblemFiles.lastPart(file));
  }

  private static List<Entry> below(String folder, int depth) {
    List<Entry> entries = new ArrayList<>();
    search(Path.of(folder), depth, entries);
    return entries;
  }

  private static void search(Path folder, int depth, List<Entry> entries) {
    List<Path> inside;
    try {
      inside = InputFiles.entries(folder);
    } catch (IOException e) {
      entries.add(new Entry(folder, FileKind.UNREADABLE));
      return;
    }
    if (inside.isEmpty()) {
      entries.add(new Entry(folder, FileKind.EMPTY_FOLDER));
    }
    for (Path path : inside) {
      FileKind kind = FileKind.of(path);
      if (kind == FileKind.FOLDER && depth > 1) {
        search(path, depth - 1, entries);
      } else {
        entries.add(new Entry(path, kind == FileKind.FOLDER ? FileKind.TOO_DEEP : kind));
      }
    }
  }

  private static RecordingSearch sort(List<Entry> entries, int shared) {
    List<Entry> recordings = entries.stream().filter(e -> e.kind() == FileKind.RECORDING).toList();
    List<String> names =
        Students.names(recordings.stream().map(entry -> route(entry.path(), shared)).toList());
    List<Found> found = new ArrayList<>();
    recordings.forEach(entry -> found.add(new Found(entry.path(), names.get(found.size()))));
    Set<String> present =
        recordings.stream().map(entry -> owner(entry, shared)).collect(Collectors.toSet());
    List<Skipped> skipped = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.kind() != FileKind.RECORDING) {
        String owner = owner(entry, shared);
        skipped.add(
            new Skipped(
                entry.path().toString(),
                present.contains(owner) ? "" : owner,
                entry.kind().reason(),
                entry.kind().mayHideRecording()));
      }
    }
    return new RecordingSearch(List.copyOf(found), List.copyOf(skipped));
  }

  private static String owner(Entry entry, int shared) {
    List<String> route = route(entry.path(), shared);
    if (entry.kind() == FileKind.EMPTY_FOLDER) {
      route.add("");
    }
    return Students.owner(route);
  }

  /** The parts of a path after the folders that all share. */
  private static List<String> route(Path path, int shared) {
    List<String> parts = parts(path);
    return new ArrayList<>(
        parts.subList(Math.max(0, Math.min(shared, parts.size() - 1)), parts.size()));
  }

  /**
   * How many leading folders say nothing about whose a file is. Files that were named one by one
   * need no folder if their own names differ.
   */
  private static int sharedDepth(List<String> names) {
    List<List<String>> folders = new ArrayList<>();
    for (String name : names) {
      List<String> parts = parts(Targets.path(name));
      folders.add(InputFiles.isFolder(name) ? parts : parts.subList(0, parts.size() - 1));
    }
    List<String> first = folders.get(0);
    int shared = first.size();
    for (List<String> folder : folders) {
      int same = 0;
      while (same < Math.min(shared, folder.size()) && folder.get(same).equals(first.get(same))) {
        same++;
      }
      shared = same;
    }
    List<String> own = names.stream().map(ProblemFiles::lastPart).toList();
    boolean ownNamesSuffice =
        names.stream().noneMatch(InputFiles::isFolder)
            && own.stream().allMatch(name -> Collections.frequency(own, name) == 1)
            && folders.stream().flatMap(List::stream).noneMatch(Students::isFromCourseSite);
    return ownNamesSuffice ? Integer.MAX_VALUE : shared;
  }

  private static List<String> parts(Path path) {
    List<String> parts = new ArrayList<>();
    full(path).forEach(part -> parts.add(part.toString()));
    return parts;
  }

  private static Path full(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
