package org.etatape.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.io.InputException;
import org.etatape.io.Printable;
import org.etatape.io.TextInput;
import org.jspecify.annotations.Nullable;

/** The lines of one problem file that are not blank, and the errors and warnings about them. */
final class Source {
  /** The first warning of a kind stands for the rest. */
  private static final class Warning {
    final String text;
    int repeats;

    Warning(String text) {
      this.text = text;
    }
  }

  private final String name;
  private final TextInput input;
  private final Deque<Line> putBack = new ArrayDeque<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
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

  void warn(String kind, int lineNumber, String text) {
    Warning first = warnings.get(kind);
    if (first == null) {
      warnings.put(kind, new Warning(Printable.of(name + ":" + lineNumber + ": " + text)));
    } else {
      first.repeats++;
    }
  }

  boolean hasWarned(String kind) {
    return warnings.containsKey(kind);
  }

  List<String> warnings() {
    List<String> texts = new ArrayList<>();
    if (input.firstLegacyLine() > 0) {
      texts.add(
          Printable.of(name + ":" + input.firstLegacyLine())
              + ": not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
    }
    for (Warning warning : warnings.values()) {
      texts.add(
          warning.text + (warning.repeats == 0 ? "" : " (" + warning.repeats + " more like it)"));
    }
    return texts;
  }

  /** A word from the file, short enough to leave room for the rest of a message. */
  static String shown(String word) {
    return Printable.clipped(word, 60);
  }
}
