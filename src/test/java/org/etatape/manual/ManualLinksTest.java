package org.etatape.manual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link within the project leads to a file, and to a heading if it names one. */
class ManualLinksTest {
  /** A link or picture, a link's definition, or an attribute in HTML. */
  private static final Pattern LINK =
      Pattern.compile("(?:\\]\\(|^\\[[^]]+]: +|\\b(?:src|href)=\")([^\\s)\"]+)");

  private static final Pattern MENTION = Pattern.compile("\\bdocs/[a-z-]+\\.md(#[a-z0-9-]+)?");

  private static List<String> broken(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Manual.Line line : Manual.lines(page)) {
      Matcher link = LINK.matcher(line.text().replaceAll("`[^`]*`", ""));
      while (line.language() == null && link.find()) {
        if (!link.group(1).matches("[a-z]+:.*") && !resolves(page, link.group(1))) {
          broken.add("\n" + line.place() + ": " + link.group(1));
        }
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path file = parts[0].isEmpty() ? page : page.resolveSibling(decoded(parts[0]));
    return Files.exists(file)
        && (parts.length == 1
            || !file.toString().endsWith(".md")
            || anchors(file).contains(decoded(parts[1])));
  }

  private static String decoded(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }

  /** The anchors that GitHub gives to a page's headings. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (Manual.Line line : Manual.lines(page)) {
      if (line.language() == null && line.text().matches("#+ .*")) {
        String anchor =
            line.text()
                .replaceAll("^#+ +|\\]\\([^)]*\\)", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        String unique = anchor;
        for (int repeat = 1; !anchors.add(unique); repeat++) {
          unique = anchor + "-" + repeat;
        }
      }
    }
    return anchors;
  }

  @Test
  void theManualsLinksResolve() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      broken.addAll(broken(page));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void thePagesThatTheProductNamesExist() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String folder : List.of("src/main", "src/install", "examples")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          for (Matcher page = MENTION.matcher(Files.readString(file, ISO_8859_1)); page.find(); ) {
            if (!resolves(Path.of("README.md"), page.group())) {
              broken.add("\n" + file + ": " + page.group());
            }
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # The `η′` file, again
            [a](#the-η-file-again) [b](a.md#the-η-file-again) [c](https://example.org) `[d](code)`
            [e](a.md#comment) ![f](gone.svg) <img src="lost.gif">
            ```sh
            # comment
            ```
            """);

    assertThat(broken(page))
        .map(fault -> fault.substring(fault.lastIndexOf(' ') + 1))
        .containsExactly("a.md#comment", "gone.svg", "lost.gif");
  }
}
