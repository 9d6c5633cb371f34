package org.etatape.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.etatape.machine.Drive;
import org.etatape.machine.Event;
import org.etatape.machine.Mount;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.recording.Recorder;
import org.etatape.run.recording.RecordingFile;
import org.etatape.run.recording.Targets;
import org.etatape.simplex.event.Detail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a solve leaves on disk. */
final class SaveOptions {
  @Option(
      names = "--save",
      paramLabel = "RECORDING",
      description = "Write a recording, for `etatape console` to replay.")
  private @Nullable String recording;

  @Option(
      names = "--tapes",
      paramLabel = "DIR",
      description = "Write each reel as it stands at the end, as DIR/ROLE.tap.")
  private @Nullable String tapes;

  @Option(names = "--force", description = "Let --save and --tapes replace existing files.")
  private boolean force;

  private final Recorder recorder = new Recorder();

  /** Finds what it can before a long run, not after. */
  void check() {
    if (tapes != null) {
      Targets.checkFolder(Targets.path(tapes));
    }
    // The recording may go into the folder that is yet to be made for the reels.
    if (recording != null && !goesBesideReels(Targets.path(recording))) {
      check(Targets.path(recording));
    }
  }

  /** Listens to the run for what the files need, and for the watcher. */
  void prepare(Run run, Detail detail, Consumer<Event> watcher) {
    Consumer<Event> listener = watcher;
    if (tapes != null) {
      Path folder = Targets.path(tapes);
      // The reels are mounted before any work is done, and only then are their names known.
      listener = listener.andThen(event -> checkReel(folder, event));
    }
    if (recording != null) {
      listener = listener.andThen(recorder);
    }
    run.listen(recording == null ? detail : Detail.VECTORS, listener);
  }

  void write(Run run, Result result) {
    if (tapes != null) {
      for (Drive drive : run.drives()) {
        Targets.writeReel(Targets.path(tapes), drive.role(), drive.reel().records());
      }
    }
    if (recording != null) {
      Path file = Targets.path(recording);
      check(file);
      RecordingFile.write(recorder.finish(result, Map.of()), file);
    }
  }

  private boolean goesBesideReels(Path file) {
    if (tapes == null) {
      return false;
    }
    Path folder = Targets.path(tapes).toAbsolutePath().normalize();
    return !Files.exists(folder) && folder.equals(file.toAbsolutePath().normalize().getParent());
  }

  private void checkReel(Path folder, Event event) {
    if (event instanceof Mount mount && Files.isDirectory(folder)) {
      check(Targets.reel(folder, mount.role()));
    }
  }

  private void check(Path file) {
    Targets.checkFile(file);
    if (!force && Targets.isTaken(file)) {
      throw Targets.taken(file);
    }
  }
}
