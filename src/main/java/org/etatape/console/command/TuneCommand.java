package org.etatape.console.command;

import java.util.List;
import org.etatape.console.Command;
import org.etatape.console.ConsoleIo;
import org.etatape.console.Interpreter;
import org.etatape.console.Session;
import org.etatape.console.Words;
import org.etatape.report.TuningText;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.study.tuning.Tuned;
import org.etatape.study.tuning.Tuner;

/** Searches for the options that suit the method best, and sets them. */
public final class TuneCommand {
  private static final List<String> KEYS = Tuner.OPTIONS.stream().map(Setting::key).toList();

  private TuneCommand() {}

  static Command tune() {
    return new Command(
        "tune [keep OPTION ...]",
        "find and set the method's best options within its core",
        "It tries values of "
            + String.join(", ", KEYS)
            + ", and sets the quickest. `set core` gives the limit, in words or as a multiple of"
            + " the least that serves. The solve starts afresh. `race tuned` tunes both methods.\n"
            + "  set core 1.5x\n  tune keep block",
        TuneCommand::run,
        (session, typed) -> typed.size() == 0 ? List.of("keep") : KEYS);
  }

  /** Tunes the loaded problem's method, and makes the choice the session's settings. */
  public static void tune(Interpreter console, Tuner tuner) {
    Session session = console.session();
    Tuned tuned = reporting(tuner, console.io()).tune(session.problem(), session.settings());
    SetupCommands.change(console, tuned.settings());
    session.forgetSolve();
    Result result = console.replay().timeline().result();
    console.say(TuningText.summary(tuned, result));
  }

  /** Trials run on several threads, and a terminal takes one at a time. */
  static Tuner reporting(Tuner tuner, ConsoleIo io) {
    Object lock = new Object();
    return tuner.reportingTo(
        line -> {
          synchronized (lock) {
            io.progress(() -> line + " (Ctrl-C stops)");
          }
        });
  }

  private static void run(Interpreter console, Words words) {
    Tuner tuner = Tuner.standard();
    if (words.size() > 0) {
      words.choice(0, List.of("keep"));
      for (int k = 1; k < Math.max(2, words.size()); k++) {
        tuner = tuner.fixing(Setting.named(words.choice(k, KEYS)));
      }
    }
    tune(console, tuner);
  }
}
