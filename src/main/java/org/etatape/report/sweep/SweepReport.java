package org.etatape.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.etatape.report.Figures;
import org.etatape.report.ResultText;
import org.etatape.report.compare.Wording;
import org.etatape.report.document.Block;
import org.etatape.report.document.Figure;
import org.etatape.report.document.Table;
import org.etatape.report.page.Background;
import org.etatape.report.page.Page;
import org.etatape.run.Method;
import org.etatape.study.Comparison;
import org.etatape.study.Rules;
import org.etatape.study.sweep.Parameter;
import org.etatape.study.sweep.Sweep;

/** The words, tables and charts of a sweep. */
public final class SweepReport {
  private final Sweep sweep;
  private final Rules rules;
  private final String parameter;

  public SweepReport(Sweep sweep) {
    this.sweep = sweep;
    rules = sweep.rules();
    parameter = sweep.parameter().label();
  }

  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(title(), terms()));
    blocks.addAll(figures());
    blocks.add(winners());
    blocks.add(new Block.Finding(finding()));
    return blocks;
  }

  public String page(String command) {
    List<Block> blocks = new ArrayList<>(List.of(title(), new Block.Finding(finding()), winners()));
    blocks.addAll(figures());
    blocks.add(terms());
    blocks.addAll(Background.terms(rules.settings(), command));
    blocks.addAll(Background.primer(rules.byDrive()));
    return Page.of(blocks, null);
  }

  /** Where the winner changes: in the level contest, and then among all the methods. */
  String finding() {
    List<String> sentences = new ArrayList<>();
    if (hasTwoContests()) {
      sentences.add("On the same " + levelTerms() + ", " + story(sweep.levelMethods()) + ".");
    }
    List<Method> ranked = rules.byDrive().stream().filter(this::hasFigures).toList();
    boolean all = ranked.isEmpty() || ranked.size() == rules.methods().size();
    sentences.add(
        (all ? "Among all the methods run, " : "Among the methods that have figures, ")
            + story(rules.byDrive())
            + ".");
    if (sweep.isCutShort()) {
      sentences.add("That is only as far as the iteration limit.");
    }
    if (sweep.isFlat()) {
      sentences.add("No time changes with " + parameter + ".");
    }
    return String.join(" ", sentences);
  }

  private boolean hasFigures(Method method) {
    return sweep.stops().stream().anyMatch(stop -> !Double.isNaN(stop.seconds(method)));
  }

  private String slowStretch() {
    double slowFeet = rules.settings().machine().drive().slowRewindFeet();
    return sweep.parameter() == Parameter.REWIND_SPEED && slowFeet > 0
        ? "The machine's slow last " + Figures.number(slowFeet) + " feet are left out. "
        : "";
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
        : Wording.list(names)
            + (names.size() > 1 ? " tie" : reign.shared() ? " wins or ties" : " wins");
  }

  private Block title() {
    List<Comparison> first = sweep.stops().get(0).comparisons();
    String subject =
        first.size() > 1
            ? Figures.counted(first.size(), "problem")
            : sweep.parameter().shapesProblem()
                ? "generated problems, starting with " + first.get(0).problem().name()
                : ResultText.heading(first.get(0).problem());
    return new Block.Heading(1, "Varying " + parameter + " on " + subject);
  }

  private Block terms() {
    List<String> added =
        rules.byDrive().stream().filter(rules::addsAbility).map(Method::label).toList();
    return new Block.Paragraph(
        Wording.machine(rules)
            + " From there, one thing is varied: "
            + sweep.parameter().meaning()
            + ". "
            + slowStretch()
            + Wording.pivots(rules)
            + (added.isEmpty()
                ? ""
                : " An ability was added to the drives for " + Wording.list(added) + "."));
  }

  private List<Block> figures() {
    String mean = sweep.stops().get(0).comparisons().size() > 1 ? ", as geometric means" : "";
    return List.of(
        chart("seconds", "Simulated time", "simulated seconds", Sweep.Stop::seconds),
        new Block.Paragraph(
            "Simulated seconds"
                + mean
                + ", with \"backward-\" left off the names. A dash is a method that did not"
                + " finish"
                + (sweep.isCutShort() ? " the same pivots:" : ":")),
        table(Sweep.Stop::seconds, Wording::amount),
        chart("rewinds", "Rewinds", "rewinds", Sweep.Stop::rewinds),
        new Block.Paragraph("Rewinds" + mean + ":"),
        table(Sweep.Stop::rewinds, count -> Figures.fixed(count, 0)));
  }

  private Table table(
      ToDoubleBiFunction<Sweep.Stop, Method> figure, DoubleFunction<String> format) {
    List<String> headings = new ArrayList<>(List.of(parameter));
    rules.byDrive().forEach(method -> headings.add(Wording.brief(method)));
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
      String id, String title, String axis, ToDoubleBiFunction<Sweep.Stop, Method> figure) {
    List<Sweep.Stop> stops = sweep.stops();
    List<Figure.Series> series = new ArrayList<>();
    for (Method method : rules.byDrive()) {
      List<Figure.Point> points =
          IntStream.range(0, stops.size())
              .mapToObj(i -> new Figure.Point(i, figure.applyAsDouble(stops.get(i), method), null))
              .toList();
      series.add(
          new Figure.Series(
              method.label(), Wording.colour(method), Figure.Style.LINE_AND_DOTS, points));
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
