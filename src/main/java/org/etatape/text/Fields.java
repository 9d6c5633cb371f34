package org.etatape.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record for programs: named values, in order. {@link Json} writes all of it as an object, and
 * {@link Csv} writes the fields that its columns name.
 *
 * <p>A figure that does not exist is null or not finite. It is null in JSON, and empty in CSV.
 */
public final class Fields {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public Fields add(String name, @Nullable String value) {
    return put(name, value);
  }

  public Fields add(String name, long value) {
    return put(name, value);
  }

  public Fields add(String name, double value) {
    return put(name, Double.isFinite(value) ? value : null);
  }

  public Fields add(String name, boolean value) {
    return put(name, value);
  }

  public Fields add(String name, @Nullable Fields value) {
    return put(name, value);
  }

  /** Adds a list of strings, numbers, booleans, records or further lists. */
  public Fields add(String name, List<?> items) {
    return put(name, items);
  }

  /** Adds each field of another record. A name that is here already keeps its place. */
  public Fields addAll(Fields others) {
    values.putAll(others.values);
    return this;
  }

  /** The fields in the order in which they were first added. */
  public Map<String, @Nullable Object> values() {
    return Collections.unmodifiableMap(values);
  }

  private Fields put(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }
}
