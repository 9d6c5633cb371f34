package org.etatape.study.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.etatape.lp.Problem;
import org.etatape.machine.MachineField;
import org.etatape.run.Settings;
import org.etatape.study.generate.Family;

/** What a sweep can vary. */
public enum Parameter {
  BUFFERS("buffers", "1,2,4,6,12,24,48,96"),
  BLOCK("words in a block", "32,64,128,256,512,1024,2048"),
  REINVERT("pivots between reinversions", "5,10,20,40,80,never,auto"),
  REWIND_SPEED("inches a second for the whole of a rewind", "37.5,75,150,300,600,1200"),
  SIZE("rows", "20,40,80,160,320"),
  SHAPE("columns to a row", "0.25,0.5,1,2,4,8,16"),
  DENSITY("share of coefficients that are not zero", "0.02,0.05,0.1,0.2,0.5,1");

  private static final double SHAPE_TOLERANCE = 0.02;

  private final String meaning;
  private final String usualValues;

  Parameter(String meaning, String usualValues) {
    this.meaning = meaning;
    this.usualValues = usualValues;
  }

  public static Parameter named(String label) {
    List<String> labels = Arrays.stream(values()).map(Parameter::label).toList();
    int index = labels.indexOf(label.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "the parameter must be one of %s, not '%s'.%s"
              .formatted(String.join(", ", labels), label, Suggestions.hint(label, labels)));
    }
    return values()[index];
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What its values count, for an axis. */
  public String meaning() {
    return meaning;
  }

  /** Separated by commas. */
  public String usualValues() {
    return usualValues;
  }

  /** Whether it belongs to a generated problem, and not to the machine or the run. */
  public boolean shapesProblem() {
    return this == SIZE || this == SHAPE || this == DENSITY;
  }

  Settings apply(Settings settings, String value) {
    try {
      return switch (this) {
        case BUFFERS, BLOCK, REINVERT -> settings.with(label(), value);
        // A slow stretch would hide the speed from every file that is short enough to sweep.
        case REWIND_SPEED ->
            settings.withMachine(
                settings
                    .machine()
                    .with(MachineField.REWIND_IPS, value)
                    .with(MachineField.SLOW_REWIND_FEET, "0"));
        case SIZE, SHAPE, DENSITY -> settings;
      };
    } catch (IllegalArgumentException e) {
      throw new InputException("--values", String.valueOf(e.getMessage()));
    }
  }

  /** Size keeps the shape, and shape keeps the rows. */
  Recipe apply(Recipe base, String value) {
    if (!shapesProblem()) {
      return base;
    } else if (this == DENSITY && base.family() == Family.TRANSPORT) {
      throw new InputException(
          "a transport problem has two nonzeros in each column, whatever the density");
    }
    double number = number(value);
    int rows = this == SIZE ? (int) number : base.rows();
    double shape = this == SHAPE ? number : base.columns() / (double) base.rows();
    int columns = (int) Math.max(1, Math.rint(rows * shape));
    return new Recipe(
        base.family(), rows, columns, this == DENSITY ? number : base.density(), base.seed());
  }

  /** The value to report for a problem made to this one. A family cannot take every shape. */
  String attained(String value, Problem problem) {
    if (this != SHAPE) {
      return value;
    }
    double shape = problem.columnCount() / (double) problem.rowCount();
    return Math.abs(shape / number(value) - 1) <= SHAPE_TOLERANCE
        ? value
        : new BigDecimal(shape, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private double number(String value) {
    double number = value.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(value) : 0;
    if (number <= 0 || (this == SIZE && number != Math.rint(number))) {
      throw new InputException(
          "--values",
          "%s must be a %snumber above 0, not '%s'"
              .formatted(label(), this == SIZE ? "whole " : "", value));
    }
    return number;
  }
}
