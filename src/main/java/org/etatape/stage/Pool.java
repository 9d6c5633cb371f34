package org.etatape.stage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values, so that a page holds each only once. */
final class Pool<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  int number(T value) {
    return numbers.computeIfAbsent(value, unused -> numbers.size());
  }

  List<T> values() {
    return List.copyOf(numbers.keySet());
  }
}
