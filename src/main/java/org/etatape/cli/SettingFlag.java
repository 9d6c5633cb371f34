package org.etatape.cli;

import java.util.Locale;
import org.etatape.io.InputException;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command-line option of a {@link Setting}, whose name and help come from there. */
record SettingFlag(Setting setting, OptionSpec option) {
  static SettingFlag declare(Setting setting, CommandSpec command) {
    OptionSpec.Builder builder = OptionSpec.builder(setting.flag()).description(help(setting));
    if (setting.isSwitch()) {
      builder.type(boolean.class).initialValue(false);
    } else {
      builder.type(String.class).paramLabel(setting.placeholder());
    }
    OptionSpec option = builder.build();
    command.addOption(option);
    return new SettingFlag(setting, option);
  }

  private static String help(Setting setting) {
    String text = setting.description();
    if (setting.flag().startsWith("--no-")) {
      return "No " + text + ".";
    }
    String sentence = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
    return setting.isSwitch() ? sentence : sentence + " Default: " + setting.standard() + ".";
  }

  boolean wasGiven() {
    Object value = option.getValue();
    return value != null && !value.equals(false);
  }

  Settings applyTo(Settings settings) {
    if (!wasGiven()) {
      return settings;
    }
    String opposite = setting.standard().equals("yes") ? "no" : "yes";
    try {
      return settings.with(setting, setting.isSwitch() ? opposite : option.<String>getValue());
    } catch (IllegalArgumentException e) {
      throw new InputException(setting.flag(), String.valueOf(e.getMessage()));
    }
  }
}
