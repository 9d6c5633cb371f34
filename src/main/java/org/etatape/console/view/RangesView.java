package org.etatape.console.view;

import java.util.function.Consumer;
import org.etatape.lp.Status;
import org.etatape.machine.Event;
import org.etatape.replay.Timeline;
import org.etatape.report.RangesText;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Setting;
import org.etatape.simplex.event.Detail;
import org.etatape.text.Prose;

/** The ranges of the optimum that a solve ends at. */
public final class RangesView {
  private RangesView() {}

  /**
   * A solve that was made without ranges is made again on the side, with the same chosen pivots, so
   * that the replay stays as it is.
   */
  public static String of(Timeline timeline, Consumer<Event> progress) {
    Result shown = timeline.result();
    if (shown.settings().isOn(Setting.RANGES) || shown.status() != Status.OPTIMAL) {
      return RangesText.of(shown);
    }
    Result ranged =
        new Run(shown.problem(), shown.settings().with(Setting.RANGES, "yes"))
            .choose(timeline.recording().chosenPivots())
            .listen(Detail.ITERATIONS, progress)
            .execute();
    if (ranged.status() != Status.OPTIMAL) {
      return Prose.wrap(
              "The ranges need a second solve, which ended as " + ranged.status().label() + ".")
          + ranged.message()
          + "\n";
    }
    return RangesText.of(ranged)
        + Prose.wrap(
            "That work is not in this replay. After `set ranges yes` it follows the last pivot,"
                + " and you can step through it.");
  }
}
