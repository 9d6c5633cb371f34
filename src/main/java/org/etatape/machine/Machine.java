package org.etatape.machine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etatape.io.Internal;
import org.jspecify.annotations.Nullable;

/** An immutable description of a computer and its tape drives, as a machine file gives it. */
public final class Machine {
  @Internal public static final int MOST_DRIVES = 16;
  @Internal public static final long MOST_CORE_WORDS = 1L << 30;

  private static final List<String> PRESETS =
      List.of("standard", "icl1905", "ibm7094", "ibm360-50", "pdp10");

  private final EnumMap<MachineField, String> values;
  private final EnumMap<MachineField, String> remarks;
  private final DriveModel drive;

  Machine(Map<MachineField, String> values, EnumMap<MachineField, String> remarks) {
    this.values = new EnumMap<>(values);
    this.remarks = new EnumMap<>(remarks);
    drive =
        new DriveModel(
            number(MachineField.SPEED_IPS),
            number(MachineField.DENSITY_FPI),
            (int) number(MachineField.FRAMES_PER_WORD),
            number(MachineField.GAP_INCHES),
            number(MachineField.START_STOP_MS),
            number(MachineField.REVERSAL_MS),
            number(MachineField.REWIND_IPS),
            number(MachineField.SLOW_REWIND_FEET),
            number(MachineField.REWIND_ORDER_MS),
            number(MachineField.REEL_FEET),
            value(MachineField.CAN_BACKSPACE).equals("yes"),
            value(MachineField.CAN_READ_BACKWARD).equals("yes"));
  }

  /** The names of the built-in machines. */
  public static List<String> presets() {
    return PRESETS;
  }

  /**
   * Opens a preset by its name, or else a machine file by its path.
   *
   * @throws InputException if there is neither, or the file is wrong
   */
  public static Machine open(String nameOrPath) {
    return MachineFile.open(nameOrPath);
  }

  public String name() {
    return value(MachineField.NAME);
  }

  public String description() {
    return value(MachineField.DESCRIPTION);
  }

  @Internal
  public int wordBits() {
    return (int) number(MachineField.WORD_BITS);
  }

  @Internal
  public long coreWords() {
    return (long) number(MachineField.CORE_WORDS);
  }

  @Internal
  public NumberFormat arithmetic() {
    return NumberFormat.named(value(MachineField.ARITHMETIC));
  }

  @Internal
  public int drives() {
    return (int) number(MachineField.DRIVES);
  }

  @Internal
  public DriveModel drive() {
    return drive;
  }

  @Internal
  public String value(MachineField field) {
    return Objects.requireNonNull(values.get(field));
  }

  /** The comment on the field's line: where the figure comes from. Empty if there is none. */
  @Internal
  public String remark(MachineField field) {
    return remarks.getOrDefault(field, "");
  }

  @Internal
  public boolean isEstimate(MachineField field) {
    return remark(field).startsWith("estimate");
  }

  /** This machine with one field changed, given as a machine file would give it. */
  @Internal
  public Machine with(MachineField field, String value) {
    String normal = field.normalize(value);
    if (normal.equals(value(field))) {
      return this;
    }
    EnumMap<MachineField, String> changed = new EnumMap<>(values);
    changed.put(field, normal);
    EnumMap<MachineField, String> changedRemarks = new EnumMap<>(remarks);
    changedRemarks.put(field, "changed from " + value(field));
    return new Machine(changed, changedRemarks);
  }

  /** This machine with the same drives given one more ability. */
  @Internal
  public Machine with(Ability ability) {
    return switch (ability) {
      case FORWARD_ONLY -> this;
      case BACKSPACE -> with(MachineField.CAN_BACKSPACE, "yes");
      case READ_BACKWARD -> with(MachineField.CAN_READ_BACKWARD, "yes");
    };
  }

  /** The figures that differ from those of the preset with this name, if there is one. */
  @Internal
  public Map<MachineField, String> edits() {
    Map<MachineField, String> edits = new EnumMap<>(MachineField.class);
    if (PRESETS.contains(name())) {
      edits.putAll(values);
      open(name()).values.forEach(edits::remove);
      edits.remove(MachineField.DESCRIPTION);
    }
    return edits;
  }

  double addMicros() {
    return number(MachineField.ADD_MICROSECONDS);
  }

  double multiplyMicros() {
    return number(MachineField.MULTIPLY_MICROSECONDS);
  }

  double divideMicros() {
    return number(MachineField.DIVIDE_MICROSECONDS);
  }

  private double number(MachineField field) {
    return Double.parseDouble(value(field));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine machine && values.equals(machine.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
