package org.etatape.report.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.etatape.report.GapText;
import org.etatape.report.compare.WhyRewinds;
import org.etatape.report.compare.Wording;
import org.etatape.report.page.Background;
import org.etatape.report.page.Page;
import org.etatape.run.Method;
import org.etatape.study.Contrast;
import org.etatape.study.Ratios;
import org.etatape.study.Rules;
import org.etatape.study.sweep.Sweep;
import org.etatape.text.Block;
import org.etatape.text.Figure;
import org.etatape.text.Figures;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** The words, tables and charts of a sweep. */
public final class SweepReport {
  private final Sweep sweep;
  private final Rules rules;
  private final String parameter;
  private final SweepWording wording;

  public SweepReport(Sweep sweep) {
    this.sweep = sweep;
    rules = sweep.rules();
    parameter = sweep.parameter().label();
    wording = new SweepWording(List.of(sweep.parameter()), sweep.subject(), rules, sweep.stops());
  }

  /** Rewinds come first, and then the times, each with its conclusion below it. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(title(), new Block.Paragraph(GapText.PREMISE)));
    blocks.addAll(rewinds());
    whyRewinds().map(Block.Paragraph::new).ifPresent(blocks::add);
    blocks.addAll(times());
    blocks.add(new Block.Finding(finding()));
    blocks.add(wording.terms());
    return blocks;
  }

  public String page(String command) {
    List<Block> blocks = new ArrayList<>(List.of(title()));
    whyRewinds().map(Block.Finding::new).ifPresent(blocks::add);
    blocks.add(new Block.Paragraph(wording.methods()));
    blocks.addAll(rewinds());
    blocks.add(new Block.Heading(2, "Who was quickest"));
    blocks.add(new Block.Finding(finding()));
    blocks.addAll(times());
    blocks.add(wording.terms());
    blocks.addAll(Background.terms(rules.settings(), command));
    blocks.addAll(Background.primer(rules.byDrive()));
    return Page.of(blocks, null);
  }

  /** What the figures alone would hide, for those who see no sentences. */
  public List<String> warnings() {
    return wording.densityFloor();
  }

  /** Where the winner changes: in the level contest, and then among all the methods. */
  String finding() {
    List<String> sentences = new ArrayList<>();
    if (hasTwoContests()) {
      sentences.add("On the same " + levelTerms() + ", " + story(sweep.levelMethods()) + ".");
    }
    List<String> gaps = gaps();
    sentences.add(
        (gaps.isEmpty() ? "Among all the methods run, " : "Among the methods that have figures, ")
            + story(rules.byDrive())
            + ".");
    if (!gaps.isEmpty()) {
      sentences.add("There are no figures for " + String.join(", nor for ", gaps) + ".");
    }
    sentences.addAll(wording.caveats());
    if (sweep.isFlat()) {
      sentences.add("No time changes with " + parameter + ".");
    }
    return String.join(" ", sentences);
  }

  /** The methods that are missing from a contest that had a winner, and at which values. */
  private List<String> gaps() {
    List<Sweep.Stop> won =
        sweep.stops().stream().filter(stop -> !stop.winners(rules.byDrive()).isEmpty()).toList();
    Map<List<String>, List<String>> missingAt = new LinkedHashMap<>();
    for (Method method : rules.byDrive()) {
      List<String> values =
          won.stream().filter(s -> Double.isNaN(s.seconds(method))).map(Sweep.Stop::value).toList();
      if (!values.isEmpty()) {
        missingAt.computeIfAbsent(values, key -> new ArrayList<>()).add(method.label());
      }
    }
    List<String> gaps = new ArrayList<>();
    missingAt.forEach(
        (values, methods) ->
            gaps.add(
                Prose.list(methods)
                    + " at "
                    + (values.size() == sweep.stops().size() ? "any value" : Prose.list(values))));
    return gaps;
  }

  private boolean hasTwoContests() {
    int level = sweep.levelMethods().size();
    return level > 1 && level < rules.methods().size();
  }

  private String levelTerms() {
    return rules.independent() ? "drives" : "pivots and drives";
  }

  private String story(List<Method> methods) {
    List<Sweep.Reign> reigns = sweep.reigns(methods);
    if (reigns.size() == 1) {
      return who(reigns.get(0)) + " at every value tried";
    }
    List<String> parts = new ArrayList<>();
    for (Sweep.Reign reign : reigns) {
      String name = parts.isEmpty() ? parameter + " " : "";
      boolean single = reign.first().equals(reign.last());
      parts.add(who(reign) + " at " + name + reign.first() + (single ? "" : " to " + reign.last()));
    }
    long winners =
        reigns.stream().map(Sweep.Reign::winners).filter(w -> !w.isEmpty()).distinct().count();
    return (winners > 1 ? "the winner changes: " : "") + String.join("; ", parts);
  }

  private static String who(Sweep.Reign reign) {
    List<String> names = reign.winners().stream().map(Method::label).toList();
    return names.isEmpty()
        ? "none finishes"
        : Prose.list(names)
            + (names.size() > 1 ? " tie" : reign.shared() ? " wins or ties" : " wins");
  }

  private Block title() {
    return new Block.Heading(1, "Varying " + parameter + " on " + wording.problems());
  }

