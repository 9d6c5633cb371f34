package org.etatape.inverse.file;

import java.util.ArrayList;
import java.util.List;
import org.etatape.machine.Core;

/**
 * How much core the buffers and the held blocks of the source tapes have. Each has a share, and
 * gives some of it up for as long as something else needs the room.
 */
final class Allotment {
  static final String AREA = "buffers";

  /** One to read into, and one each to fill for η and η′. */
  static final int ENOUGH_TO_STREAM = 3;

  private static final int MOST_BUFFERS = 1 << 20;

  private final Core core;
  private final Blocking blocking;
  private final int words;
  private final List<HeldBlocks> tapes = new ArrayList<>();

  /** The buffers' share, and how many of them are not lent. */
  private int share;

  private int count;
  private boolean dividing;

  Allotment(Core core, Blocking blocking, int bufferWords) {
    this.core = core;
    this.blocking = blocking;
    words = bufferWords;
    share = blocking.fillsCore() ? ENOUGH_TO_STREAM : blocking.buffers();
  }

  int share() {
    return share;
  }

  int count() {
    return count;
  }

  void add(HeldBlocks tape) {
    tapes.add(tape);
  }

  /**
   * Works out the shares from the core that is free now. If both the buffers and the held blocks
   * are to have all that they can, they go halves. The tapes divide theirs by length, unless it
   * will hold all of A, from which rows can then be taken too.
   */
  void divide() {
    resize(blocking.fillsCore() ? ENOUGH_TO_STREAM : blocking.buffers());
    long room = core.free() + heldWords();
    long hold = blocking.holdWords();
    if (hold == Blocking.ALL_FREE_CORE) {
      hold = blocking.fillsCore() ? room / 2 : room;
    } else if (core.isLimited()) {
      hold = Math.min(hold, room);
    }
    long length = tapes.stream().mapToLong(HeldBlocks::fileWords).sum();
    dividing = true;
    for (HeldBlocks tape : tapes) {
      if (hold >= tapes.get(0).fileWords()) {
        tape.allow(tape == tapes.get(0) ? tape.fileWords() : 0);
      } else {
        tape.allow(hold * tape.fileWords() / length);
      }
    }
    tapes.forEach(tape -> tape.resize(tape.allowed()));
    dividing = false;
    if (blocking.fillsCore()) {
      resize((int) Math.min(count + core.free() / words, MOST_BUFFERS));
    }
    share = count;
  }

  /** Makes room for a block of a source tape that is being written, if core can be spared. */
  void extend(HeldBlocks tape, int blockWords) {
    long hold = blocking.holdWords();
    long more =
        hold == Blocking.ALL_FREE_CORE ? blockWords : Math.min(blockWords, hold - heldWords());
    if (blocking.fillsCore()) {
      lendBuffers(more - core.free(), ENOUGH_TO_STREAM);
    }
    tape.resize(tape.claimed() + Math.min(more, core.free()));
  }

  /**
   * The vectors of a batch come first if they fit whole. Otherwise they come after any set number
   * of buffers or of held words, and go halves with whatever else is to have all that it can.
   */
  long shareForVectors(long lacking) {
    resize(blocking.fillsCore() ? ENOUGH_TO_STREAM : blocking.buffers());
    long room = core.free() + heldWords();
    if (lacking <= room) {
      return lacking;
    }
    boolean holdsAll = blocking.holdWords() == Blocking.ALL_FREE_CORE;
    room -= holdsAll ? 0 : heldWords();
    return holdsAll || blocking.fillsCore() ? room / 2 : room;
  }

  /** The words that could be had by keeping only so many buffers, and no held block. */
  long spareWords(int kept) {
    return heldWords() + (long) Math.max(0, count - kept) * words;
  }

  /** Gives up buffers to free so many words, but keeps at least so many. */
  void lendBuffers(long lacking, int kept) {
    if (lacking > 0 && count > kept) {
      resize((int) Math.max(kept, count - buffersFor(lacking)));
    }
  }

  long buffersFor(long lacking) {
    return (lacking + words - 1) / words;
  }

  /** Gives up held blocks to free so many words, from each tape alike. Returns what still lacks. */
  long lendHeldBlocks(long lacking) {
    long held = heldWords();
    if (lacking <= 0 || held == 0 || dividing) {
      return lacking;
    }
    long kept = Math.max(0, held - lacking);
    for (HeldBlocks tape : tapes) {
      tape.resize(tape.claimed() * kept / held);
    }
    return lacking - (held - heldWords());
  }

  /** Takes back lent buffers, at the cost of held blocks, which are cheaper to do without. */
  void preferBuffers() {
    lendHeldBlocks((long) (share - count) * words - core.free());
    recall();
  }

  /** Takes back what has been lent, as far as free core goes. */
  void recall() {
    if (count < share) {
      resize((int) Math.min(share, count + core.free() / words));
    }
    for (HeldBlocks tape : tapes) {
      if (tape.claimed() < tape.allowed()) {
        tape.resize(Math.min(tape.allowed(), tape.claimed() + core.free()));
      }
    }
  }

  private long heldWords() {
    return tapes.stream().mapToLong(HeldBlocks::claimed).sum();
  }

  private void resize(int buffers) {
    count = buffers;
    core.claim(AREA, (long) count * words);
  }
}
