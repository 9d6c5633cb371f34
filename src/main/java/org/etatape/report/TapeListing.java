package org.etatape.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.TapeRecord;
import org.etatape.machine.tap.TapObject;
import org.etatape.machine.tap.TapReader;
import org.etatape.text.Figures;
import org.jspecify.annotations.Nullable;

/** Lists a SIMH image as it is read, so that what comes before any damage is still shown. */
public final class TapeListing {
  private static final int PREVIEW_BYTES = 10;

  /** How many of a run of marks and gaps get a line each. The rest share one. */
  private static final int MARKS_LISTED = 3;

  /** Objects read ahead: room for a series' window, with an erase gap before each block. */
  private static final int AHEAD = 2 * BlockSeries.WINDOW;

  private final PrintWriter out;
  private final boolean decode;
  private final @Nullable Problem problem;
  private final Deque<TapObject> ahead = new ArrayDeque<>();
  private final Map<TapObject.Kind, Long> unlisted = new EnumMap<>(TapObject.Kind.class);
  private long unlistedOffset;
  private long marksInRun;
  private @Nullable BlockSeries series;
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
    try {
      for (; next.isPresent() && !out.checkError(); next = reader.next()) {
        ahead.add(next.get());
        listAllBut(AHEAD, source);
      }
    } finally {
      listAllBut(0, source);
      endRun();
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

  private void listAllBut(int kept, String source) {
    while (ahead.size() > kept) {
      list(source, ahead.removeFirst());
    }
  }

  private void list(String source, TapObject object) {
    switch (object.kind()) {
      case RECORD -> record(source, object);
      case BAD_RECORD -> {
        if (series != null) {
          series.fault(null, window(object));
        }
        damage(object, "flagged as read with an error");
      }
      case MARK -> {
        marks++;
        series = null;
        marker(object);
      }
      case ERASE_GAP, PRIVATE_MARKER -> marker(object);
      case END_OF_MEDIUM -> other(object, "end of medium");
      case PRIVATE_RECORD -> other(object, "private record");
      case DESCRIPTION -> other(object, "description  " + preview(object.data()));
    }
  }

  /** The record, and those that follow it in its file as far as a series looks. */
  private List<TapeRecord> window(TapObject object) {
    List<TapeRecord> window = new ArrayList<>(List.of(object.data()));
    for (TapObject later : ahead) {
      if (later.kind() == TapObject.Kind.MARK || window.size() == BlockSeries.WINDOW) {
        break;
      } else if (later.kind() == TapObject.Kind.RECORD) {
        window.add(later.data());
      }
    }
    return window;
  }

  private void record(String source, TapObject object) {
    if (series == null) {
      series = BlockSeries.beginning(window(object), source.matches("(?s).*copy[^/]*"));
    }
    DecodedBlock block = DecodedBlock.of(object.data()).orElse(null);
    String fault = series == null ? null : series.fault(block, window(object));
    if (fault != null) {
      damage(object, fault);
    } else if (block != null) {
      if (problem != null && !block.fits(problem.rowCount(), problem.columnCount())) {
        ahead.clear();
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
    endRun();
    bytes += object.length();
    line(
        Long.toString(object.offset()),
        Long.toString(++blocks),
        Long.toString(object.length()),
        content);
  }

  private void marker(TapObject object) {
    if (++marksInRun <= MARKS_LISTED) {
      line(object, name(object.kind()));
    } else {
      unlistedOffset = unlisted.isEmpty() ? object.offset() : unlistedOffset;
      unlisted.merge(object.kind(), 1L, Long::sum);
    }
  }

  private void endRun() {
    if (!unlisted.isEmpty()) {
      List<String> counts = new ArrayList<>();
      unlisted.forEach((kind, count) -> counts.add(Figures.counted(count, "more " + name(kind))));
      line(Long.toString(unlistedOffset), "", "", String.join(", ", counts));
    }
    unlisted.clear();
    marksInRun = 0;
  }

  private static String name(TapObject.Kind marker) {
    return marker == TapObject.Kind.MARK
        ? "tape mark"
        : marker == TapObject.Kind.ERASE_GAP ? "erase gap" : "private marker";
  }

  private void other(TapObject object, String content) {
    endRun();
    line(object, content);
  }

  private void line(TapObject object, String content) {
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
