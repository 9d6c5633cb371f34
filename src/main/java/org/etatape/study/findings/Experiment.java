package org.etatape.study.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.etatape.machine.MachineField;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Rules;
import org.etatape.study.tuning.Tuner;

/** The contests of the findings. */
public enum Experiment {
  /** The standard settings. */
  SAME_PIVOTS,
  /** The same, on drives that rewind at full speed all the way. */
  FAST_REWIND,
  NO_OVERLAP,
  BATCHES,
  /** Every method tuned within the same core, none of which may hold the matrix. */
  EQUAL_CORE_ON_TAPE,
  EQUAL_CORE,
  /** The standard settings, on the large problems. The other contests leave those out. */
  LARGE;

  public static final int BATCH = 10;
  public static final String CORE = "1.5x";

  /** The methods that need no better drive. Only they are tuned, since that is most of the work. */
  static final List<Method> FORWARD_ONLY =
      List.of(Method.FORWARD, Method.BACKWARD_REWIND, Method.BACKWARD_COPY, Method.CLASSIC);

  /** Its name in the CSV. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Rules rules() {
    Settings standard = Settings.standard();
    String batch = Integer.toString(BATCH);
    return switch (this) {
      case SAME_PIVOTS -> Rules.of(standard);
      case FAST_REWIND ->
          Rules.of(
              standard.withMachine(standard.machine().with(MachineField.SLOW_REWIND_FEET, "0")));
      case NO_OVERLAP -> Rules.of(standard.with(Setting.OVERLAP, "no"));
      case BATCHES -> Rules.of(standard.with(Setting.BATCH, batch).with(Setting.CANDIDATES, batch));
      case EQUAL_CORE_ON_TAPE -> tuned(standard.with(Setting.CORE, CORE), true);
      case EQUAL_CORE -> tuned(standard.with(Setting.CORE, CORE), false);
      case LARGE ->
          new Rules(
              standard,
              List.of(Method.FORWARD, Method.BACKWARD_REWIND, Method.BACKWARD_COPY),
              false);
    };
  }

  /** With {@code onTape}, no method may hold any of the matrix in core. */
  static Rules tuned(Settings settings, boolean onTape) {
    // The problems already keep all the host's cores busy.
    Tuner tuner = Tuner.standard().onThreads(1);
    return new Rules(
        onTape ? settings.with(Setting.HOLD, "0") : settings,
        FORWARD_ONLY,
        true,
        Optional.of(onTape ? tuner.fixing(Setting.HOLD) : tuner));
  }
}
