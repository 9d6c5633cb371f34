package org.etatape.report.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etatape.run.Release;
import org.etatape.text.Figure;

/** A page that holds only the stage. It needs no library. */
public final class StagePage {
  /** The stage's scripts, which a report and the lab share. */
  public static final List<String> SCRIPTS =
      Stream.of(
              "dom steps schedule player drive ribbon trace curve core polygon machine finish controls stage"
                  .split(" "))
          .map(name -> "stage/" + name)
          .toList();

  public static final String STYLE = "stage/stage.css";

  private StagePage() {}

  /** The page for a stage's data. */
  public static String of(String title, Figure.Drawing stage) {
    String script =
        Assets.script(Stream.concat(SCRIPTS.stream(), Stream.of("stage/start")).toList());
    return Assets.fill(
        "stage/stage.mustache",
        Map.of(
            "title", title,
            "version", Release.version(),
            "style", Assets.text(STYLE),
            "data", stage.json(),
            "script", script,
            "digest", Assets.digest(script)));
  }
}
