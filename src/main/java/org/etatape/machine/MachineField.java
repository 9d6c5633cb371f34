package org.etatape.machine;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** A line of a machine file: its name, and the values that it may take. */
public enum MachineField {
  NAME(Type.TEXT, 0, 0),
  DESCRIPTION(Type.TEXT, 0, 0),
  WORD_BITS(Type.WHOLE, 24, 64),
  CORE_WORDS(Type.WHOLE, 1, Machine.MOST_CORE_WORDS),
  ARITHMETIC(Type.FORMAT, 0, 0),
  ADD_MICROSECONDS(Type.NUMBER, 0, 1e5),
  MULTIPLY_MICROSECONDS(Type.NUMBER, 0, 1e5),
  DIVIDE_MICROSECONDS(Type.NUMBER, 0, 1e5),
  DRIVES(Type.WHOLE, 2, Machine.MOST_DRIVES),
  SPEED_IPS(Type.NUMBER, 1, 1e5),
  DENSITY_FPI(Type.NUMBER, 10, 1e6),
  FRAMES_PER_WORD(Type.WHOLE, 1, 64),
  GAP_INCHES(Type.NUMBER, 0, 100),
  START_STOP_MS(Type.NUMBER, 0, 1e4),
  REVERSAL_MS(Type.NUMBER, 0, 1e4),
  REWIND_IPS(Type.NUMBER, 1, 1e6),
  SLOW_REWIND_FEET(Type.NUMBER, 0, 1e6),
  REWIND_ORDER_MS(Type.NUMBER, 0, 1e4),
  REEL_FEET(Type.NUMBER, 0.1, 1e6),
  CAN_BACKSPACE(Type.FLAG, 0, 0),
  CAN_READ_BACKWARD(Type.FLAG, 0, 0);

  private enum Type {
    TEXT,
    WHOLE,
    NUMBER,
    FLAG,
    FORMAT
  }

  private final Type type;
  private final double least;
  private final double most;

  MachineField(Type type, double least, double most) {
    this.type = type;
    this.least = least;
    this.most = most;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The value in a file that leaves the field out. A field added after format 1 must have one. */
  Optional<String> whenAbsent() {
    return this == REWIND_ORDER_MS ? Optional.of("0") : Optional.empty();
  }

  /** Checks a value as typed and returns its standard spelling. */
  String normalize(String typed) {
    String text = type == Type.TEXT ? typed : MachineFile.unquoted(typed);
    if (text.isEmpty()) {
      throw new IllegalArgumentException(key() + " has no value");
    }
    return switch (type) {
      case TEXT -> text;
      case FORMAT -> NumberFormat.named(text).label();
      case WHOLE, NUMBER -> number(text);
      case FLAG ->
          switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> "yes";
            case "no", "false" -> "no";
            default ->
                throw new IllegalArgumentException(key() + " must be yes or no, not " + text);
          };
    };
  }

  private String number(String text) {
    double value;
    try {
      value = text.length() > 40 ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      String advice =
          text.contains(",") ? "; write a decimal point, and no separator of thousands" : "";
      throw new IllegalArgumentException(key() + " must be a number, not " + text + advice, e);
    }
    if (!(value >= least && value <= most) || (type == Type.WHOLE && value != Math.rint(value))) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s must be a %snumber from %s to %s, not %s",
              key(),
              type == Type.WHOLE ? "whole " : "",
              MachineFile.plain(least),
              MachineFile.plain(most),
              text));
    }
    return MachineFile.plain(value);
  }
}
