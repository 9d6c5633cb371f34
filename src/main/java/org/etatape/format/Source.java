package org.etatape.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etatape.io.InputException;
import org.etatape.io.Printable;
import org.etatape.io.TextInput;
import org.jspecify.annotations.Nullable;

/** The lines of one problem file that are not blank, and the errors and warnings about them. */
final class Source {
  /** Warnings of these kinds leave no doubt about the model itself. */
  private static final List<String> PLAIN_KINDS =
      List.of("integer", "title", "tail", "repeated name", "sense", "constant");

  private final String name;
  private final TextInput input;
  private final Deque<Line> putBack = new ArrayDeque<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private boolean interpreted;
  private String advice = "";
  private Line line = new Line(1, "");

  Source(String name, TextInput input) {
    this.name = name;
    this.input = input;
  }

  /** Moves on, or stays on the last line and returns null. */
  @Nullable Line next() {
    if (!putBack.isEmpty()) {
      line = putBack.removeFirst();
      return line;
    }
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      if (!text.isBlank()) {
        line = new Line(input.lineNumber(), text);
        return line;
      }
    }
    return null;
  }

  /** Has these lines read again. */
  void putBack(List<Line> lines) {
    putBack.addAll(lines);
  }

  /** Adds a sentence to every error from now on. */
  void adviseOnError(String sentence) {
    advice = " " + sentence;
  }

  String name() {
    return name;
  }

  /** The file's name without its folder and extensions. */
  String baseName() {
    String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    for (String extension : List.of(".gz", ".txt", ".mps", ".lp", ".ltx", ".emps", ".packed")) {
      if (base.length() > extension.length() && base.toLowerCase(Locale.ROOT).endsWith(extension)) {
        base = base.substring(0, base.length() - extension.length());
      }
    }
    return base;
  }

  Line line() {
    return line;
  }

  /** Makes an earlier line the one that messages quote, for a parser that looks ahead. */
  void pointAt(Line earlier) {
    line = earlier;
  }

  InputException error(String cause) {
    return new InputException(name, line.number(), line.text(), cause + advice);
  }

  InputException fileError(String cause) {
    return new InputException(name, cause);
  }

  void warn(String kind, String text) {
    warn(kind, line.number(), text);
  }

  /** The first warning of a kind stands for the rest. */
  void warn(String kind, int lineNumber, String text) {
    if (hasWarned(kind)) {
      repeats.put(kind, repeats.getOrDefault(kind, 0) + 1);
    } else {
      warnings.put(kind, new Warning(lineNumber, Printable.of(text)));
      interpreted |= !PLAIN_KINDS.contains(kind);
    }
  }

  boolean hasWarned(String kind) {
    return warnings.containsKey(kind);
  }

  /** Notes a reading that is right by the rules, but may surprise. */
  void interpret() {
    interpreted = true;
  }

  boolean interpreted() {
    return interpreted;
  }

  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>();
    if (input.firstLegacyLine() > 0) {
      all.add(
          new Warning(
              input.firstLegacyLine(),
              "not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8."));
    }
    warnings.forEach(
        (kind, first) ->
            all.add(
                repeats.containsKey(kind)
                    ? new Warning(
                        first.line(), first.text() + " (" + repeats.get(kind) + " more like it)")
                    : first));
    return all;
  }

  /** A word from the file, short enough to leave room for the rest of a message. */
  static String shown(String word) {
    return Printable.clipped(word, 60);
  }
}
