package org.etatape.inverse.watch;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Works out the core that a run's blocks must have taken, without asking the solver. A block
 * arrives when a drive reads it or the program starts to form it. It must then stay in core until
 * the last time that its bytes are looked at or written, however the buffers are managed.
 *
 * <p>{@link WatchedLoader} makes the machine's classes call the static methods. Time is a tick that
 * advances at each arrival and each claim.
 */
public final class BlockWatch {
  /**
   * What a run's blocks took.
   *
   * @param mostWords the most that they took at once
   * @param overdraft the most by which they exceeded the core claimed for blocks; 0 if never
   */
  public record Finding(long mostWords, long overdraft) {}

  private static final int HEADER_WORDS = 3;
  private static final int FIRST_FACTOR_CODE = 2;

  private static final class Stay {
    final int from;
    int to;
    int words;
    boolean written;

    Stay(int from, int words) {
      this.from = from;
      this.words = words;
      to = from;
    }
  }

  /** A buffer that is being filled. Its block may be looked at many times before it is full. */
  private static final class Filling {
    int since = -1;
    boolean begunAgain;
    int sequence = -1;
    Stay stay;
  }

  private static BlockWatch current = new BlockWatch();

  private final IdentityHashMap<Object, Stay> latest = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Filling> fillings = new IdentityHashMap<>();
  private final List<Stay> stays = new ArrayList<>();
  private final List<Long> claimedAtTick = new ArrayList<>(List.of(0L));
  private int bufferWords;

  private BlockWatch() {}

  static Finding during(Runnable run) {
    run.run();
    return current.finding();
  }

  /** Starts afresh. A block of factors takes a whole buffer; a matrix block may be packed tight. */
  public static void start(int bufferWords) {
    current = new BlockWatch();
    current.bufferWords = bufferWords;
  }

  /** The core claimed for blocks is now so many words. */
  public static void claimed(long words) {
    current.claimedAtTick.add(words);
  }

  public static void read(Object record) {
    Stay before = current.latest.get(record);
    if (before != null) {
      current.arrive(record, new Stay(current.tick(), before.words));
    }
  }

  public static void used(Object record, boolean written) {
    Stay stay = current.latest.get(record);
    if (stay != null) {
      stay.to = current.now();
      stay.written |= written;
    }
  }

  public static void put(Object buffer, int word) {
    Filling filling = current.fillings.computeIfAbsent(buffer, key -> new Filling());
    filling.begunAgain |= word == HEADER_WORDS;
    // A block that was begun earlier and never sealed has been abandoned.
    if (filling.since < 0 || word == HEADER_WORDS) {
      filling.since = current.tick();
    }
  }

  public static void sealed(Object buffer, int words, int content, int sequence, Object record) {
    Filling filling = current.fillings.get(buffer);
    if (filling.begunAgain || filling.sequence != sequence || filling.stay.written) {
      filling.stay = new Stay(filling.since, 0);
      current.stays.add(filling.stay);
    }
    filling.stay.to = current.now();
    filling.stay.words = content >= FIRST_FACTOR_CODE ? current.bufferWords : words;
    current.latest.put(record, filling.stay);
    filling.since = -1;
    filling.begunAgain = false;
    filling.sequence = sequence;
  }

  private void arrive(Object record, Stay stay) {
    stays.add(stay);
    latest.put(record, stay);
  }

  private int now() {
    return claimedAtTick.size() - 1;
  }

  private int tick() {
    claimedAtTick.add(claimedAtTick.get(now()));
    return now();
  }

  private Finding finding() {
    long[] changes = new long[now() + 2];
    for (Stay stay : stays) {
      changes[stay.from] += stay.words;
      changes[stay.to + 1] -= stay.words;
    }
    long words = 0;
    long most = 0;
    long overdraft = 0;
    for (int tick = 0; tick <= now(); tick++) {
      words += changes[tick];
      most = Math.max(most, words);
      overdraft = Math.max(overdraft, words - claimedAtTick.get(tick));
    }
    return new Finding(most, overdraft);
  }
}
