package org.etatape.console.trace;

import java.util.List;
import java.util.stream.IntStream;
import org.etatape.console.trace.TraceStep.Timing;
import org.etatape.machine.Motion;

/** The motions that serve one vector, dealt out to its steps in order. */
final class Pass {
  private final List<TapeMove> moves;
  private int dealt;
  private int position;
  private long nanos;

  /** Steps that need no motion are made at this position, or at that of the motion before. */
  Pass(List<TapeMove> moves, int position) {
    this.moves = moves;
    this.position = position;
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
    for (int k = 0; k < moves.size(); k++) {
      TapeMove move = moves.get(k);
      int passed = move.reads() && !move.isSource() ? recordsBefore(move, number) : -1;
      if (passed >= 0) {
        long earlier = nanos;
        Timing timing = deal(Math.max(dealt, k + 1), true);
        Motion motion = move.motion();
        // A window of blocks must all be in core before the newest of them is applied.
        if (oldestFirst || isCopy(move) || motion.kind() == Motion.Kind.READ_BACKWARD) {
          long share = (motion.end() - motion.start()) * (passed + 1) / motion.records();
          nanos = Math.max(earlier, motion.start() + share);
        }
        return new Timing(timing.moves(), true, position, nanos);
      }
    }
    return none();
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

  /** How many records a read passes before this block of the file, or −1 if it does not meet it. */
  private int recordsBefore(TapeMove read, int block) {
    Motion motion = read.motion();
    int record = isCopy(read) ? length(read.role()) - block : block - 1;
    int passed = motion.to() > motion.from() ? record - motion.from() : motion.from() - 1 - record;
    return block > 0 && passed >= 0 && passed < motion.records() ? passed : -1;
  }

  private static boolean isCopy(TapeMove move) {
    return move.role().startsWith("copy");
  }

  /** A copy of η is newest first, and is always read to its end. */
  private int length(String role) {
    return IntStream.range(0, moves.size())
        .filter(k -> moves.get(k).role().equals(role))
        .map(k -> moves.get(k).motion().to())
        .max()
        .orElse(0);
  }
}
