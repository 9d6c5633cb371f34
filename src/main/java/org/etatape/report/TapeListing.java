package org.etatape.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.TapeRecord;
import org.etatape.machine.tap.TapObject;
import org.etatape.machine.tap.TapReader;
import org.jspecify.annotations.Nullable;

/** Lists a SIMH image as it is read, so that what comes before any damage is still shown. */
public final class TapeListing {
  private static final int PREVIEW_BYTES = 10;

  private final PrintWriter out;
  private final boolean decode;
  private final @Nullable Problem problem;
  private long blocks;
  private long marks;
  private long bytes;
  private long damaged;
  private long firstDamage;
  private @Nullable BlockFormat format;

  /** With {@code decode}, every vector is printed, under the problem's names if there is one. */
  public TapeListing(PrintWriter out, boolean decode, @Nullable Problem problem) {
    this.out = out;
    this.decode = decode;
    this.problem = problem;
  }

  /**
   * Lists the whole image.
   *
   * @throws InputException naming the offset of the first damage, if there is any
   */
  public void list(String source, InputStream in) throws IOException {
    TapReader reader = new TapReader(source, in);
    Optional<TapObject> next = reader.next();
    if (next.isPresent()) {
      line("offset", "block", "bytes", "content");
    }
    for (; next.isPresent() && !out.checkError(); next = reader.next()) {
      list(source, next.get());
    }
    out.println(
        (blocks + marks == 0 ? "A blank reel: " : "\n")
            + Figures.counted(blocks, "block")
            + ", "
            + Figures.counted(marks, "tape mark")
            + ", "
            + Figures.counted(bytes, "byte")
            + " of data.");
    if (format != null) {
      out.println(
          "Written by etatape in words of "
              + format.wordBytes()
              + " bytes, with "
              + format.arithmetic().label()
              + " numbers of "
              + Figures.counted(format.numberWords(), "word")
              + ".");
    }
    if (damaged > 0) {
      throw new InputException(
          source,
          Figures.counted(damaged, "damaged block") + ", the first at offset " + firstDamage);
    }
  }

  private void list(String source, TapObject object) {
    switch (object.kind()) {
      case RECORD -> record(source, object);
      case BAD_RECORD -> damage(object, "flagged as read with an error");
      case MARK -> {
        marks++;
        other(object, "tape mark");
      }
      case ERASE_GAP -> other(object, "erase gap");
      case END_OF_MEDIUM -> other(object, "end of medium");
      case PRIVATE_MARKER -> other(object, "private marker");
      case PRIVATE_RECORD -> other(object, "private record");
      case DESCRIPTION -> other(object, "description  " + preview(object.data()));
    }
  }

  private void record(String source, TapObject object) {
    Optional<DecodedBlock> decoded = DecodedBlock.of(object.data());
    if (decoded.isPresent()) {
      DecodedBlock block = decoded.get();
      if (problem != null && !block.fits(problem.rowCount(), problem.columnCount())) {
        throw new InputException(
            source,
            "the block at offset "
                + object.offset()
                + " is from a larger problem than "
                + ResultText.heading(problem)
                + ". Give --problem the one that was solved");
      }
      format = block.format();
      block(
          object,
          block.content().role() + " " + (block.sequence() + 1L) + ": " + BlockText.summary(block));
      if (decode) {
        block
            .parts()
            .forEach(
                part ->
                    BlockText.part(block.content(), part, problem)
                        .lines()
                        .forEach(text -> line("", "", "", "  " + text)));
      }
    } else if (format != null || DecodedBlock.isOurs(object.data())) {
      damage(object, "it fails its check");
    } else {
      block(object, preview(object.data()));
    }
  }

  private void damage(TapObject object, String cause) {
    if (damaged++ == 0) {
      firstDamage = object.offset();
    }
    block(object, "DAMAGED: " + cause);
  }

  private void block(TapObject object, String content) {
    bytes += object.length();
    line(
        Long.toString(object.offset()),
        Long.toString(++blocks),
        Long.toString(object.length()),
        content);
  }

  private void other(TapObject object, String content) {
    line(
        Long.toString(object.offset()),
        "",
        object.length() == 0 ? "" : Long.toString(object.length()),
        content);
  }

  private void line(String offset, String block, String length, String content) {
    out.println(String.format(Locale.ROOT, "%9s %6s %6s  %s", offset, block, length, content));
  }

  private static String preview(TapeRecord record) {
    StringBuilder hex = new StringBuilder();
    StringBuilder text = new StringBuilder();
    for (byte b : Arrays.copyOf(record.toBytes(), Math.min(PREVIEW_BYTES, record.length()))) {
      hex.append(String.format(Locale.ROOT, "%02x ", b));
      text.append(b >= ' ' && b <= '~' ? (char) b : '.');
    }
    return hex + " |" + text + "|";
  }
}
