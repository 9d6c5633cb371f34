package org.etatape.console.command;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etatape.console.Command;
import org.etatape.console.ConsoleIo;
import org.etatape.console.Interpreter;
import org.etatape.console.Words;
import org.etatape.io.InputException;
import org.etatape.io.OutputException;
import org.etatape.io.Printable;
import org.etatape.text.Prose;

/** What turns a script into a lesson: talk, questions, and figures taken from the run. */
final class LessonCommands {
  /** These speak to the class, and so are not themselves shown. */
  static final Set<String> NAMES =
      Set.of("title", "say", "ask", "recall", "pause", "let", "if", "else", "quietly");

  private static final String ANSWER = "answer";

  private LessonCommands() {}

  static List<Command> all() {
    return List.of(
        new Command("title TEXT", "print a heading", "See `help say`.", LessonCommands::title),
        new Command(
            "say TEXT",
            "print a paragraph, with figures from the run",
            """
            A formula in braces gives way to its value at this point of the replay.
              say So far {rewinds:rewind}, in {seconds:time}.
              say Rows cost {100 * row.seconds / seconds} per cent of that.
            `help let` lists the figures. The other commands for lessons are title, ask, recall, pause, if, else and quietly.""",
            LessonCommands::paragraph),
        new Command(
            "ask QUESTION",
            "ask for a prediction, and wait for it",
            "The reply is kept as {answer}. Off a terminal, nothing waits.",
            LessonCommands::ask),
        new Command(
            "recall",
            "repeat the latest prediction, if one was made",
            "It goes just before the explanation.",
            LessonCommands::recall),
        new Command(
            "pause",
            "wait for Enter",
            "Commands typed at a pause act on a copy of the run, so the lesson goes on undisturbed. Off a terminal, nothing waits.",
            LessonCommands::pause),
        new Command(
            "let NAME = FORMULA",
            "keep a figure for later",
            "A formula has numbers, names and figures, with + - * / and brackets. Put spaces round a minus. A name may hide a setting's, but not a counter's.\n"
                + RunFigures.HELP,
            LessonCommands::let),
        new Command(
            "if FORMULA <|<=|=|!=|>=|> FORMULA then COMMAND",
            "run a command if the figures bear it out",
            "A lesson should draw its conclusions this way, so that it cannot contradict its run.\n  if left.seconds < right.seconds then say Forward wins.\n  else say Forward does not win.",
            LessonCommands::branch),
        new Command(
            "else COMMAND",
            "run a command if the latest `if` did not",
            "`else if` tries another condition.",
            LessonCommands::otherwise),
        new Command(
            "quietly COMMAND",
            "run a command without showing it or its output",
            "Errors are still shown.",
            (console, words) ->
                console.aside(console.session(), silent(console.io())).execute(words.from(0))));
  }

  private static void title(Interpreter console, Words words) {
    String title = Printable.of(new Formula(console).fill(words.from(0)));
    console.io().gap();
    console.io().emphasize("== " + title + " ==");
  }

  private static void paragraph(Interpreter console, Words words) {
    String text = new Formula(console).fill(words.from(0));
    console.io().gap();
    console.say(text);
    console.io().gap();
  }

  private static void ask(Interpreter console, Words words) {
    ConsoleIo io = console.io();
    String question =
        Prose.wrap("Predict: " + new Formula(console).fill(words.from(0)), io.width());
    io.gap();
    io.emphasize(question.stripTrailing());
    String answer = io.isLive() ? io.ask("Your prediction: ").strip() : "";
    if (answer.equalsIgnoreCase("q")) {
      console.quit();
    }
    console.session().values().put(ANSWER, answer);

    io.gap();
  }

  private static void recall(Interpreter console, Words words) {
    words.endAt(0);
    Object answer = console.session().values().getOrDefault(ANSWER, "");
    if (!answer.equals("")) {
      console.io().gap();
      console.say("You predicted: " + answer);
    }
  }

  private static void pause(Interpreter console, Words words) {
    words.endAt(0);
    ConsoleIo io = console.io();
    if (!io.isLive()) {
      return;
    }
    Interpreter aside = console.aside(console.session().copy(), io);
    while (true) {
      String line = io.ask("-- Enter goes on, q leaves, or type a command: ");
      if (line.isBlank()) {
        return;
      }
      try {
        aside.execute(line);
      } catch (InputException | OutputException e) {
        io.complain(String.valueOf(e.getMessage()));
      }
      if (aside.isFinished()) {
        console.quit();
        return;
      }
    }
  }

  private static void let(Interpreter console, Words words) {
    Matcher parts = Pattern.compile("([A-Za-z][\\w-]*)\\s*=(.*)").matcher(words.from(0));
    if (!parts.matches()) {
      throw new InputException(
          "expected `let NAME = FORMULA`, with a name of letters, digits and hyphens");
    } else if (RunFigures.names().contains(parts.group(1))) {
      throw new InputException(
          "'" + parts.group(1) + "' is a figure of the run; choose another name");
    }
    console.session().values().put(parts.group(1), new Formula(console).value(parts.group(2)));
  }

  private static void branch(Interpreter console, Words words) {
    console.noteCondition(attempt(console, words));
  }

  private static void otherwise(Interpreter console, Words words) {
    boolean held =
        console
            .lastCondition()
            .orElseThrow(() -> new InputException("there is no `if` before this `else`"));
    if (words.lower(0).equals("if")) {
      console.noteCondition(held || attempt(console, new Words(words.from(1))));
      return;
    }
    console.noteCondition(null);
    if (!held) {
      console.executeWithin(words.from(0));
    }
  }

  private static boolean attempt(Interpreter console, Words words) {
    int then = words.all().indexOf("then");
    if (then < 1) {
      throw new InputException("expected `if CONDITION then COMMAND`");
    }
    boolean holds = new Formula(console).holds(words.between(0, then));
    if (holds) {
      console.executeWithin(words.from(then + 1));
    }
    return holds;
  }

  private static ConsoleIo silent(ConsoleIo io) {
    return new ConsoleIo() {
      @Override
      public void print(String text) {}

      @Override
      public void complain(String message) {
        io.complain(message);
      }

      @Override
      public void progress(Supplier<String> text) {
        io.progress(text);
      }
    };
  }
}
