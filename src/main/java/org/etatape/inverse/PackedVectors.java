package org.etatape.inverse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etatape.machine.Processor;

/**
 * The vectors of a batch for which core has no room whole. Each takes an index and a number for
 * every nonzero, or its whole length if that is less. As they fill in, those in the last places are
 * lost. The host keeps them all whole, and counts what they would take after each block of factors
 * and each pivot.
 */
final class PackedVectors {

  /** More vectors are tried than are likely to fit, since a lost one costs only its arithmetic. */
  private static final double OPTIMISM = 1.2;

  private final Processor processor;
  private final int numberWords;
  private final List<WorkVector> vectors = new ArrayList<>();

  /** What a vector has lately taken, for each side. */
  private final Map<Side, Double> usualWords = new EnumMap<>(Side.class);

  private long countedWords;
  private long countedAtAdditions;

  PackedVectors(Processor processor, int numberWords) {
    this.processor = processor;
    this.numberWords = numberWords;
  }

  void add(WorkVector vector) {
    vectors.add(vector);
  }

  void remove(WorkVector vector) {
    vectors.remove(vector);
  }

  /**
   * Loses vectors until the rest fit in so many words. Those in one place go together, and those in
   * place 0 stay, since the work area has room for them whole.
   */
  void fitInto(long room) {
    vectors.forEach(WorkVector::countEntries);
    while (countWords() > room) {
      int last = vectors.stream().mapToInt(vector -> vector.place).max().orElseThrow();
      if (last == 0) {
        return;
      }
      vectors.forEach(vector -> vector.lost = vector.place == last);
      vectors.removeIf(WorkVector::isLost);
    }
  }

  /** An addition fills in one entry at most, which often spares the host from counting again. */
  boolean mayExceed(long room) {
    long filled = processor.additions() - countedAtAdditions;
    return countedWords + filled * (1 + 2L * numberWords) > room;
  }

  /** Notes the sizes of the vectors that a pass has just found. */
  void noteSizes(Side side) {
    vectors.stream()
        .filter(vector -> vector.side == side)
        .mapToLong(vector -> words(vector, vector.count()))
        .average()
        .ifPresent(words -> usualWords.put(side, (usualWords.getOrDefault(side, 0.0) + words) / 2));
  }

  int worthTrying(Side side, long room) {
    return (int) Math.max(1, OPTIMISM * room / Math.max(1, usualWords.getOrDefault(side, 0.0)));
  }

  /** The vectors, and the ratios of the one that has most entries. */
  private long countWords() {
    long words = 0;
    long mostEntries = 0;
    for (WorkVector vector : vectors) {
      int entries = vector.entries;
      words += words(vector, entries);
      mostEntries = Math.max(mostEntries, entries);
    }
    countedWords = words + mostEntries * numberWords;
    countedAtAdditions = processor.additions();
    return countedWords;
  }

  /** The one entry more is for the unit with which a vector may restart in mid-pass. */
  private long words(WorkVector vector, int entries) {
    return Math.min((long) vector.values.length * numberWords, (entries + 1L) * (1 + numberWords));
  }
}
