package org.etatape.console;

import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that can be typed. Help and completion are made from these.
 *
 * @param usage the command's name, then its arguments
 * @param help paragraphs; a line that starts with a space is shown as it is
 */
public record Command(String usage, String summary, String help, Action action, Hints hints) {
  /** Among hints, stands for the names of files. */
  public static final String FILES = "<files>";

  /** Carries a command out. The words are those after its name. */
  public interface Action {
    void run(Interpreter console, Words words);
  }

  /** Offers words to follow those already typed after the command's name. */
  public interface Hints {
    List<String> after(Session session, Words typed);
  }

  public Command(String usage, String summary, String help, Action action) {
    this(usage, summary, help, action, (session, typed) -> List.of());
  }

  public String name() {
    return new Words(usage).get(0);
  }

  public static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
