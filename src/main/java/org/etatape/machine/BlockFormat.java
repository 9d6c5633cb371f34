package org.etatape.machine;

import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * How words and numbers are laid out as the bytes of a block. A word takes whole bytes, low byte
 * first, and a number takes whole words.
 *
 * <p>A block opens with three words: a tag that describes this format and the block's content, the
 * block's sequence number in its file, and the low 24 bits of the CRC-32C of all later bytes.
 */
public record BlockFormat(int wordBytes, int numberWords, NumberFormat arithmetic) {
  public static final int HEADER_WORDS = 3;

  /** Keeps a record within the 65,535 bytes that other tape tools accept. */
  public static final int MOST_WORDS = 8000;

  private static final int MAGIC = 0xE7;
  private static final int THREE_BYTES = 0xFFFFFF;

  public static BlockFormat of(Machine machine) {
    int wordBits = machine.wordBits();
    NumberFormat arithmetic = machine.arithmetic();
    return new BlockFormat(
        (wordBits + 7) / 8, (arithmetic.bits() + wordBits - 1) / wordBits, arithmetic);
  }

  /** The format that a record's tag declares, if it has one of our tags. */
  public static Optional<BlockFormat> declaredBy(TapeRecord record) {
    if (record.length() < 3 || record.bitsAt(0, 1) != MAGIC) {
      return Optional.empty();
    }
    int tag = (int) record.bitsAt(0, 3);
    int wordBytes = tag >> 12 & 15;
    int code = tag >> 8 & 15;
    int numberWords = tag >> 16 & 15;
    NumberFormat[] formats = NumberFormat.values();
    boolean sound =
        wordBytes >= 3
            && wordBytes <= 8
            && code < formats.length
            && numberWords * wordBytes * 8 >= formats[code].bits()
            && record.length() >= HEADER_WORDS * wordBytes
            && record.length() % wordBytes == 0;
    return sound
        ? Optional.of(new BlockFormat(wordBytes, numberWords, formats[code]))
        : Optional.empty();
  }

  /**
   * Whether a record is block 0 of one of our files, perhaps damaged in its tag or in its data. A
   * tag alone is too little to go by, since another program's record may begin with the same bytes.
   */
  public static boolean resemblesFirstBlock(TapeRecord record) {
    for (int bytes = 3; bytes <= 8 && record.length() > HEADER_WORDS * bytes; bytes++) {
      if (record.bitsAt(bytes, bytes) == 0
          && new BlockFormat(bytes, 1, NumberFormat.IEEE32).checksumHolds(record)) {
        return true;
      }
    }
    return declaredBy(record)
        .filter(format -> format.hasHeader(record, format.content(record), 0))
        .map(format -> record.bitsAt(2 * format.wordBytes, format.wordBytes))
        .filter(checksum -> checksum != 0 && checksum >>> 24 == 0)
        .isPresent();
  }

  /** Whether words are the host's ints and numbers its doubles, so that loops may go direct. */
  public boolean matchesHost() {
    return wordBytes == 4 && numberWords == 2 && arithmetic == NumberFormat.IEEE64;
  }

  public int words(TapeRecord block) {
    return wordBytes == 4 ? block.length() >> 2 : block.length() / wordBytes;
  }

  public int integer(TapeRecord block, int word) {
    return wordBytes == 4 ? block.intAt(word) : (int) block.bitsAt(word * wordBytes, wordBytes);
  }

  public double number(TapeRecord block, int word) {
    return matchesHost()
        ? block.doubleAt(word)
        : arithmetic.decode(block.bitsAt(word * wordBytes, (arithmetic.bits() + 7) / 8));
  }

  /** The content code, from 0 to 15, that the block's writer gave it. */
  public int content(TapeRecord block) {
    return integer(block, 0) >> 20 & 15;
  }

  public int sequence(TapeRecord block) {
    return integer(block, 1);
  }

  public boolean checksumHolds(TapeRecord block) {
    return block.bitsAt(2 * wordBytes, wordBytes) == checksum(block.toBytes(), block.length());
  }

  /** Whether the block opens with exactly this content's tag and this number. */
  public boolean hasHeader(TapeRecord block, int content, int sequence) {
    return block.length() >= HEADER_WORDS * wordBytes
        && block.bitsAt(0, wordBytes) == tag(content)
        && block.bitsAt(wordBytes, wordBytes) == sequence;
  }

  /** Returns a block that a drive has just read, if it is whole and is the block expected. */
  public TapeRecord verified(TapeRecord block, int content, int sequence, Drive drive) {
    if (block.verifiedAs != sequence) {
      if (!hasHeader(block, content, sequence) || !(block.sealed || checksumHolds(block))) {
        throw new TapeFault(
            "block " + (sequence + 1) + " on " + drive + " is damaged: it fails its check");
      }
      block.verifiedAs = sequence;
    }
    return block;
  }

  /** The checksum of a block that has so many of these bytes. */
  int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, HEADER_WORDS * wordBytes, length - HEADER_WORDS * wordBytes);
    return (int) crc.getValue() & THREE_BYTES;
  }

  @SuppressWarnings("EnumOrdinal") // The order of the formats is part of the tape format.
  int tag(int content) {
    return MAGIC | arithmetic.ordinal() << 8 | wordBytes << 12 | numberWords << 16 | content << 20;
  }
}
