package org.etatape.console.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.etatape.format.ProblemReader;
import org.etatape.machine.Motion;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.junit.jupiter.api.Test;

class PlaybackTest {
  private static Replay replay(Method method) {
    Settings settings =
        Settings.standard()
            .withMethod(method)
            .with("textbook", "yes")
            .with("block", "factor")
            .with("buffers", "1");
    return new Replay(
        new Timeline(
            Recorder.record(
                ProblemReader.standard().open("workshop"), settings, Map.of(), event -> {})));
  }

  private static String picture(Playback playback, int width, int height, Glyphs glyphs) {
    Canvas canvas = new Canvas(width, height);
    playback.draw(canvas, glyphs, true);
    return canvas.text();
  }

  @Test
  void theHeadIsPartWayAlongDuringAMotion() {
    Replay replay = replay(Method.FORWARD);
    Motion first =
        (Motion) replay.timeline().eventBefore(replay.timeline().stops(Unit.EVENT).get(0));
    Playback playback = Playback.of(replay, position -> Integer.MAX_VALUE);
    playback.runTo((first.start() + first.end()) / 2);
    assertThat(
            DriveSnapshot.of(
                    replay.now(), replay.now().drives().get(0), (first.start() + first.end()) / 2)
                .head())
        .isCloseTo(1.5, within(1e-6));
    assertThat(picture(playback, 79, 24, Glyphs.ASCII))
        .contains("WRITE >", "block 2 of 2: 1 column, 3 numbers", "0 REWINDS");
  }

  @Test
  void theClockFollowsRealTimeAtTheChosenSpeed() {
    Playback playback = Playback.of(replay(Method.FORWARD), position -> Integer.MAX_VALUE);
    playback.speed(0.1);
    playback.tick(1);
    playback.press(Key.FASTER);
    playback.tick(0.25);
    playback.press(Key.PAUSE);
    playback.tick(1);
    assertThat(picture(playback, 79, 24, Glyphs.UNICODE))
        .contains("PAUSED  x0.2  clock 0:00:00.150");
  }

  @Test
  void aBreakpointPausesEvenAtSpeed() {
    Replay replay = replay(Method.FORWARD);
    Playback playback =
        Playback.of(
            replay, position -> replay.timeline().rewinds().after(position, Integer.MAX_VALUE));
    playback.speed(1000);
    for (int rewinds = 1; rewinds <= 5; rewinds++) {
      playback.tick(1);
      assertThat(replay.now().ledger().total().rewinds()).isEqualTo(rewinds);
      assertThat(picture(playback, 79, 24, Glyphs.ASCII)).contains("BREAK", "<< REWIND");
      playback.press(Key.PAUSE);
    }
  }

  @Test
  void steppingARaceGoesAllTheWayAndBack() {
    Replay left = replay(Method.FORWARD);
    Replay right = replay(Method.BACKWARD_REWIND);
    Playback playback = Playback.race(left, "one", right, "two");
    IntStream.range(0, 200).forEach(k -> playback.press(Key.STEP));
    assertThat(List.of(left, right)).allMatch(replay -> replay.now().isEnd());
    IntStream.range(0, 200).forEach(k -> playback.press(Key.BACK));
    assertThat(List.of(left, right)).allMatch(replay -> replay.now().motions() == 0);
  }

  @Test
  void oneKeyIsOnePivotOfBothMachinesEachOnItsOwnClock() {
    Replay left = replay(Method.FORWARD);
    Replay right = replay(Method.BACKWARD_REWIND);
    Playback playback = Playback.race(left, "one", right, "two");
    for (int pivot : new int[] {1, 2, 3, 2, 1}) {
      playback.press(pivot > left.now().iterations() ? Key.NEXT_ITERATION : Key.PREVIOUS_ITERATION);
      for (Replay replay : List.of(left, right)) {
        assertThat(replay.position()).isEqualTo(replay.timeline().endOf(pivot));
        assertThat(picture(playback, 79, 24, Glyphs.ASCII))
            .contains(Panel.clock(replay.now().ledger().clock()));
      }
    }
  }

  @Test
  void neitherMachineBeginsAPivotAheadOfTheOtherUnlessTheyShareAClock() {
    for (boolean shared : new boolean[] {false, true}) {
      Replay left = replay(Method.FORWARD);
      Replay right = replay(Method.BACKWARD_REWIND);
      Playback playback = Playback.race(left, "one", right, "two");
      if (shared) {
        playback.press(Key.CLOCK);
      }
      boolean ahead = false;
      for (long millis = 0; millis < 1000; millis++) {
        playback.runTo(millis * 1_000_000);
        ahead |= right.position() > right.timeline().endOf(left.now().iterations() + 1);
      }
      assertThat(ahead).isEqualTo(shared);
      assertThat(List.of(left, right)).allMatch(replay -> replay.now().isEnd());
    }
  }

  @Test
  void anySizeAndAnyKeysDrawWithinTheWindow() {
    Random random = new Random(3);
    List<Playback> playbacks =
        List.of(
            Playback.of(replay(Method.BACKWARD_COPY), position -> Integer.MAX_VALUE),
            Playback.race(replay(Method.FORWARD), "one", replay(Method.BACKWARD_REWIND), "two"));
    for (int frame = 0; frame < 1500; frame++) {
      Playback playback = playbacks.get(frame % 2);
      playback.press(List.of(Key.values()).get(random.nextInt(Key.values().length)));
      playback.tick(random.nextDouble());
      int width = random.nextInt(160);
      int height = 1 + random.nextInt(50);
      assertThat(picture(playback, width, height, Glyphs.ASCII).lines())
          .hasSizeLessThanOrEqualTo(height)
          .allMatch(
              line -> line.length() <= width && line.chars().allMatch(c -> c >= ' ' && c <= '~'));
      assertThat(picture(playback, 79, 24, Glyphs.UNICODE))
          .contains("matrix", "eta", "REWIND", "clock", "q quit");
    }
  }

  @Test
  void wideAndControlCharactersKeepToTheirCells() {
    Canvas canvas = new Canvas(13, 1);
    assertThat(canvas.put(0, 0, "漢\u001b", Ink.PLAIN)).isEqualTo(10);
    canvas.put(10, 0, "字字", Ink.PLAIN);
    assertThat(canvas.text()).isEqualTo("漢<U+001B>字\n");
  }
}
