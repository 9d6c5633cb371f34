package org.etatape.worksheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etatape.report.page.Assets;
import org.etatape.text.Table;
import org.etatape.worksheet.Part.Section;

/** Typesets a sheet or key. The page has no script, so it prints the same from any browser. */
final class SheetPage {
  private static final String TEMPLATE = "/org/etatape/worksheet/sheet.mustache";

  /** Each pattern in the ASCII text, and its typeset form, in the order in which they apply. */
  private static final List<Map.Entry<String, String>> TYPESET =
      List.of(
          Map.entry("&", "&amp;"),
          Map.entry("<=", "≤"),
          Map.entry("<", "&lt;"),
          Map.entry("(?<![a-z])-(?=\\w)|(?<= )-(?= )", "−"),
          Map.entry(" ([−+=]) ", "\u00a0$1\u00a0"),
          Map.entry(" \\* ", "·"),
          Map.entry(" / ", "/"),
          Map.entry("'", "’"),
          Map.entry("\\.\\.\\.", "…"),
          Map.entry("(?<![A-Za-z’]|\\((?=.\\)))([bceknprt])(?![\\w’])", "<i>$1</i>"),
          Map.entry("(?<=[a-z] )A\\b", "<i>A</i>"),
          Map.entry("\\beta-prime\\b", "η′"),
          Map.entry("\\beta\\b", "η"),
          Map.entry("\\b([xr])(\\d)\\b", "<i>$1</i><sub>$2</sub>"),
          Map.entry("slack:", "slack&nbsp;"),
          Map.entry("^\\[(.*)]$", "<b class=\"pivot\">$1</b>"),
          Map.entry("^-$", "–"));

  private SheetPage() {}

  static String of(String title, boolean key, List<Section> sections) {
    List<Map<String, Object>> views =
        sections.stream()
            .map(
                section ->
                    Map.<String, Object>of(
                        "heading", section.heading(),
                        "parts", section.parts().stream().map(SheetPage::view).toList()))
            .toList();
    return Assets.fill(TEMPLATE, Map.of("title", title, "key", key, "sections", views));
  }

  private static Map<String, Object> view(Part part) {
    Map<String, Object> view = new HashMap<>();
    List.of("text", "table", "room", "commands").forEach(kind -> view.put(kind, false));
    if (part instanceof Part.Text text) {
      view.put("text", typeset(text.text()));
    } else if (part instanceof Part.Grid grid) {
      view.put("table", view("grid", grid.caption(), grid.table()));
    } else if (part instanceof Part.Algebra algebra) {
      view.put("table", view("algebra", "", algebra.table()));
    } else if (part instanceof Part.Room room) {
      view.put("room", room.lines());
    } else {
      view.put("commands", ((Part.Commands) part).text());
    }
    return view;
  }

  private static Map<String, Object> view(String kind, String caption, Table table) {
    List<List<String>> rows = table.groups().get(0).rows();
    return Map.of(
        "kind", kind,
        "caption", typeset(caption),
        "headed", !table.headings().isEmpty(),
        "headings", cells(table.headings()),
        "rows", rows.stream().map(row -> Map.of("cells", cells(row))).toList());
  }

  private static List<Map<String, Object>> cells(List<String> texts) {
    return texts.stream()
        .map(
            text ->
                text.equals(Part.BLANK)
                    ? Map.<String, Object>of("blank", true, "html", "")
                    : Map.<String, Object>of("blank", false, "html", typeset(text)))
        .toList();
  }

  private static String typeset(String text) {
    String html = text;
    for (Map.Entry<String, String> rule : TYPESET) {
      html = html.replaceAll(rule.getKey(), rule.getValue());
    }
    return html;
  }
}
