package org.etatape.report.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.text.Markdown;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** Markdown of our own writing, which is not escaped, and the pictures that it shows. */
final class Section {
  private static final int WIDTH = 120;

  private final List<String> parts = new ArrayList<>();
  private final Map<String, String> pictures = new LinkedHashMap<>();

  /** Where a picture is kept, from the folder of the page. */
  static String path(String picture) {
    return "images/findings-" + picture + ".svg";
  }

  Section heading(int level, String text) {
    parts.add("#".repeat(level) + " " + text + "\n");
    return this;
  }

  /** A paragraph of those sentences that are not empty. */
  Section say(String... sentences) {
    String text = String.join(" ", sentences);
    if (!text.isBlank()) {
      parts.add(Prose.wrap(text, WIDTH));
    }
    return this;
  }

  Section code(String command) {
    parts.add("```sh\n" + command + "\n```\n");
    return this;
  }

  Section table(Table table) {
    parts.add(Markdown.of(List.of(table)));
    return this;
  }

  Section picture(String name, String description, String svg) {
    pictures.put(path(name), svg);
    return image(description, path(name));
  }

  /** Shows a picture that is written elsewhere. */
  Section image(String description, String address) {
    parts.add("![" + description + "](" + address + ")\n");
    return this;
  }

  Map<String, String> pictures() {
    return pictures;
  }

  String markdown() {
    return String.join("\n", parts);
  }
}
