package org.etatape.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.io.Printable;
import org.etatape.lp.Problem;
import org.etatape.machine.TapeRecord;
import org.etatape.replay.DriveState;
import org.etatape.replay.Moment;

/** Names each block of a reel by what its bytes hold, such as η3, η′4–9 or the column "chair". */
final class BlockLabels {
  /** A longer ribbon has no room for names, and its blocks go by their numbers. */
  private static final int MOST_BLOCKS = 40;

  private static final int LONGEST_NAME = 12;

  private BlockLabels() {}

  static List<String> of(Problem problem, Moment now, DriveState drive) {
    List<String> labels = new ArrayList<>();
    if (drive.blocks() > MOST_BLOCKS) {
      return labels;
    }
    int factors = 0;
    for (TapeRecord record : now.reel(drive).subList(0, drive.blocks())) {
      Optional<DecodedBlock> found = DecodedBlock.of(record).filter(b -> !b.parts().isEmpty());
      if (found.isEmpty()) {
        labels.add("");
        continue;
      }
      DecodedBlock block = found.get();
      if (!block.content().holdsFactors()) {
        labels.add(vectors(problem, block));
      } else if (block.content().role().equals(drive.role())) {
        labels.add(symbol(block.content()) + range(factors + 1, factors + block.parts().size()));
        factors += (int) block.parts().stream().filter(part -> !part.continues()).count();
      } else {
        labels.add("copy " + (block.sequence() + 1));
      }
    }
    return labels;
  }

  static String symbol(Content file) {
    return file == Content.ETA ? "η" : "η′";
  }

  private static String vectors(Problem problem, DecodedBlock block) {
    boolean columns = block.content() == Content.MATRIX;
    int stored = columns ? problem.columnCount() : problem.rowCount();
    int first = block.parts().get(0).owner();
    int last = Math.min(stored - 1, block.parts().get(block.parts().size() - 1).owner());
    if (first >= stored) {
      return columns ? "I" : "−I";
    } else if (first == last) {
      return Printable.clipped(
          columns ? problem.columnName(first) : problem.rowName(first), LONGEST_NAME);
    }
    return (columns ? "cols " : "rows ") + range(first + 1, last + 1);
  }

  private static String range(int first, int last) {
    return first == last ? Integer.toString(first) : first + "–" + last;
  }
}
