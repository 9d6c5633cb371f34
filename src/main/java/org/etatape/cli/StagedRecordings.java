package org.etatape.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.etatape.cli.RecordingSearch.Found;
import org.etatape.console.Targets;
import org.etatape.io.InputException;
import org.etatape.replay.Timeline;
import org.etatape.run.Result;
import org.etatape.run.recording.RecordingFile;
import org.etatape.study.ProblemFiles;
import org.etatape.study.homework.Differences;

/**
 * The saved runs that go on a stage, which are all of one problem.
 *
 * @param damaged whether a recording was left out because it could not be read
 */
record StagedRecordings(List<Timeline> runs, List<String> names, boolean damaged) {
  private static final int MOST = 12;

  /** A recording's events are let go until it is chosen, so that a whole class fits in memory. */
  private record Candidate(Found found, Result result) {
    Optional<String> differenceFrom(Candidate other) {
      return Differences.of(result.problem(), other.result.problem());
    }
  }

  /** Files that were named one by one are all staged, in that order, or else none is. */
  static StagedRecordings named(List<String> files) {
    if (files.size() > MOST) {
      throw new InputException(
          "the stage takes at most " + MOST + " recordings; given a folder, it takes the quickest");
    }
    List<Timeline> runs = new ArrayList<>();
    for (String file : files) {
      runs.add(new Timeline(RecordingFile.read(Targets.path(file))));
      Optional<String> difference =
          Differences.of(runs.get(runs.size() - 1).problem(), runs.get(0).problem());
      if (difference.isPresent()) {
        throw new InputException(
            file, "its problem is not that of " + files.get(0) + ": " + difference.get());
      }
    }
    List<String> names = files.stream().map(ProblemFiles::lastPart).toList();
    return new StagedRecordings(
        runs, names.stream().distinct().count() == names.size() ? names : files, false);
  }

  /** The quickest solves of the commonest problem in some folders. Every other file is named. */
  static StagedRecordings found(List<String> places, Path page, Consumer<String> tell) {
    RecordingSearch search = RecordingSearch.of(places);
    ReportOptions.checkPage(page, search.files());
    search.skipped().forEach(skipped -> tell.accept(RecordingSearch.line(skipped)));
    List<Candidate> all = new ArrayList<>();
    for (Found found : search.found()) {
      try {
        all.add(new Candidate(found, RecordingFile.read(found.path()).result()));
      } catch (InputException damaged) {
        tell.accept(String.valueOf(damaged.getMessage()));
      }
    }
    Candidate usual =
        all.stream()
            .max(
                Comparator.comparingLong(
                    one ->
                        all.stream().filter(other -> other.differenceFrom(one).isEmpty()).count()))
            .orElseThrow(() -> new InputException("none of the recordings can be read"));
    all.sort(
        Comparator.comparing((Candidate one) -> !one.result.status().isVerdict())
            .thenComparingDouble(one -> one.result.cost().elapsedSeconds()));
    List<Timeline> runs = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Candidate one : all) {
      Optional<String> reason =
          one.differenceFrom(usual)
              .map(how -> "its problem is not that of " + usual.found.file() + ": " + how)
              .or(
                  () ->
                      Optional.of("the stage takes the " + MOST + " quickest")
                          .filter(full -> runs.size() == MOST));
      if (reason.isPresent()) {
        tell.accept("skipped " + one.found.file() + ": " + reason.get());
      } else {
        runs.add(new Timeline(RecordingFile.read(one.found.path())));
        names.add(one.found.name());
      }
    }
    return new StagedRecordings(runs, names, all.size() < search.found().size());
  }
}
