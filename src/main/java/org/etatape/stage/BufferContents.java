package org.etatape.stage;

import java.util.ArrayList;
import java.util.List;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.FileSize;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.replay.DriveState;
import org.etatape.replay.Moment;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.simplex.event.SimplexEvent;

/**
 * Follows the events to say which blocks are in core: the newest of each factor file, which are not
 * on tape yet; the last block of a matrix; and the last consecutive blocks of one factor file that
 * passed the head, as far as the buffers go.
 */
final class BufferContents {
  /** The blocks of one drive from {@code first} up to {@code end}, counted from 0. */
  record Blocks(int drive, int first, int end, boolean onTape) {
    static final Blocks NONE = new Blocks(0, 0, 0, true);

    int size() {
      return end - first;
    }
  }

  private static final List<Content> FACTOR_FILES = List.of(Content.ETA, Content.ETA_PRIME);
  private static final List<String> FACTOR_ROLES =
      FACTOR_FILES.stream().map(Content::role).toList();

  private final int count;
  private final Blocks[] held = {Blocks.NONE, Blocks.NONE};
  private Blocks single = Blocks.NONE;
  private Blocks window = Blocks.NONE;

  BufferContents(Result result) {
    String buffers = result.settings().get(Setting.BUFFERS);
    String block = result.settings().get(Setting.BLOCK);
    long words = result.ledger().coreMap().getOrDefault("buffers", 0L);
    if (!buffers.equals("max")) {
      count = Integer.parseInt(buffers);
    } else {
      count = block.equals("factor") ? Integer.MAX_VALUE : (int) (words / Integer.parseInt(block));
    }
  }

  /** Takes the event that has just brought the solve to this moment. */
  void accept(Event event, Moment now) {
    if (event instanceof Motion motion) {
      moved(motion, now.drives().get(motion.drive()).role());
    } else if (event instanceof SimplexEvent.ReinversionBegun) {
      window = Blocks.NONE;
      hold(now);
    } else if (event instanceof SimplexEvent.Iteration
        || event instanceof SimplexEvent.Reinverted) {
      hold(now);
    }
  }

  List<Blocks> blocks() {
    List<Blocks> all = new ArrayList<>(List.of(single, window, held[0], held[1]));
    all.removeIf(blocks -> blocks.size() <= 0);
    return all;
  }

  private void hold(Moment now) {
    for (DriveState drive : now.drives()) {
      int file = factorFile(drive.role());
      if (file >= 0) {
        FileSize size = now.size(FACTOR_FILES.get(file));
        held[file] = new Blocks(drive.number(), size.blocksOnTape(), size.blocks(), false);
      }
    }
    trim(room() - single.size());
  }

  private void moved(Motion motion, String role) {
    int file = factorFile(role);
    int drive = motion.drive();
    Motion.Kind kind = motion.kind();
    if (kind == Motion.Kind.WRITE_MARK) {
      single = Blocks.NONE;
    } else if (kind == Motion.Kind.READ_BACKWARD) {
      fill(new Blocks(drive, motion.to(), motion.to() + 1, true));
    } else if (kind == Motion.Kind.READ && file >= 0) {
      fill(extended(motion));
    } else if (kind == Motion.Kind.WRITE && file >= 0) {
      held[file] = new Blocks(drive, motion.to(), Math.max(motion.to(), held[file].end()), false);
      window = extended(motion);
      single = room() > 1 ? single : Blocks.NONE;
      trim(room() - single.size());
    } else if (kind == Motion.Kind.READ || (kind == Motion.Kind.WRITE && isSource(role))) {
      single = new Blocks(drive, motion.to() - 1, motion.to(), true);
      trim(room() - 1);
    }
  }

  private Blocks extended(Motion motion) {
    boolean follows = window.drive() == motion.drive() && window.end() == motion.from();
    return new Blocks(motion.drive(), follows ? window.first() : motion.from(), motion.to(), true);
  }

  private void fill(Blocks read) {
    window = read;
    single = window.size() < room() ? single : Blocks.NONE;
    trim(room());
  }

  private void trim(int most) {
    int first = Math.max(window.first(), window.end() - Math.max(0, most));
    window = new Blocks(window.drive(), first, window.end(), true);
  }

  private int room() {
    return Math.max(1, count - held[0].size() - held[1].size());
  }

  private static int factorFile(String role) {
    return FACTOR_ROLES.indexOf(role);
  }

  static boolean isSource(String role) {
    return role.equals(Content.MATRIX.role()) || role.equals(Content.TRANSPOSE.role());
  }
}
