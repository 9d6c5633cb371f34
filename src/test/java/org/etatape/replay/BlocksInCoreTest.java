package org.etatape.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.etatape.format.ProblemReader;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.FactorFile;
import org.etatape.inverse.file.HeldBlocks;
import org.etatape.inverse.file.ReadBuffers;
import org.etatape.machine.Ability;
import org.etatape.replay.BlocksInCore.Blocks;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looks inside the running machine after each iteration, and holds the replay to what is there. */
class BlocksInCoreTest {
  @ParameterizedTest
  @CsvSource({
    "diet, forward, block factor buffers 1",
    "diet, forward, block factor buffers 4",
    "diet, backward-rewind, block factor buffers 3 hold 30",
    "wide, forward, block 64",
    "wide, forward, block 32 buffers 2 hold 300 reinvert 5",
    "wide, backward-rewind, block 32 buffers 4 hold 200",
    "wide, backward-backspace, block 32 buffers 2",
    "wide, backward-reverse, block 32 buffers 3",
    "wide, backward-copy, block 32 buffers 3",
    "wide, classic, block 32 buffers 3 hold 400",
    "works, forward, hold 3000",
    "works, forward, batch 5 buffers 3",
    "works, forward, hold max buffers max core 14000",
    "works, backward-rewind, hold max core 12000",
    "works, backward-copy, hold 2000 block 64"
  })
  void theReplayShowsWhatTheMachineHas(String problem, String method, String options) {
    Settings settings = Settings.standard().with("method", method).with("iteration-limit", "120");
    settings =
        settings.withMachine(
            settings.machine().with(Ability.BACKSPACE).with(Ability.READ_BACKWARD));
    String[] words = options.split(" ", -1);
    for (int k = 0; k < words.length; k += 2) {
      settings = settings.with(words[k], words[k + 1]);
    }
    Run run = new Run(ProblemReader.standard().open(problem), settings);
    Recorder recorder = new Recorder();
    List<Set<String>> inMachine = new ArrayList<>();
    run.listen(
        Detail.ITERATIONS,
        recorder.andThen(
            event -> {
              if (event instanceof SimplexEvent.Iteration) {
                inMachine.add(inside(run));
              }
            }));
    Timeline timeline = new Timeline(recorder.finish(run.execute(), Map.of()));

    BlocksInCore inCore = new BlocksInCore(timeline);
    List<Set<String>> inReplay = new ArrayList<>();
    for (Moment now = timeline.at(0); !now.isEnd(); ) {
      inCore.accept(now.advance(), now);
      if (timeline.eventBefore(now.position()) instanceof SimplexEvent.Iteration) {
        Set<String> shown = new TreeSet<>();
        for (Blocks blocks : inCore.blocks()) {
          for (int block = blocks.first(); block < blocks.end(); block++) {
            shown.add(
                now.drives().get(blocks.drive()).role() + " " + block + " " + blocks.reason());
          }
        }
        inReplay.add(shown);
      }
    }
    assertThat(inMachine).hasSizeGreaterThan(2);
    for (int k = 0; k < inMachine.size(); k++) {
      // The iterations of a batch are all reported at its end.
      if (k + 1 == inMachine.size() || !inMachine.get(k + 1).equals(inMachine.get(k))) {
        assertThat(inReplay.get(k)).as("iteration %d", k + 1).isEqualTo(inMachine.get(k));
      }
    }
  }

  private static Set<String> inside(Run run) {
    Object tableau = field(run, "program", "tableau");
    Object buffers = field(tableau, "buffers");
    ReadBuffers read = (ReadBuffers) field(buffers, "read");
    Set<String> blocks = new TreeSet<>();
    if (read.matrix() != null) {
      Object source =
          read.matrix() == Content.MATRIX
              ? field(tableau, "matrix")
              : field(tableau, "rows", "transpose");
      blocks.add(read.matrix().role() + " " + field(source, "bufferedNumber") + " BUFFERED");
    }
    for (Object item : (List<?>) field(buffers, "files")) {
      FactorFile file = (FactorFile) item;
      for (int block = 0; block < file.blocks(); block++) {
        String reason = block < file.onTape() ? " BUFFERED" : " UNWRITTEN";
        if (block >= file.onTape() || file.inCore(block) != null) {
          blocks.add(file.content.role() + " " + block + reason);
        }
      }
    }
    for (Object item : (List<?>) field(buffers, "allotment", "tapes")) {
      HeldBlocks tape = (HeldBlocks) item;
      for (int block = 0; block < tape.size(); block++) {
        if (tape.get(block) != null) {
          blocks.add(field(tape, "area").toString().replace("held ", "") + " " + block + " HELD");
        }
      }
    }
    return blocks;
  }

  private static Object field(Object from, String... path) {
    Object value = from;
    try {
      for (String name : path) {
        Field field = value.getClass().getDeclaredField(name);
        field.setAccessible(true);
        value = field.get(value);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return value;
  }
}
