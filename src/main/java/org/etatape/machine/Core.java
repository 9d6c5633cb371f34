package org.etatape.machine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Main memory as a budget of words, from which the program draws each area by name. */
public final class Core {
  private final Map<String, Long> areas = new LinkedHashMap<>();
  private final Consumer<Event> events;
  private final boolean hardLimit;
  private final int numberWords;
  private LongConsumer makeRoom = lacking -> {};
  private long capacity;
  private long used;
  private boolean measuring;

  /** Without a hard limit, the capacity doubles whenever it must. */
  Core(long capacity, boolean hardLimit, int numberWords, Consumer<Event> events) {
    this.capacity = capacity;
    this.hardLimit = hardLimit;
    this.numberWords = numberWords;
    this.events = events;
  }

  /**
   * Lifts the limit, and adds only the words that each claim lacks. From a small start the capacity
   * therefore ends as the least that the program can do with.
   */
  public void growWordByWord() {
    measuring = true;
  }

  /** Names who is told how many words a claim lacks, and may release other areas to make room. */
  public void whenShort(LongConsumer makeRoom) {
    this.makeRoom = makeRoom;
  }

  /** Whether the capacity was given as a hard limit. */
  public boolean isLimited() {
    return hardLimit;
  }

  /** Whether the capacity is growing word by word, to find the least that serves. */
  public boolean isMeasuring() {
    return measuring;
  }

  /** Sets the size of an area. */
  public void claim(String area, long words) {
    long change = words - size(area);
    if (change == 0) {
      return;
    }
    if (change > free()) {
      makeRoom.accept(change - free());
    }
    if (measuring) {
      capacity = Math.max(capacity, used + change);
    }
    while (used + change > capacity) {
      if (hardLimit) {
        Map<String, Long> wanted = new LinkedHashMap<>(areas);
        wanted.put(area, words);
        throw new CoreExhausted(area, wanted);
      }
      capacity *= 2;
    }
    used += change;
    if (words == 0) {
      areas.remove(area);
    } else {
      areas.put(area, words);
    }
    events.accept(new CoreChange(area, words, capacity));
  }

  public void release(String area) {
    claim(area, 0);
  }

  /** Adds a vector of numbers to an area. */
  public double[] numbers(String area, int length) {
    claim(area, size(area) + (long) length * numberWords);
    return new double[length];
  }

  /** Adds a table of one-word integers to an area. */
  public int[] integers(String area, int length) {
    claim(area, size(area) + length);
    return new int[length];
  }

  public long size(String area) {
    return areas.getOrDefault(area, 0L);
  }

  public long free() {
    return capacity - used;
  }

  public long capacity() {
    return capacity;
  }

  public int numberWords() {
    return numberWords;
  }
}
