package org.etatape.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etatape.io.Printable;
import org.etatape.lp.Problem;
import org.etatape.machine.Mount;
import org.etatape.replay.Timeline;
import org.etatape.report.MachineText;
import org.etatape.report.compare.Wording;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.run.recording.Recording;
import org.etatape.simplex.event.Detail;
import org.etatape.study.Comparison;
import org.etatape.study.Gap;
import org.etatape.study.ProblemFiles;
import org.etatape.study.Rules;
import org.etatape.text.Figure;
import org.etatape.text.Figures;
import org.jspecify.annotations.Nullable;

/** All that the stage's script plays. It goes to the page as JSON; stage/types.d.ts mirrors it. */
public final class Stage implements Figure.Drawing {
  /** The steps that all the machines share in a page of its own, and in a report. */
  public static final int ALONE = 40_000;

  public static final int IN_REPORT = 26_000;

  /**
   * A recorded run of the problem, under the name that the stage gives it.
   *
   * @param terms what sets its terms apart from the others', in sentences; often empty
   */
  record Entrant(String name, String terms, Recording recording) {}

  /** {@code buffers} is 0 where they are as many as fit. */
  record Machine(
      String name,
      String summary,
      String terms,
      String note,
      String ending,
      List<String> roles,
      int buffers,
      List<List<Object>> steps,
      List<Arithmetic.Grid> vectors,
      List<Arithmetic.Basis> bases) {}

  private final String title;
  final String terms;
  final List<String> texts;
  final List<List<Integer>> lists;
  final List<Machine> machines = new ArrayList<>();
  final List<Finish> finishes = new ArrayList<>();
  final @Nullable Polygon polygon;

  /**
   * Plays through the recordings, which must be of one problem.
   *
   * @param terms the machine and the options that they share
   * @param budget how many steps to keep in all
   */
  private Stage(List<Entrant> entrants, String terms, int budget) {
    Problem problem = entrants.get(0).recording().result().problem();
    title = Printable.of(problem.name());
    this.terms =
        Printable.of(
            "%s, %s. %s"
                .formatted(
                    Figures.counted(problem.rowCount(), "row"),
                    Figures.counted(problem.columnCount(), "column"),
                    terms));
    Pool<String> textPool = new Pool<>();
    Pool<List<Integer>> listPool = new Pool<>();
    List<Gap.Side> sides = new ArrayList<>();
    List<List<List<Integer>>> pivots = new ArrayList<>();
    List<Timeline> timelines = entrants.stream().map(e -> new Timeline(e.recording())).toList();
    int share = Sampling.share(timelines.stream().map(Steps::count).toList(), budget);
    for (int k = 0; k < entrants.size(); k++) {
      Entrant entrant = entrants.get(k);
      Timeline timeline = timelines.get(k);
      Result result = timeline.result();
      Arithmetic arithmetic = new Arithmetic(timeline);
      String name = Printable.clipped(entrant.name(), 60);
      String buffers = result.settings().get(Setting.BUFFERS);
      List<List<Object>> steps = new Steps(timeline, arithmetic, textPool, listPool).walk(share);
      machines.add(
          new Machine(
              name,
              Headings.summary(result.settings()),
              Printable.of(entrant.terms()),
              Headings.withoutSecondFile(result.settings()),
              Headings.ending(result),
              result.ledger().mounts().stream().map(Mount::role).map(Printable::of).toList(),
              buffers.equals("max") ? 0 : Integer.parseInt(buffers),
              steps,
              arithmetic.vectors(),
              arithmetic.bases()));
      sides.add(new Gap.Side(name, result));
      pivots.add(Finish.pivots(timeline));
    }
    for (int second = 0; second < entrants.size(); second++) {
      for (int first = 0; first < second; first++) {
        finishes.add(
            Finish.of(
                first,
                second,
                List.of(sides.get(first), sides.get(second)),
                pivots.get(first).equals(pivots.get(second))));
      }
    }
    texts = textPool.values();
    lists = listPool.values();
    List<Polygon.Point> visited =
        machines.stream()
            .flatMap(machine -> machine.bases().stream())
            .map(Arithmetic.Basis::point)
            .filter(Objects::nonNull)
            .toList();
    polygon = visited.isEmpty() ? null : Polygon.of(problem, visited);
  }

  /** The runs of a contest, of which the page opens on the first two. */
  public static Stage of(Comparison comparison, Map<Method, Recorder> recorders, int budget) {
    Rules rules = comparison.rules();
    List<Entrant> entrants = new ArrayList<>();
    for (Method method : rules.methods()) {
      Recorder recorder = Objects.requireNonNull(recorders.get(method));
      Settings own = comparison.result(method).settings().without(Setting.CORE);
      String terms =
          rules.tuner().isPresent()
              ? ("tuned " + String.join(" ", StageSettings.changes(rules.settings(), own))).strip()
              : Wording.terms(rules, method);
      entrants.add(
          new Entrant(
              method.label(),
              terms.isEmpty()
                  ? ""
                  : Character.toUpperCase(terms.charAt(0)) + terms.substring(1) + ".",
              recorder.finish(comparison.result(method), Map.of())));
    }
    return new Stage(entrants, Wording.machine(rules), budget);
  }

  /** How much a run of this problem must report, for the stage to show all that it can. */
  public static Detail detail(Problem problem) {
    return Arithmetic.suits(problem) || Polygon.suits(problem) ? Detail.VECTORS : Detail.ITERATIONS;
  }

  /** Saved runs, named by their methods or, where those are not all different, by their files. */
  public static Stage ofSaved(List<String> files, List<Recording> recordings, int budget) {
    List<String> methods =
        recordings.stream().map(r -> r.result().settings().method().label()).toList();
    List<String> terms = recordings.stream().map(r -> terms(r.result())).toList();
    boolean alike = terms.stream().distinct().count() == 1;
    List<Entrant> entrants = new ArrayList<>();
    for (int k = 0; k < recordings.size(); k++) {
      entrants.add(
          new Entrant(
              methods.stream().distinct().count() == methods.size()
                  ? methods.get(k)
                  : ProblemFiles.lastPart(files.get(k)),
              ((alike ? "" : terms.get(k))
                      + (recordings.get(k).chosenPivots().isEmpty() ? "" : " Pivots were chosen."))
                  .strip(),
              recordings.get(k)));
    }
    return new Stage(entrants, alike ? terms.get(0) : "The runs' settings differ.", budget);
  }

  private static String terms(Result result) {
    Settings settings = result.settings();
    return Stream.concat(
            Stream.of("Machine " + MachineText.assumptions(settings, result.coreWords()) + "."),
            MachineText.departures(settings).stream())
        .collect(Collectors.joining(" "));
  }

  public String title() {
    return title;
  }

  @Override
  public String kind() {
    return "stage";
  }
}
