package org.etatape.cli;

import java.util.Objects;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The method, for a command that runs only one. */
final class MethodOption {
  private @Nullable SettingFlag flag;

  @Spec
  void declareOn(CommandSpec spec) {
    flag = SettingFlag.declare(Setting.METHOD, spec);
  }

  boolean wasGiven() {
    return Objects.requireNonNull(flag).wasGiven();
  }

  Settings applyTo(Settings settings) {
    return Objects.requireNonNull(flag).applyTo(settings);
  }
}