  private List<Block> rewinds() {
    return List.of(
        chart(
            "rewinds",
            "Rewinds",
            "rewinds",
            Sweep.Stop::rewinds,
            wording.pair().map(WhyRewinds::pair).orElse(rules.methods())),
        new Block.Paragraph(
            "Rewinds"
                + wording.asMeans()
                + ", with a dash for any method that did not finish"
                + (wording.isCutShort() ? " the same pivots:" : ":")),
        table(Sweep.Stop::rewinds, count -> Figures.fixed(count, 0)));
  }

  private List<Block> times() {
    return List.of(
        chart(
            "seconds", "Simulated time", "simulated seconds", Sweep.Stop::seconds, rules.methods()),
        new Block.Paragraph("Simulated seconds" + wording.asMeans() + ":"),
        table(Sweep.Stop::seconds, Figures::amount),
        winners());
  }

  /** The ratio of rewinds over each run of values that have the same chief cause. */
  private Optional<String> whyRewinds() {
    List<Sweep.Stop> stops = sweep.stops();
    List<WhyRewinds> pairs =
        stops.stream().flatMap(stop -> WhyRewinds.of(rules, stop.comparisons()).stream()).toList();
    List<String> parts = new ArrayList<>();
    for (int from = 0, to; from < pairs.size(); from = to) {
      Optional<Contrast.Cause> cause = pairs.get(from).cause();
      to = from + 1;
      while (to < pairs.size() && pairs.get(to).cause().equals(cause)) {
        to++;
      }
      if (cause.isPresent()) {
        DoubleSummaryStatistics ratios =
            pairs.subList(from, to).stream().mapToDouble(WhyRewinds::ratio).summaryStatistics();
        parts.add(
            "%s times%s at %s%s, where %s"
                .formatted(
                    span(Figures.ratio(ratios.getMin()), Figures.ratio(ratios.getMax())),
                    parts.isEmpty() ? " the rewinds of " + rules.baseline().label() : "",
                    parts.isEmpty() ? parameter + " " : "",
                    span(stops.get(from).value(), stops.get(to - 1).value()),
                    GapText.cause(cause.get())));
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    String reversal = wording.pair().flatMap(WhyRewinds::reversal).map(s -> " " + s).orElse("");
    return Optional.of(
        lead(pairs)
            + " "
            + pairs.get(0).rival().label()
            + " makes "
            + String.join("; ", parts)
            + "."
            + reversal
            + wording.advice());
  }

  /** Who rewinds more, before the figures. */
  private String lead(List<WhyRewinds> pairs) {
    Ratios ratios = Ratios.of(pairs, WhyRewinds::ratio);
    String base = pairs.get(0).base().label();
    String rival = pairs.get(0).rival().label();
    if (ratios.above() == 0 && ratios.below() == 0) {
      return base + " and " + rival + " rewind equally often.";
    }
    int count = Math.max(ratios.above(), ratios.below());
    return "%s rewinds more than %s at %s tried."
        .formatted(
            count == ratios.above() ? rival : base,
            count == ratios.above() ? base : rival,
            count == pairs.size() ? "every value" : count + " of the " + pairs.size() + " values");
  }

  private static String span(String first, String last) {
    return first.equals(last) ? first : first + " to " + last;
  }

  private Table table(
      ToDoubleBiFunction<Sweep.Stop, Method> figure, DoubleFunction<String> format) {
    List<String> headings = new ArrayList<>(List.of(parameter));
    rules.byDrive().forEach(method -> headings.add(method.label()));
    Table table = new Table("lr", headings);
    for (Sweep.Stop stop : sweep.stops()) {
      List<String> cells = new ArrayList<>(List.of(stop.value()));
      rules.byDrive().forEach(m -> cells.add(format.apply(figure.applyAsDouble(stop, m))));
      table.row(cells);
    }
    return table;
  }

  private Table winners() {
    Table table =
        hasTwoContests()
            ? new Table("l", parameter, "fastest on the same " + levelTerms(), "fastest of all")
            : new Table("l", parameter, "fastest");
    for (Sweep.Stop stop : sweep.stops()) {
      List<String> cells = new ArrayList<>(List.of(stop.value()));
      if (hasTwoContests()) {
        cells.add(cell(stop.winners(sweep.levelMethods())));
      }
      cells.add(cell(stop.winners(rules.byDrive())));
      table.row(cells);
    }
    return table;
  }

  private static String cell(List<Method> winners) {
    return winners.isEmpty()
        ? "-"
        : winners.get(0).label() + (winners.size() > 1 ? " (tie of " + winners.size() + ")" : "");
  }

  private Figure chart(
      String id,
      String title,
      String axis,
      ToDoubleBiFunction<Sweep.Stop, Method> figure,
      List<Method> shown) {
    List<Sweep.Stop> stops = sweep.stops();
    List<Figure.Series> series = new ArrayList<>();
    for (Method method : rules.byDrive()) {
      List<Figure.Point> points =
          IntStream.range(0, stops.size())
              .mapToObj(i -> new Figure.Point(i, figure.applyAsDouble(stops.get(i), method), null))
              .toList();
      series.add(
          new Figure.Series(
              method.label(),
              Wording.colour(method),
              Figure.Style.LINE_AND_DOTS,
              points,
              List.of(),
              shown.contains(method)));
    }
    return new Figure(
        id,
        title + " against " + parameter,
        "Lower is better. The values tried are evenly spaced, and the vertical axis is"
            + " logarithmic.",
        new Figure.Plot(
            new Figure.Axis(sweep.parameter().meaning(), false),
            new Figure.Axis(axis, true),
            sweep.values(),
            "",
            series));
  }
}
