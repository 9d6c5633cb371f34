package org.etatape.console.terminal;

import java.io.File;
import java.util.List;
import org.etatape.console.Interpreter;
import org.etatape.io.Printable;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;

/** Offers the console's own words, and the names of files where it takes one. */
final class Completion implements Completer {
  private @Nullable Interpreter console;

  void serve(Interpreter console) {
    this.console = console;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (console == null) {
      return;
    }
    Interpreter.Completions offered = console.complete(line.words().subList(0, line.wordIndex()));
    offered.words().forEach(word -> candidates.add(new Candidate(word)));
    if (offered.files()) {
      addFiles(line.word().substring(0, line.wordCursor()), candidates);
    }
  }

  private static void addFiles(String typed, List<Candidate> candidates) {
    String prefix =
        typed.substring(
            0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
    String folder =
        prefix.startsWith("~/") ? System.getProperty("user.home") + prefix.substring(1) : prefix;
    File[] files = new File(folder.isEmpty() ? "." : folder).listFiles();
    for (File file : files == null ? new File[0] : files) {
      String name = file.getName() + (file.isDirectory() ? "/" : "");
      boolean wanted = !name.startsWith(".") || typed.startsWith(prefix + ".");
      if (wanted && name.equals(Printable.of(name))) {
        candidates.add(
            new Candidate(prefix + name, name, null, null, null, null, !file.isDirectory()));
      }
    }
  }
}
