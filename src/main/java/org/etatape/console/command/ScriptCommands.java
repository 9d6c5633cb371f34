package org.etatape.console.command;

import java.util.List;
import org.etatape.console.Command;
import org.etatape.console.Lessons;

/** Running lessons and other scripts from the console. */
final class ScriptCommands {
  private ScriptCommands() {}

  static Command lesson() {
    return new Command(
        "lesson [NAME|NUMBER|FILE]",
        "list the guided lessons, or run one",
        "A lesson runs on a machine of its own, so whatever you have loaded is still there afterwards. Wherever it pauses, you may type commands to look around.",
        (console, words) -> {
          words.endAt(1);
          if (words.size() == 0) {
            console.io().print(Lessons.list() + "`lesson 1` starts the first.\n");
          } else {
            console.runLesson(words.get(0));
          }
        },
        (session, typed) ->
            typed.size() == 0 ? Command.join(Lessons.names(), List.of(Command.FILES)) : List.of());
  }

  static Command source() {
    return new Command(
        "source FILE",
        "run a file of commands",
        "It stops at the first that fails. A line that starts with # is a comment, and one that ends in a space and a backslash goes on in the next.",
        (console, words) -> {
          words.endAt(1);
          console.source(console.input(words.get(0)));
        },
        (session, typed) -> typed.size() == 0 ? List.of(Command.FILES) : List.of());
  }
}
