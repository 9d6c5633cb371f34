package org.etatape.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etatape.run.Scenario;
import org.etatape.run.Setting;
import org.etatape.text.Prose;

/** How advice names a change, in the terms of the place where it is read. */
public enum Phrasing {
  COMMAND_LINE,
  CONSOLE,
  LAB;

  /** Each of these phrases can follow "try". */
  String scenario(Scenario scenario) {
    return switch (this) {
      case COMMAND_LINE -> "--scenario " + scenario.label();
      case CONSOLE -> "`set scenario " + scenario.label() + "`";
      case LAB -> "the scenario " + scenario.label();
    };
  }

  String options(Map<Setting, String> options) {
    List<String> each = new ArrayList<>();
    options.forEach(
        (option, value) ->
            each.add(
                switch (this) {
                  case COMMAND_LINE -> option.flag() + " " + value;
                  case CONSOLE -> "`set " + option.key() + " " + value + "`";
                  case LAB -> option.key() + " set to " + value;
                }));
    return this == COMMAND_LINE ? String.join(" ", each) : Prose.list(each);
  }

  String example(String name) {
    return this == CONSOLE ? "`load " + name + "`" : "the example named " + name;
  }
}
