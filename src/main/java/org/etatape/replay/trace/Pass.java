package org.etatape.replay.trace;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etatape.machine.Motion;
import org.etatape.replay.trace.TraceStep.Timing;

/** The motions that serve one vector, dealt out to its steps in order. */
final class Pass {
  /** A block comes with this move, after so many other records. */
  private record Read(int move, int passed) {}

  private final List<TapeMove> moves;
  private final Map<Integer, Read> reads = new HashMap<>();
  private int dealt;
  private int position;
  private long nanos;

  /** Steps that need no motion are made at this position, or at that of the motion before. */
  Pass(List<TapeMove> moves, int position) {
    this.moves = moves;
    this.position = position;
    findReads();
  }

  /** For a start vector: the motions of the source tape, up to its last read. */
  Timing fetch() {
    int end = dealt;
    for (int k = dealt; k < moves.size() && moves.get(k).isSource(); k++) {
      end = moves.get(k).reads() ? k + 1 : end;
    }
    return deal(end, false);
  }

  /** For a factor: the motions up to the read of the block that completes it, if there is one. */
  Timing block(int number, boolean oldestFirst) {
    Read read = reads.get(number);
    if (read == null) {
      return none();
    }
    long earlier = nanos;
    Timing timing = deal(Math.max(dealt, read.move() + 1), true);
    TapeMove move = moves.get(read.move());
    Motion motion = move.motion();
    // A window of blocks must all be in core before the newest of them is applied.
    if (oldestFirst || move.isCopy() || motion.kind() == Motion.Kind.READ_BACKWARD) {
      long share = (motion.end() - motion.start()) * (read.passed() + 1) / motion.records();
      nanos = Math.max(earlier, motion.start() + share);
    }
    return new Timing(timing.moves(), true, position, nanos);
  }

  /** For the pass over A: every motion that is left. */
  Timing matrix() {
    return deal(moves.size(), false);
  }

  Timing none() {
    return deal(dealt, false);
  }

  /** For work that is done in core at a later position. */
  Timing at(int later) {
    position = Math.max(position, later);
    return none();
  }

  List<TapeMove> rest() {
    return moves.subList(dealt, moves.size());
  }

  private Timing deal(int end, boolean read) {
    List<TapeMove> share = moves.subList(dealt, end);
    dealt = end;
    for (TapeMove move : share) {
      position = Math.max(position, move.position());
      nanos = Math.max(nanos, move.motion().resumed());
    }
    return new Timing(share, read, position, nanos);
  }

  /**
   * Notes the first read of each block. A copy ends with what a reinversion wrote straight on to
   * it, in blocks that are cut differently and numbered afresh. Those stand for all the older
   * blocks.
   */
  private void findReads() {
    boolean olderBlocks = false;
    int lastCopyRead = -1;
    for (int k = 0; k < moves.size(); k++) {
      TapeMove move = moves.get(k);
      for (int passed = 0; passed < move.blocks().size(); passed++) {
        int block = move.blocks().get(passed);
        olderBlocks |= move.isCopy() && block == 1;
        lastCopyRead = move.isCopy() ? k : lastCopyRead;
        if (!olderBlocks) {
          reads.putIfAbsent(block, new Read(k, passed));
        }
      }
    }
    if (olderBlocks) {
      TapeMove last = moves.get(lastCopyRead);
      int oldest = reads.isEmpty() ? last.etaBlocks() + 1 : Collections.min(reads.keySet());
      for (int block = 1; block < oldest; block++) {
        reads.put(block, new Read(lastCopyRead, last.blocks().size() - 1));
      }
    }
  }
}
