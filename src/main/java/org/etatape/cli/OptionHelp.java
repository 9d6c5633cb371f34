package org.etatape.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etatape.run.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lists a command's options under headings. An option's heading follows from the mixin or the
 * {@link Setting} that declares it, and a command's own options come first.
 */
final class OptionHelp {
  private enum Heading {
    COMMON("Common options"),
    OUTPUT("Output"),
    MACHINE("The machine, its core and its tapes"),
    SIMPLEX("The simplex method"),
    ENDING("The answer, and limits on the work"),
    GENERATED("The generated problem"),
    INPUT("Reading the problem"),
    HELP("Help");

    private final String text;

    Heading(String text) {
      this.text = text;
    }
  }

  private OptionHelp() {}

  /** For this command and every command under it. */
  static void install(CommandLine line) {
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionHelp::render);
    line.getSubcommands().values().forEach(OptionHelp::install);
  }

  private static String render(Help help) {
    CommandSpec command = help.commandSpec();
    Map<Heading, List<OptionSpec>> groups = new EnumMap<>(Heading.class);
    for (OptionSpec option : command.options()) {
      if (!option.hidden()) {
        groups.computeIfAbsent(heading(command, option), key -> new ArrayList<>()).add(option);
      }
    }
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) -> {
          Help.Layout layout = help.createDefaultLayout();
          layout.addOptions(options, help.parameterLabelRenderer());
          text.append(help.createHeading("%n" + heading.text + ":%n")).append(layout);
        });
    return text.toString();
  }

  private static Heading heading(CommandSpec command, OptionSpec option) {
    if (option.usageHelp() || option.versionHelp()) {
      return Heading.HELP;
    }
    Object mixin =
        command.mixins().values().stream()
            .filter(spec -> spec.findOption(option.longestName()) != null)
            .map(CommandSpec::userObject)
            .findFirst()
            .orElse(command);
    if (mixin instanceof MachineOptions) {
      return Arrays.stream(Setting.values())
          .filter(setting -> setting.flag().equals(option.longestName()))
          .map(OptionHelp::heading)
          .findFirst()
          .orElse(Heading.MACHINE);
    } else if (mixin instanceof ReportOptions || mixin instanceof SaveOptions) {
      return Heading.OUTPUT;
    } else if (mixin instanceof InputOptions) {
      return Heading.INPUT;
    } else if (mixin instanceof RecipeOptions) {
      return Heading.GENERATED;
    }
    return mixin instanceof JobsOption ? Heading.ENDING : Heading.COMMON;
  }

  private static Heading heading(Setting setting) {
    return switch (setting.topic()) {
      case CONTEST -> Heading.COMMON;
      case MACHINE -> Heading.MACHINE;
      case SIMPLEX -> Heading.SIMPLEX;
      case ENDING -> Heading.ENDING;
    };
  }
}
