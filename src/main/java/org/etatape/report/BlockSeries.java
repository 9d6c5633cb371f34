package org.etatape.report;

import java.util.ArrayList;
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
 * η, fall.
 */
final class BlockSeries {
  /** With three blocks in view, two sound ones outvote a damaged one. */
  static final int WINDOW = 3;

  private final @Nullable DecodedBlock model;
  private final int step;
  private long expected;
  private @Nullable DecodedBlock previous;

  private BlockSeries(@Nullable DecodedBlock model, long first, int step) {
    this.model = model;
    this.expected = first;
    this.step = step;
  }

  /**
   * The series that begins with the first of these records, or null if that is not ours.
   *
   * @param copy whether the reel is known to be a copy, which may stop short of block 0
   */
  static @Nullable BlockSeries beginning(List<TapeRecord> window, boolean copy) {
    List<Optional<DecodedBlock>> blocks = new ArrayList<>();
    window.forEach(record -> blocks.add(DecodedBlock.of(record)));
    DecodedBlock model = null;
    for (Optional<DecodedBlock> block : blocks) {
      if (block.isPresent()
          && (model == null || alike(blocks, block.get()) > alike(blocks, model))) {
        model = block.get();
      }
    }
    BlockSeries best = new BlockSeries(model, 0, 1);
    if (model != null && model.content() == Content.ETA) {
      for (int i = 0; i < blocks.size(); i++) {
        long first = blocks.get(i).map(DecodedBlock::sequence).orElse(0) + (long) i;
        BlockSeries falling = new BlockSeries(model, first, -1);
        boolean possible = copy || window.size() == WINDOW || first == window.size() - 1;
        best = possible && falling.fits(blocks) > best.fits(blocks) ? falling : best;
      }
    }
    boolean ours =
        blocks.get(0).isPresent()
            || BlockFormat.resemblesFirstBlock(window.get(0))
            || (best.fits(blocks) > 0 && (best.step > 0 || best.opensWith(window.get(0))));
    return ours ? best : null;
  }

  /** Takes the next record, and says what is wrong with it, if anything. */
  @Nullable String fault(TapeRecord record, @Nullable DecodedBlock block) {
    long due = expected;
    DecodedBlock before = previous;
    expected += step;
    previous = block;
    if (block == null) {
      return "it fails its check";
    }
    if (!block.format().hasHeader(record, block.content().code, block.sequence())) {
      return "its tag or number has bits set that should be 0";
    }
    // After a lost block, all the later ones agree with each other.
    if (before != null
        && same(before, block)
        && block.sequence() == (long) before.sequence() + step) {
      expected = (long) block.sequence() + step;
      return null;
    }
    if (model != null && !same(model, block)) {
      return "its tag differs from its neighbours'";
    }
    return block.sequence() == due
        ? null
        : "it is numbered "
            + (Integer.toUnsignedLong(block.sequence()) + 1)
            + (due < 0 ? ", after the file's last block" : " where " + (due + 1) + " is due");
  }

  private boolean opensWith(TapeRecord record) {
    return model != null
        && record.length() >= BlockFormat.HEADER_WORDS * model.format().wordBytes()
        && model.format().sequence(record) == expected;
  }

  private int fits(List<Optional<DecodedBlock>> blocks) {
    int count = 0;
    for (int i = 0; i < blocks.size(); i++) {
      long due = expected + (long) i * step;
      count += blocks.get(i).filter(block -> block.sequence() == due).isPresent() ? 1 : 0;
    }
    return count;
  }

  private static long alike(List<Optional<DecodedBlock>> blocks, DecodedBlock one) {
    return blocks.stream().flatMap(Optional::stream).filter(other -> same(one, other)).count();
  }

  private static boolean same(DecodedBlock a, DecodedBlock b) {
    return a.format().equals(b.format()) && a.content() == b.content();
  }
}
