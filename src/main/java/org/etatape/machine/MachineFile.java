package org.etatape.machine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.etatape.io.TextInput;

/** Reads and writes machine files: one {@code field = value} a line, with {@code #} comments. */
public final class MachineFile {
  private static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";

  private final String source;
  private final EnumMap<MachineField, String> values = new EnumMap<>(MachineField.class);
  private final EnumMap<MachineField, String> remarks = new EnumMap<>(MachineField.class);

  private MachineFile(String source) {
    this.source = source;
  }

  static Machine open(String nameOrPath) {
    String preset = nameOrPath.toLowerCase(Locale.ROOT);
    if (Machine.presets().contains(preset)) {
      try (InputStream in = MachineFile.class.getResourceAsStream(preset + ".machine")) {
        return parse(preset, TextInput.lines(preset, Objects.requireNonNull(in)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!new java.io.File(nameOrPath).exists()) {
      throw new InputException(
          nameOrPath,
          "no such machine or file; the presets are "
              + String.join(", ", Machine.presets())
              + "."
              + Suggestions.hint(nameOrPath, Machine.presets()));
    }
    return parse(nameOrPath, TextInput.lines(Path.of(nameOrPath)));
  }

  public static Machine parse(String source, List<String> lines) {
    return new MachineFile(source).read(lines);
  }

  /** The text of a machine file that reads back as this machine. */
  public static String write(Machine machine) {
    StringBuilder text = new StringBuilder("# An etatape machine file, for --machine.\n");
    text.append(FORMAT_KEY + " = " + FORMAT + "\n");
    for (MachineField field : MachineField.values()) {
      String line = field.key() + " = " + machine.value(field);
      String remark = machine.remark(field);
      text.append(remark.isEmpty() ? line : String.format(Locale.ROOT, "%-28s # %s", line, remark));
      text.append('\n');
    }
    return text.toString();
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private Machine read(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      try {
        readLine(lines.get(i));
      } catch (IllegalArgumentException e) {
        throw new InputException(source, i + 1, lines.get(i), String.valueOf(e.getMessage()));
      }
    }
    List<String> missing = new ArrayList<>();
    for (MachineField field : MachineField.values()) {
      if (!values.containsKey(field)) {
        missing.add(field.key());
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          source,
          "the machine file does not give "
              + String.join(", ", missing)
              + ". `etatape machines standard` prints a complete one");
    }
    return new Machine(values, remarks);
  }

  private void readLine(String line) {
    int hash = line.indexOf('#');
    String content = (hash < 0 ? line : line.substring(0, hash)).strip();
    if (content.isEmpty()) {
      return;
    }
    int equals = content.indexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException("expected 'field = value'; start a comment with #");
    }
    String key = content.substring(0, equals).strip().toLowerCase(Locale.ROOT).replace('_', '-');
    String value = content.substring(equals + 1).strip();
    if (key.equals(FORMAT_KEY)) {
      if (!value.equals(FORMAT)) {
        throw new IllegalArgumentException(
            "this etatape reads machine files of format " + FORMAT + "; it needs a newer etatape");
      }
      return;
    }
    MachineField field = field(key);
    if (values.put(field, field.normalize(value)) != null) {
      throw new IllegalArgumentException(key + " is given twice; keep one");
    }
    if (hash >= 0) {
      remarks.put(field, line.substring(hash + 1).strip());
    }
  }

  private static MachineField field(String key) {
    List<String> keys = new ArrayList<>();
    for (MachineField field : MachineField.values()) {
      if (field.key().equals(key)) {
        return field;
      }
      keys.add(field.key());
    }
    throw new IllegalArgumentException(
        "unknown field '" + key + "'." + Suggestions.hint(key, keys));
  }
}
