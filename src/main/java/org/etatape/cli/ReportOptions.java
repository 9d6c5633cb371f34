package org.etatape.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etatape.io.InputException;
import org.etatape.io.OutputSet;
import org.etatape.text.Block;
import org.etatape.text.Markdown;
import org.etatape.text.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where a report goes, and in what form. */
final class ReportOptions {
  /** Writes one of the formats that programs read. */
  interface Data {
    void write(Writer out) throws IOException;
  }

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--csv", description = "Print CSV.")
  private boolean csv;

  @Option(names = "--markdown", description = "Print Markdown.")
  private boolean markdown;

  @Option(
      names = "--html",
      paramLabel = "OUT",
      description = "Also write a page with charts: one file that works offline.")
  private @Nullable Path html;

  boolean wantsPage() {
    return html != null;
  }

  boolean wantsMarkdown() {
    return markdown;
  }

  /** Finds what it can before a long run, not after. */
  void check(List<String> inputs) {
    if (Stream.of(json, csv, markdown, pageIsPrinted()).filter(given -> given).count() > 1) {
      throw new InputException("give only one of --json, --csv, --markdown and --html -");
    } else if (html != null) {
      checkPage(html, inputs);
    }
  }

  /** Refuses a page that could not be written, or that would replace an input. */
  static void checkPage(Path html, List<String> inputs) {
    if (isPrinted(html)) {
      return;
    }
    Path folder = html.toAbsolutePath().getParent();
    if (Files.isDirectory(html)) {
      throw new InputException("--html " + html, "it is a folder; name the file to write");
    } else if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException("--html " + html, "there is no folder " + folder);
    }
    if (InputFiles.isNamedAsProblem(html)
        || InputFiles.isNamedAsRecording(html)
        || inputs.stream().anyMatch(name -> isSame(html, name))) {
      throw new InputException(
          "--html " + html,
          "that names a problem or a recording; give the page to write, such as report.html");
    }
  }

  void deliver(CommandSpec spec, List<Block> blocks, Data asJson, Data asCsv, Supplier<String> page)
      throws IOException {
    deliver(spec, blocks, asJson, asCsv, page, Map.of());
  }

  /** The same, with other files that are written as one set with the page. */
  void deliver(
      CommandSpec spec,
      List<Block> blocks,
      Data asJson,
      Data asCsv,
      Supplier<String> page,
      Map<Path, String> others)
      throws IOException {
    deliver(
        spec,
        () -> markdown ? Markdown.of(blocks) : PlainText.of(blocks),
        asJson,
        asCsv,
        page,
        others);
  }

  /** The same, for a report that lays out its own text. */
  void deliver(
      CommandSpec spec, Supplier<String> text, Data asJson, Data asCsv, Supplier<String> page)
      throws IOException {
    deliver(spec, text, asJson, asCsv, page, Map.of());
  }

  private void deliver(
      CommandSpec spec,
      Supplier<String> text,
      Data asJson,
      Data asCsv,
      Supplier<String> page,
      Map<Path, String> others)
      throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      asJson.write(out);
    } else if (csv) {
      asCsv.write(out);
    } else if (!pageIsPrinted()) {
      out.print(text.get());
    }
    out.flush();
    Map<Path, String> files = new LinkedHashMap<>();
    if (html != null) {
      files.put(html, page.get());
    }
    files.putAll(others);
    write(spec, files);
  }

  /** Writes the page to its file, or for "-" to standard output. */
  static void writePage(CommandSpec spec, Path html, String page) {
    write(spec, Map.of(html, page));
  }

  private static void write(CommandSpec spec, Map<Path, String> files) {
    OutputSet set = new OutputSet();
    files.forEach(
        (path, text) -> {
          if (isPrinted(path)) {
            spec.commandLine().getOut().print(text);
            spec.commandLine().getOut().flush();
          } else {
            set.add(path, text);
          }
        });
    set.write();
    files.keySet().stream()
        .filter(path -> !isPrinted(path))
        .forEach(path -> Failures.tell("wrote " + path, spec.commandLine().getErr()));
  }

  /**
   * A shell command that makes the page again. The page's own name is left out of it, so that the
   * same run always gives the same bytes.
   */
  static String command(String name, List<List<String>> arguments) {
    return command(name, arguments, "report.html");
  }

  /** The same, with another name for the page. */
  static String command(String name, List<List<String>> arguments, String page) {
    return ShellCommand.of(name, arguments) + " --html " + page;
  }

  private boolean pageIsPrinted() {
    return html != null && isPrinted(html);
  }

  private static boolean isPrinted(Path html) {
    return html.toString().equals("-");
  }

  private static boolean isSame(Path page, String input) {
    try {
      return Files.exists(page) && Files.isSameFile(page, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}
