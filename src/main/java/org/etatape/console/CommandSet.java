package org.etatape.console;

import java.util.List;
import java.util.Optional;

/** The commands that an {@link Interpreter} knows. */
public interface CommandSet {
  List<String> names();

  Optional<Command> find(String word);

  /**
   * The command with this name or abbreviation.
   *
   * @throws org.etatape.io.InputException if there is none
   */
  Command named(String word);

  /** Whether a script that shows its commands shows this one. */
  boolean isEchoed(Command command);
}
