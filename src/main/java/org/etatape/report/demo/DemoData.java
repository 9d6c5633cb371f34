package org.etatape.report.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.report.GapText;
import org.etatape.report.compare.CompareData;
import org.etatape.run.Method;
import org.etatape.run.Scenario;
import org.etatape.study.demo.Demo;
import org.etatape.study.demo.Demo.Step;
import org.etatape.text.Csv;
import org.etatape.text.Fields;

/** The demo for programs. Scripts depend on it: add at the end, and never rename or remove. */
public final class DemoData {
  private static final List<String> COLUMNS =
      Stream.of(List.of("scenario", "cutShort"), CompareData.COLUMNS)
          .flatMap(List::stream)
          .toList();

  private DemoData() {}

  public static Fields of(Demo demo) {
    Step bare = demo.step(Scenario.BARE);
    return new Fields()
        .add("problem", demo.problem().name())
        .add("finding", DemoText.finding(demo))
        .add("conclusion", (DemoText.conclusion(demo) + " " + DemoText.score(demo)).strip())
        .add("scenarios", demo.steps().stream().map(DemoData::scenario).toList())
        .add("rowRewinds", Scenario.BARE.methods().stream().map(m -> rows(bare, m)).toList());
  }

  /** A line for each run. */
  public static Csv csv(Demo demo) {
    List<Fields> lines = new ArrayList<>();
    for (Step step : demo.steps()) {
      for (Fields line : CompareData.lines(step.comparison())) {
        lines.add(
            line.add("scenario", step.scenario().label()).add("cutShort", step.wasCutShort()));
      }
    }
    return new Csv(COLUMNS, lines);
  }

  private static Fields scenario(Step step) {
    return new Fields()
        .add("name", step.scenario().label())
        .add("adds", step.scenario().adds())
        .add("rival", step.scenario().rival().label())
        .add("cutShort", step.wasCutShort())
        .add("whyRewinds", GapText.whyRewinds(step.gap()))
        .add("runs", CompareData.runs(step.comparison()));
  }

  private static Fields rows(Step step, Method method) {
    return new Fields()
        .add("method", method.label())
        .add(
            "points",
            step.rowsOf(method).curve().stream()
                .map(p -> new Fields().add("factors", p.blocks()).add("rewinds", p.rewinds()))
                .toList());
  }
}
