package org.etatape.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.tuning.Tuner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Whether each method searches for its best options. It goes with {@link MachineOptions}. */
final class TuneOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--tune",
      description =
          "Let each method find its best block, buffers, hold, batch and pricing within the core"
              + " limit. Those that you give are kept.")
  private boolean tune;

  /** A silent tuner on all the host's cores, if one was asked for. */
  Optional<Tuner> tuner() {
    Tuner standard = Tuner.standard();
    return tune
        ? Optional.of(new Tuner(Set.copyOf(given()), standard.threads(), standard.progress()))
        : Optional.empty();
  }

  /**
   * The words to add to those of {@link MachineOptions}, which leave out an option that was given
   * its default. Under a tuner that is not the same as giving none.
   */
  List<String> arguments(Settings settings) {
    List<String> words = new ArrayList<>();
    if (tune) {
      words.add("--tune");
      for (Setting option : given()) {
        if (settings.get(option).equals(option.standard())) {
          words.addAll(List.of("--" + option.key(), option.standard()));
        }
      }
    }
    return words;
  }

  private List<Setting> given() {
    return Tuner.OPTIONS.stream()
        .filter(option -> spec.commandLine().getParseResult().hasMatchedOption("--" + option.key()))
        .toList();
  }
}
