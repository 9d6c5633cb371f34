package org.etatape.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.replay.Timeline;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.stage.Polygon.Point;
import org.junit.jupiter.api.Test;

class StageTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static Timeline solve(String problem, String method, String block, int buffers) {
    Settings settings =
        Settings.standard()
            .with("method", method)
            .with("textbook", "yes")
            .with("reinvert", "never")
            .with("block", block)
            .with("buffers", Integer.toString(buffers));
    return new Timeline(
        Recorder.record(ProblemReader.standard().open(problem), settings, Map.of(), event -> {}));
  }

  @Test
  void samplingKeepsAShortRunWholeAndALongOneWithinItsBudget() {
    Random random = new Random(15);
    for (int trial = 0; trial < 200; trial++) {
      int steps = 1 + random.nextInt(5000);
      int budget = 100 + random.nextInt(1000);
      long duration = 1 + random.nextLong(1L << (1 + random.nextInt(50)));
      Sampling sampling = new Sampling(steps, duration, budget);
      List<Boolean> kept =
          random.longs(steps, 0, duration + 1).sorted().mapToObj(sampling::keeps).toList();

      assertThat(kept.stream().filter(is -> is).count())
          .isBetween((long) (steps <= budget ? steps : budget / 10), (long) budget);
      assertThat(kept).startsWith(true).endsWith(true);
    }
  }

  @Test
  void shortRunsLeaveTheirShareToLongOnes() {
    assertThat(Sampling.share(List.of(5000L, 100L, 900L), 1000)).isEqualTo(450);
    assertThat(Sampling.share(List.of(700L, 100L, 200L), 1000)).isEqualTo(700);
  }

  @Test
  void theSlowerMachinesStretchesBeginWhereTheQuickerOnesDo() {
    List<Long> quick = stretchStarts(100_000);
    List<Long> slow = stretchStarts(300_000);

    assertThat(slow.stream().filter(start -> start < 90_000)).isNotEmpty().isSubsetOf(quick);
  }

  /** For a run with one step in each nanosecond. */
  private static List<Long> stretchStarts(long steps) {
    Sampling sampling = new Sampling(steps, steps, 1000);
    List<Long> kept = LongStream.range(0, steps).filter(sampling::keeps).boxed().toList();
    return kept.stream()
        .filter(
            t ->
                t > 0
                    && !kept.contains(t - 2)
                    && !kept.contains(t - 1)
                    && kept.contains(t + 1)
                    && kept.contains(t + 2))
        .toList();
  }

  @Test
  void theOrchardsPolygonHasTheCornersFoundOnPaper() {
    Polygon polygon = Polygon.of(ProblemReader.standard().open("orchard"), List.of());

    assertThat(polygon.corners())
        .map(
            corner ->
                List.of(Math.round(1e6 * corner.x()) / 1e6, Math.round(1e6 * corner.y()) / 1e6))
        .containsExactlyInAnyOrder(
            List.of(0.0, 0.0),
            List.of(8.0, 0.0),
            List.of(8.0, 2.0),
            List.of(7.0, 7.0),
            List.of(5.0, 13.0),
            List.of(3.0, 16.0),
            List.of(0.0, 17.5));
  }

  @Test
  void anUnboundedRegionRunsToTheFrameAndAnEmptyOneHasNoCorners() {
    Polygon open = Polygon.of(band(4, NONE), List.of(new Point(0, 0)));

    assertThat(open.corners()).contains(new Point(open.frame().get(2), open.frame().get(3)));
    assertThat(open.corners()).allMatch(corner -> corner.x() + corner.y() > 4 - 1e-9);
    assertThat(Polygon.of(band(-NONE, -1), List.of(new Point(0, 0))).corners()).isEmpty();
  }

  private static Problem band(double lower, double upper) {
    Problem.Builder builder = Problem.builder("band");
    int row = builder.addRow("sum", lower, upper);
    builder.add(row, builder.addColumn("x", 1, 0, NONE), 1);
    return builder.add(row, builder.addColumn("y", 1, 0, NONE), 1).build();
  }

  @Test
  void blocksAreNamedByWhatTheyHold() {
    Timeline timeline = solve("workshop", "forward", "factor", 1);
    var end = timeline.at(timeline.end());

    assertThat(end.drives().stream().map(drive -> BlockLabels.of(timeline.problem(), end, drive)))
        .containsExactly(
            List.of("table", "chair", "shelf", "I", "I", "I"),
            List.of("timber", "lathe", "bench", "−I", "−I", "−I"),
            List.of("η1", "η2", "η3"),
            List.of("η′1", "η′2", "η′3"));
  }
}
