package org.etatape.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes a record as JSON, with no reflection and no raw control character. */
public final class Json {
  private Json() {}

  /** Writes the record indented, and ends the line. */
  public static void write(Fields record, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(new EscapingWriter(out));
    json.setIndent("  ");
    value(record, json, Double::toString);
    json.flush();
    out.write('\n');
  }

  /** The record on one line, safe inside a page's script element. */
  public static String compact(Fields record) {
    return compact(record, Double::toString);
  }

  /** The same to seven digits, which are more than a picture shows and alike in every Java. */
  public static String forDrawing(Fields record) {
    return compact(record, number -> Figures.number(number, 7));
  }

  private static String compact(Fields record, DoubleFunction<String> digits) {
    StringWriter out = new StringWriter();
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true);
    try {
      value(record, json, digits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void value(@Nullable Object value, JsonWriter json, DoubleFunction<String> digits)
      throws IOException {
    if (value == null) {
      json.nullValue();
    } else if (value instanceof String text) {
      json.value(text);
    } else if (value instanceof Double number) {
      json.jsonValue(Double.isFinite(number) ? digits.apply(number) : null);
    } else if (value instanceof Long || value instanceof Integer) {
      json.value(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      json.value(flag.booleanValue());
    } else if (value instanceof Fields record) {
      json.beginObject();
      for (Map.Entry<String, @Nullable Object> field : record.values().entrySet()) {
        value(field.getValue(), json.name(field.getKey()), digits);
      }
      json.endObject();
    } else if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        value(item, json, digits);
      }
      json.endArray();
    } else {
      throw new IllegalArgumentException("JSON has no form for " + value);
    }
  }
}
