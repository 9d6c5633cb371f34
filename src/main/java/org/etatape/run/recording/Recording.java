package org.etatape.run.recording;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etatape.machine.Event;
import org.etatape.run.Result;

/** A finished solve with every event in it. Replaying one needs no solver. */
public final class Recording {
  private final String release;
  private final Result result;
  private final Map<Long, List<Integer>> chosenPivots;
  final EventLog log;

  Recording(String release, Result result, Map<Long, List<Integer>> chosenPivots, EventLog log) {
    this.release = release;
    this.result = result;
    this.chosenPivots = Collections.unmodifiableMap(new TreeMap<>(chosenPivots));
    this.log = log;
  }

  /** The version of etatape that did the solve. */
  public String release() {
    return release;
  }

  /** The problem, the settings, the answer and the counters at the end. */
  public Result result() {
    return result;
  }

  /** The pivots that a student picked, in order of iteration. */
  public Map<Long, List<Integer>> chosenPivots() {
    return chosenPivots;
  }

  /** The events. Neighbours are quickest to get, and only one thread may use the list. */
  public List<Event> events() {
    return log;
  }
}
