package org.etatape.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.etatape.io.InputException;
import org.etatape.run.Method;
import org.etatape.run.Scenario;
import org.etatape.run.Settings;
import org.etatape.study.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which methods race, and who chooses the pivots. */
final class ContestOptions {
  @Option(
      names = "--methods",
      paramLabel = "M,M",
      description =
          "Any of forward, backward-rewind, backward-copy, backward-backspace, backward-reverse"
              + " and classic. The first chooses the pivots. Default: all six.")
  private @Nullable String methods;

  @Option(names = "--independent", description = "Let each method choose its own pivots.")
  private boolean independent;

  Rules rules(Settings settings) {
    return rules(settings, List.of(Method.values()));
  }

  /** With these methods, unless the user named others or a scenario. */
  Rules rules(Settings settings, List<Method> byDefault) {
    List<Method> unnamed = settings.scenario().map(Scenario::methods).orElse(byDefault);
    return new Rules(settings, methods == null ? unnamed : named(methods), independent);
  }

  /** The command-line words that repeat these options. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (methods != null) {
      words.add("--methods");
      words.add(named(methods).stream().map(Method::label).collect(Collectors.joining(",")));
    }
    if (independent) {
      words.add("--independent");
    }
    return words;
  }

  private static List<Method> named(String methods) {
    try {
      return Arrays.stream(methods.split(",", -1)).map(String::strip).map(Method::named).toList();
    } catch (IllegalArgumentException e) {
      throw new InputException("--methods", String.valueOf(e.getMessage()));
    }
  }
}
