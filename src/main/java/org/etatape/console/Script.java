package org.etatape.console;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.etatape.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Commands to be run in order.
 *
 * @param lines gives each line, and then null
 * @param folder where files that it names are looked for first; null for a bundled lesson or a pipe
 */
record Script(
    String name, Supplier<@Nullable String> lines, @Nullable Path folder, boolean bundled) {
  static Script of(Path file) {
    return new Script(file.toString(), each(TextInput.lines(file)), file.getParent(), false);
  }

  static Script bundled(String name, List<String> lines) {
    return new Script(name, each(lines), null, true);
  }

  static Script of(String name, InputStream in) {
    return new Script(name, new PipedLines(name, in), null, false);
  }

  private static Supplier<@Nullable String> each(List<String> lines) {
    Iterator<String> rest = lines.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }
}
