package org.etatape.report;

import java.util.List;
import java.util.Optional;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.TapeRecord;
import org.jspecify.annotations.Nullable;

/**
 * One of our files on a reel. A block's checksum covers neither its tag nor its number, so those
 * are checked against its neighbours: the tags agree, and the numbers rise from 0 or, on a copy of
 * η, keep to a {@link CopyOrder}.
 */
final class BlockSeries {
  /** With three blocks in view, two sound ones outvote a damaged one. */
  static final int WINDOW = 3;

  private final @Nullable DecodedBlock model;
  private final @Nullable CopyOrder copy;
  private long place;
  private @Nullable DecodedBlock previous;

  private BlockSeries(@Nullable DecodedBlock model, boolean copy) {
    this.model = model;
    this.copy = copy ? new CopyOrder() : null;
  }

  /**
   * The series that begins with the first of these records, or null if that is not ours.
   *
   * @param namedCopy whether the reel's name says that it is a copy, as a short one cannot show
   */
  static @Nullable BlockSeries beginning(List<TapeRecord> window, boolean namedCopy) {
    List<Optional<DecodedBlock>> blocks = window.stream().map(DecodedBlock::of).toList();
    DecodedBlock model = null;
    int inPlace = 0;
    for (int i = 0; i < blocks.size(); i++) {
      DecodedBlock block = blocks.get(i).orElse(null);
      if (block != null) {
        model = model == null || alike(blocks, block) > alike(blocks, model) ? block : model;
        inPlace += block.sequence() == i ? 1 : 0;
      }
    }
    boolean eta = model != null && model.content() == Content.ETA;
    boolean ours =
        blocks.get(0).isPresent()
            || inPlace > 0
            || BlockFormat.resemblesFirstBlock(window.get(0))
            || (eta && namedCopy);
    return ours ? new BlockSeries(model, eta && (namedCopy || looksCopied(blocks))) : null;
  }

  /** Whether the numbers are not those of η itself, even with one of them damaged. */
  private static boolean looksCopied(List<Optional<DecodedBlock>> blocks) {
    int misplaced = 0;
    for (int i = 0; i < blocks.size(); i++) {
      misplaced += blocks.get(i).map(DecodedBlock::sequence).orElse(i) == i ? 0 : 1;
    }
    return misplaced > 1;
  }

  /**
   * Says what is wrong with the next record, if anything.
   *
   * @param block the record decoded, or null if it cannot be
   * @param window the record and those after it
   */
  @Nullable String fault(@Nullable DecodedBlock block, List<TapeRecord> window) {
    long due = place++;
    DecodedBlock before = previous;
    previous = block;
    String fault = null;
    if (block == null) {
      fault = "it fails its check";
    } else if (!block.format().hasHeader(window.get(0), block.content().code, block.sequence())) {
      fault = "its tag or number has bits set that should be 0";
    } else if (model != null && !same(model, block)) {
      fault = "its tag differs from its neighbours'";
    }
    if (block == null || fault != null) {
      if (copy != null) {
        copy.skip();
      }
      return fault;
    }
    long number = number(block);
    if (copy != null) {
      Optional<DecodedBlock> next = window.stream().skip(1).findFirst().flatMap(DecodedBlock::of);
      return copy.admits(number, next.map(BlockSeries::number).orElse(CopyOrder.NONE))
          ? null
          : "it is numbered " + (number + 1) + ", out of order with its neighbours";
    }
    // After a lost block, all the later ones agree with each other.
    if (number == due || (before != null && number == number(before) + 1)) {
      place = number + 1;
      return null;
    }
    return "it is numbered " + (number + 1) + " where " + (due + 1) + " is due";
  }

  private static long number(DecodedBlock block) {
    return Integer.toUnsignedLong(block.sequence());
  }

  private static long alike(List<Optional<DecodedBlock>> blocks, DecodedBlock one) {
    return blocks.stream().flatMap(Optional::stream).filter(other -> same(one, other)).count();
  }

  private static boolean same(DecodedBlock a, DecodedBlock b) {
    return a.format().equals(b.format()) && a.content() == b.content();
  }
}
