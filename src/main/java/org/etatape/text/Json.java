package org.etatape.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a record as JSON, with no reflection and no raw control character. */
public final class Json {
  private Json() {}

  /** Writes the record indented, and ends the line. */
  public static void write(Fields record, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(new EscapingWriter(out));
    json.setIndent("  ");
    value(record, json);
    json.flush();
    out.write('\n');
  }

  /** The record on one line, safe inside a page's script element. */
  public static String compact(Fields record) {
    StringWriter out = new StringWriter();
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true);
    try {
      value(record, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void value(@Nullable Object value, JsonWriter json) throws IOException {
    if (value == null) {
      json.nullValue();
    } else if (value instanceof String text) {
      json.value(text);
    } else if (value instanceof Double number) {
      json.jsonValue(Double.isFinite(number) ? number.toString() : null);
    } else if (value instanceof Long || value instanceof Integer) {
      json.value(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      json.value(flag.booleanValue());
    } else if (value instanceof Fields record) {
      json.beginObject();
      for (Map.Entry<String, @Nullable Object> field : record.values().entrySet()) {
        value(field.getValue(), json.name(field.getKey()));
      }
      json.endObject();
    } else if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        value(item, json);
      }
      json.endArray();
    } else {
      throw new IllegalArgumentException("JSON has no form for " + value);
    }
  }
}
