package org.etatape.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.etatape.lp.Problem;
import org.etatape.machine.Event;
import org.etatape.report.compare.ComparePage;
import org.etatape.run.Method;
import org.etatape.run.Run;
import org.etatape.run.recording.Recorder;
import org.etatape.stage.Stage;
import org.etatape.study.Tournament;
import org.etatape.study.trace.Trace;
import org.etatape.text.Figure;

/** Keeps what the page of a single problem draws from: each run's trace, and its recording. */
final class ComparePictures {
  private final Map<Method, Trace> traces = new EnumMap<>(Method.class);
  private final Map<Method, Recorder> recorders = new EnumMap<>(Method.class);

  /** Listens to a run, and passes its events on. */
  void listen(Problem problem, Method method, Run run, Consumer<Event> progress) {
    Trace trace = new Trace();
    Recorder recorder = new Recorder();
    traces.put(method, trace);
    recorders.put(method, recorder);
    run.listen(Stage.detail(problem), trace.andThen(recorder).andThen(progress));
  }

  /** The page, which has no tapes if no run was listened to. */
  String page(Tournament tournament, String command) {
    traces.values().forEach(Trace::finish);
    Figure.Drawing stage =
        traces.isEmpty()
            ? null
            : ContestStage.of(tournament.comparisons().get(0), recorders, Stage.IN_REPORT)
                .drawing();
    return ComparePage.of(tournament, traces, stage, command);
  }
}
