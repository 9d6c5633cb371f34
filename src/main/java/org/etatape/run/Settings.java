package org.etatape.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.etatape.inverse.RowSource;
import org.etatape.inverse.file.Blocking;
import org.etatape.io.Internal;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.jspecify.annotations.Nullable;

/** An immutable choice of machine, method and options. */
public final class Settings {
  private static final Settings STANDARD =
      new Settings(Machine.open("standard"), new EnumMap<>(Setting.class));

  private final Machine machine;

  /** Only the options that differ from the standard. */
  private final EnumMap<Setting, String> changed;

  private Settings(Machine machine, EnumMap<Setting, String> changed) {
    this.machine = machine;
    this.changed = changed;
  }

  /** The forward method on the standard machine. */
  public static Settings standard() {
    return STANDARD;
  }

  public Settings withMachine(Machine machine) {
    return new Settings(machine, changed);
  }

  public Settings withMethod(Method method) {
    return with(Setting.METHOD, method.label());
  }

  /**
   * Sets an option by its name and value on the command line, as in {@code with("buffers", "max")}.
   * A switch takes yes or no: {@code with("overlap", "no")}.
   *
   * @throws IllegalArgumentException if either is wrong, saying what would do
   */
  public Settings with(String option, String value) {
    return with(Setting.named(option), value);
  }

  @Internal
  public Settings with(Setting setting, String value) {
    EnumMap<Setting, String> next = new EnumMap<>(changed);
    next.put(setting, setting.normalize(value.strip()));
    next.remove(setting, setting.standard());
    return new Settings(machine, next);
  }

  @Internal
  public String get(Setting setting) {
    return changed.getOrDefault(setting, setting.standard());
  }

  @Internal
  public boolean isOn(Setting setting) {
    return get(setting).equals("yes");
  }

  public Method method() {
    return Method.named(get(Setting.METHOD));
  }

  /** The machine as it was chosen, before the core and arithmetic options. */
  public Machine machine() {
    return machine;
  }

  /** The machine as it runs. */
  @Internal
  public Machine effectiveMachine() {
    Machine result = machine;
    // A multiple of the least core has no size until there is a problem.
    if (hasHardCoreLimit() && CoreMultiple.of(this).isEmpty()) {
      result = result.with(MachineField.CORE_WORDS, get(Setting.CORE));
    }
    if (changed.containsKey(Setting.ARITHMETIC)) {
      result = result.with(MachineField.ARITHMETIC, get(Setting.ARITHMETIC));
    }
    return result;
  }

  /**
   * The command-line words for every option that is not standard, apart from machine and method.
   */
  @Internal
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    for (Map.Entry<Setting, String> option : changed.entrySet()) {
      String key = option.getKey().key();
      if (option.getValue().equals("yes") || option.getValue().equals("no")) {
        words.add(option.getValue().equals("yes") ? "--" + key : "--no-" + key);
      } else if (option.getKey() != Setting.METHOD) {
        words.add("--" + key);
        words.add(option.getValue());
      }
    }
    return words;
  }

  /** The same settings with these options back at their standard values. */
  @Internal
  public Settings without(Setting... options) {
    EnumMap<Setting, String> next = new EnumMap<>(changed);
    List.of(options).forEach(next::remove);
    return new Settings(machine, next);
  }

  @Internal
  public boolean hasHardCoreLimit() {
    return changed.containsKey(Setting.CORE);
  }

  @Internal
  public Blocking blocking() {
    return new Blocking(
        get(Setting.BLOCK).equals("factor") ? Blocking.ONE_FACTOR : whole(Setting.BLOCK),
        get(Setting.BUFFERS).equals("max") ? Blocking.FILL_CORE : whole(Setting.BUFFERS),
        holdWords().orElse(Blocking.ALL_FREE_CORE));
  }

  /** How many candidates share one pass: the batch, or the classic method's candidates. */
  @Internal
  public int batch() {
    return whole(method() == Method.CLASSIC ? Setting.CANDIDATES : Setting.BATCH);
  }

  /** The words of core that may hold part of the matrix; empty for all that is left free. */
  @Internal
  public OptionalLong holdWords() {
    String hold = get(Setting.HOLD);
    return hold.equals("max") ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(hold));
  }

  /** Whether the answer is to be proved in exact arithmetic. */
  @Internal
  public boolean isExact() {
    return isOn(Setting.EXACT);
  }

  /** How the method finds rows on this machine. */
  @Internal
  public RowSource rowSource() {
    return method().rowSource(machine);
  }

  private int whole(Setting setting) {
    return Integer.parseInt(get(setting));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && machine.equals(settings.machine)
        && changed.equals(settings.changed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(machine, changed);
  }

  @Override
  public String toString() {
    return (method().label() + " on " + machine + " " + String.join(" ", arguments())).strip();
  }
}
