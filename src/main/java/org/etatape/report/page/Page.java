package org.etatape.report.page;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etatape.io.Printable;
import org.etatape.report.Figures;
import org.etatape.report.document.Block;
import org.etatape.report.document.Figure;
import org.etatape.report.document.Table;
import org.etatape.run.Release;
import org.jspecify.annotations.Nullable;

/** Puts a report, its style, its scripts and the chart library into one file. */
public final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of("figure", "tables", "plot", "bars", "tapes", "lanes", "heads", "player", "start");

  /** Escapes angle brackets, so that no name can end the script element that holds it. */
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Double.class, (JsonSerializer<Double>) (value, type, context) -> brief(value))
          .create();

  private Page() {}

  /**
   * The page for these blocks, the first of which is its title.
   *
   * @param shared what several figures draw from, if anything
   */
  public static String of(List<Block> blocks, @Nullable Object shared) {
    String library = resource(D3 + "dist/d3.min.js");
    String script =
        SCRIPTS.stream()
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n", "'use strict';\n", ""));
    Map<String, Object> page = new HashMap<>();
    page.put("title", Printable.of(((Block.Heading) blocks.get(0)).text()));
    page.put("blocks", blocks.stream().map(Page::view).toList());
    page.put("version", Release.version());
    page.put("style", resource("page.css"));
    page.put("shared", GSON.toJson(shared));
    page.put("licence", resource(D3 + "LICENSE"));
    page.put("library", library);
    page.put("script", script);
    page.put("digests", List.of(digest(library), digest(script)));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource("page.mustache"))
        .execute(page);
  }

  private static Map<String, Object> view(Block block) {
    Map<String, Object> view = new HashMap<>();
    for (String kind : List.of("heading", "paragraph", "finding", "code", "table", "figure")) {
      view.put(kind, false);
    }
    if (block instanceof Block.Heading heading) {
      view.put("heading", Map.of("level", heading.level(), "text", Printable.of(heading.text())));
    } else if (block instanceof Block.Paragraph paragraph) {
      view.put("paragraph", Printable.of(paragraph.text()));
    } else if (block instanceof Block.Finding finding) {
      view.put("finding", Printable.of(finding.text()));
    } else if (block instanceof Block.Code code) {
      view.put("code", Printable.of(code.text()));
    } else if (block instanceof Table table) {
      view.put("table", view(table));
    } else if (block instanceof Figure figure) {
      view.put(
          "figure",
          Map.of(
              "id", figure.id(),
              "title", Printable.of(figure.title()),
              "caption", Printable.of(figure.caption()),
              "kind", figure.drawing().kind(),
              "data", GSON.toJson(figure.drawing())));
    }
    return view;
  }

  private static Map<String, Object> view(Table table) {
    List<Map<String, Object>> groups = new ArrayList<>();
    for (Table.Group group : table.groups()) {
      List<Map<String, Object>> rows =
          group.rows().stream()
              .map(row -> Map.<String, Object>of("cells", cells(table, row)))
              .toList();
      groups.add(Map.of("label", Printable.of(group.label()), "rows", rows));
    }
    return Map.of(
        "headings", cells(table, table.headings()),
        "width", table.headings().size(),
        "sortable", table.isSortable(),
        "groups", groups);
  }

  private static List<Map<String, Object>> cells(Table table, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            c ->
                Map.<String, Object>of(
                    "text",
                    Printable.of(texts.get(c)),
                    "class",
                    table.isRightAligned(c) ? "number" : "text"))
        .toList();
  }

  /** Seven digits are more than a picture shows, and are spelt alike by every Java version. */
  private static JsonElement brief(double value) {
    return Double.isFinite(value)
        ? JsonParser.parseString(Figures.number(value, 7))
        : JsonNull.INSTANCE;
  }

  /** The page's security policy admits its two scripts by digest, and nothing else. */
  private static String digest(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it takes a script's digest.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
