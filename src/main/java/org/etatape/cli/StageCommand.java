package org.etatape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.replay.Timeline;
import org.etatape.report.ProgressLine;
import org.etatape.report.page.StagePage;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.run.recording.Recording;
import org.etatape.run.recording.RecordingFile;
import org.etatape.run.recording.Targets;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.stage.Stage;
import org.etatape.stage.StageSettings;
import org.etatape.study.Comparison;
import org.etatape.study.ProblemFiles;
import org.etatape.study.Rules;
import org.etatape.study.homework.Differences;
import org.etatape.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "stage",
    description = "Write a page that shows two machines racing, for a lecture hall.",
    footer = {
      "",
      "Examples:",
      "  etatape stage orchard --html orchard.html",
      "  etatape stage works --methods forward,classic --html race.html",
      "  etatape stage mine.eta yours.eta --html race.html",
      "",
      "Unless you name others, the methods are forward and backward-rewind. A problem",
      "whose factors would stay in core is run with --block factor --buffers 1, and a",
      "very small one with --textbook --reinvert never too, so that there is something",
      "to watch."
    })
final class StageCommand implements Callable<Integer> {
  private static final int MOST_RECORDINGS = 12;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "An MPS or LP file, a bundled example, or recordings of one problem.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--html",
      paramLabel = "OUT",
      required = true,
      description = "The page to write: one file that works offline.")
  private Path html = Path.of("-");

  @Option(
      names = "--standard",
      description = "Keep the defaults of solve, even if no factor then reaches tape.")
  private boolean standard;

  @Mixin private ContestOptions contest;
  @Mixin private InputOptions input;
  @Mixin private MachineOptions machine;
  @Mixin private TuneOptions tune;

  @Override
  public Integer call() {
    ReportOptions.checkPage(html, files);
    return files.size() > 1 || isRecording(files.get(0)) ? stageRecordings() : stageProblem();
  }

  private int stageProblem() {
    PrintWriter err = spec.commandLine().getErr();
    Rules asked =
        contest.rules(machine.settings(), List.of(Method.FORWARD, Method.BACKWARD_REWIND));
    Problem problem =
        input.read(files.get(0), warning -> Failures.tell("warning: " + warning, err));
    Rules rules =
        standard || tune.wasGiven() ? asked : asked.with(forWatching(problem, asked.settings()));
    Map<Method, Recorder> recorders = new EnumMap<>(Method.class);
    Comparison comparison;
    try (ProgressLine line = Streams.progress(err)) {
      comparison =
          Comparison.run(
              files.get(0),
              problem,
              rules.tunedBy(
                  tune.tuner(asked.settings())
                      .map(t -> t.reportingTo(text -> line.update(() -> text)))),
              (method, run) -> {
                Recorder recorder = new Recorder();
                recorders.put(method, recorder);
                run.listen(
                    Stage.detail(problem),
                    recorder.andThen(
                        event -> {
                          if (event instanceof SimplexEvent.Iteration done) {
                            line.update(
                                () ->
                                    method.label() + ", iteration " + Figures.count(done.number()));
                          }
                        }));
              });
    }
    write(ContestStage.of(comparison, recorders, Stage.ALONE));
    return MissingVerdicts.explain(List.of(comparison), err) ? Main.VERDICT : Main.NO_VERDICT;
  }

  /** Says what it adds, since the counts will differ from those of compare. */
  private Settings forWatching(Problem problem, Settings asked) {
    Settings settings = StageSettings.forWatching(problem, asked, this::wasGiven);
    List<String> added = StageSettings.changes(asked, settings);
    if (!added.isEmpty()) {
      Failures.tell(
          "using " + String.join(" ", added) + " for a small problem; --standard turns this off",
          spec.commandLine().getErr());
    }
    return settings;
  }

  private boolean wasGiven(Setting setting) {
    return spec.commandLine().getParseResult().hasMatchedOption("--" + setting.key());
  }

  private int stageRecordings() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (!option.longestName().equals("--html") && isRecording(files.get(0))) {
        throw new InputException(
            files.get(0), "a recording has its own settings; leave out " + option.longestName());
      }
    }
    if (files.size() > MOST_RECORDINGS) {
      throw new InputException("the stage takes at most " + MOST_RECORDINGS + " recordings");
    }
    List<Recording> recordings = new ArrayList<>();
    for (String file : files) {
      if (!isRecording(file)) {
        // A file that is missing or unreadable has its own message.
        input.read(file, warning -> {});
        throw new InputException(file, "the stage takes one problem, or else only recordings");
      }
      Recording recording = RecordingFile.read(Targets.path(file));
      recordings.add(recording);
      Optional<String> difference =
          Differences.of(recording.result().problem(), recordings.get(0).result().problem());
      if (difference.isPresent()) {
        throw new InputException(
            file, "its problem is not that of " + files.get(0) + ": " + difference.get());
      }
    }
    write(
        Stage.of(
            recordings.stream().map(Timeline::new).toList(),
            files.stream().map(ProblemFiles::lastPart).toList(),
            Stage.ALONE));
    return recordings.stream().allMatch(r -> r.result().status().isVerdict())
        ? Main.VERDICT
        : Main.NO_VERDICT;
  }

  private void write(Stage stage) {
    ReportOptions.writePage(spec, html, StagePage.of(stage.title(), stage.drawing()));
  }

  private static boolean isRecording(String file) {
    return RecordingFile.isRecording(Targets.path(file));
  }
}
