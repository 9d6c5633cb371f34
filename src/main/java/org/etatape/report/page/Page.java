package org.etatape.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etatape.io.Printable;
import org.etatape.run.Release;
import org.etatape.text.Block;
import org.etatape.text.Fields;
import org.etatape.text.Figure;
import org.etatape.text.Json;
import org.etatape.text.Table;
import org.jspecify.annotations.Nullable;

/** Puts a report, its style, its scripts and the chart library into one file. */
public final class Page {
  private static final List<String> SCRIPTS =
      List.of(
          "figure", "tables", "plot", "bars", "tapes", "lanes", "heads", "picture", "map", "start");

  private Page() {}

  /**
   * The page for these blocks, the first of which is its title.
   *
   * @param shared what several figures draw from, if anything
   */
  public static String of(List<Block> blocks, @Nullable Fields shared) {
    String library = Assets.text(Assets.D3 + "dist/d3.min.js");
    boolean staged =
        blocks.stream().anyMatch(b -> b instanceof Figure f && f.drawing().kind().equals("stage"));
    List<String> scripts = new ArrayList<>(staged ? StagePage.SCRIPTS : List.of());
    scripts.addAll(SCRIPTS);
    String script = Assets.script(scripts);
    Map<String, Object> page = new HashMap<>();
    page.put("title", Printable.of(((Block.Heading) blocks.get(0)).text()));
    page.put("blocks", blocks.stream().map(Page::view).toList());
    page.put("version", Release.version());
    page.put("style", Assets.text("page.css") + (staged ? Assets.text(StagePage.STYLE) : ""));
    page.put("shared", shared == null ? "null" : Json.forDrawing(shared));
    page.put("licence", Assets.text(Assets.D3 + "LICENSE"));
    page.put("library", library);
    page.put("script", script);
    page.put("digests", List.of(Assets.digest(library), Assets.digest(script)));
    return Assets.fill("page.mustache", page);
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
              "data", figure.drawing().json()));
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
}
