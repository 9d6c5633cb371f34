package org.etatape.lab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etatape.io.InputException;
import org.etatape.io.Printable;
import org.etatape.machine.Machine;
import org.etatape.run.Method;
import org.etatape.run.Scenario;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Rules;

/** The keys and values of the page's address. Anyone may have written them. */
record Link(Map<String, String> values) {
  /** These say what to show of a race, and do not change it. */
  private static final Set<String> VIEW_KEYS = Set.of("view", "tour", "pivots", "choice", "run");

  /** Any key that is not in one of the two sets names an option of the solve. */
  private static final Set<String> RACE_KEYS =
      Set.of("example", "model", "name", "scenario", "methods", "machine");

  private static final int LONGEST_WORD = 100;
  private static final int MOST_BUFFERS = 1000;

  /** From keys and values by turns. */
  static Link of(List<String> words) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int k = 0; k + 1 < words.size(); k += 2) {
      values.put(words.get(k), words.get(k + 1));
    }
    return new Link(values);
  }

  /** The value of a key that may be long. */
  Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** The value of any other key, which is short enough to be quoted in a message. */
  Optional<String> word(String key) {
    return text(key).map(Link::brief);
  }

  /** Equal for any two links to the same race. */
  Link race() {
    Map<String, String> race = new LinkedHashMap<>(values);
    race.keySet().removeAll(VIEW_KEYS);
    return new Link(race);
  }

  /**
   * The settings and the one or two methods, which mean what they mean to {@code compare}.
   *
   * @throws IllegalArgumentException if a name or a value is wrong
   */
  Rules rules() {
    Settings settings = Settings.standard().withMachine(machine());
    for (Map.Entry<String, String> option : values.entrySet()) {
      if (!VIEW_KEYS.contains(option.getKey()) && !RACE_KEYS.contains(option.getKey())) {
        settings = settings.with(brief(option.getKey()), brief(option.getValue()));
      }
    }
    String buffers = settings.get(Setting.BUFFERS);
    if (!buffers.equals("max") && Integer.parseInt(buffers) > MOST_BUFFERS) {
      throw new InputException("the lab takes up to " + MOST_BUFFERS + " buffers, or max");
    }
    Optional<Scenario> scenario = word("scenario").map(Scenario::named);
    List<Method> methods =
        word("methods")
            .or(() -> word(Setting.METHOD.key()))
            .map(names -> Arrays.stream(names.split(",", -1)).map(Method::named).toList())
            .orElse(scenario.orElse(Scenario.STANDARD).methods());
    if (methods.size() > 2) {
      throw new InputException("the lab races one or two methods. `etatape compare` races more");
    }
    return new Rules(scenario.map(settings::withScenario).orElse(settings), methods, false);
  }

  /** The settings for one of the methods to solve by itself, on drives that can run it. */
  static Settings alone(Rules rules, Method method) {
    Settings settings = rules.settings();
    return settings.withMethod(method).withMachine(settings.machine().with(rules.ability(method)));
  }

  /** Only a preset will do, since any other name would be taken for a file's. */
  private Machine machine() {
    String name = word("machine").orElse("standard");
    if (!Machine.presets().contains(name.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          name, "no such machine; the lab has " + String.join(", ", Machine.presets()) + ".");
    }
    return Machine.open(name);
  }

  private static String brief(String text) {
    return Printable.clipped(text, LONGEST_WORD);
  }
}
