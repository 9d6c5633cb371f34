package org.etatape.report.page;

import java.util.List;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.etatape.report.MachineText;
import org.etatape.run.CoreMultiple;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.text.Block;
import org.etatape.text.Table;

/** What a reader who has not met the method needs, and the terms on which figures were obtained. */
public final class Background {
  private Background() {}

  /** The machine, the assumptions and the command. The report itself names any other options. */
  public static List<Block> terms(Settings settings, String command) {
    Machine machine = settings.effectiveMachine();
    Table table = new Table("l", "part", "figures");
    table.row(
        "core",
        CoreMultiple.of(settings)
                .map(multiple -> multiple + " the least core that serves, in")
                .orElse(MachineText.words(machine.coreWords()))
            + " words of "
            + machine.wordBits()
            + " bits; "
            + machine.arithmetic().description()
            + " arithmetic");
    table.row(
        "processor",
        "add %s, multiply %s, divide %s"
            .formatted(
                field(machine, MachineField.ADD_MICROSECONDS, "µs"),
                field(machine, MachineField.MULTIPLY_MICROSECONDS, "µs"),
                field(machine, MachineField.DIVIDE_MICROSECONDS, "µs")));
    table.row(
        "reading",
        "%s at %s; between blocks %s and %s"
            .formatted(
                field(machine, MachineField.SPEED_IPS, "inches a second"),
                field(machine, MachineField.DENSITY_FPI, "frames an inch"),
                field(machine, MachineField.GAP_INCHES, "inches"),
                field(machine, MachineField.START_STOP_MS, "ms")));
    table.row(
        "rewinding",
        field(machine, MachineField.REWIND_IPS, "inches a second")
            + (machine.drive().slowRewindFeet() > 0
                ? ", but the last "
                    + field(machine, MachineField.SLOW_REWIND_FEET, "feet")
                    + " at reading speed"
                : "")
            + (machine.drive().rewindOrderMillis() > 0
                ? ", and " + field(machine, MachineField.REWIND_ORDER_MS, "ms") + " for each rewind"
                : "")
            + "; any other change of direction "
            + field(machine, MachineField.REVERSAL_MS, "ms"));
    return List.of(
        new Block.Heading(2, "The machine and the assumptions"),
        new Block.Paragraph(
            ("Machine " + machine.name() + ". " + machine.description() + ".").strip()),
        table,
        new Block.Paragraph(
            "A figure marked * is an estimate. Every method has the same machine. "
                + (settings.isOn(Setting.OVERLAP)
                    ? "The program goes on while a drive rewinds, and waits only if it needs"
                        + " that drive."
                    : "The program waits for every rewind.")
                + " That choice can change who wins. Times are simulated, and cover tape motion and"
                + " floating-point arithmetic only."),
        new Block.Paragraph("This command makes the report again:"),
        new Block.Code(command));
  }

  /** The idea, and the methods that took part. */
  public static List<Block> primer(List<Method> methods) {
    Table table = new Table("l", "method", "how it works");
    methods.forEach(method -> table.row(method.label(), method.description()));
    return List.of(
        new Block.Heading(2, "What is being compared"),
        new Block.Paragraph(
            "The simplex method solves a linear program in steps called pivots. Each needs"
                + " one column and one row of a table that is too large for the computer's core"
                + " memory, so both are worked out from a file of factors on tape, called η"
                + " (eta). The column comes from reading that file forward. The row usually"
                + " comes from reading it newest factor first (the backward transformation,"
                + " BTRAN), which a drive that only reads forward can do only by rewinding again"
                + " and again, or by keeping a reversed copy."),
        new Block.Paragraph(
            "Mezei and Szondy (1973) proposed a second file, η′, that gives the row by a"
                + " forward pass too. The price is a transposed copy of the matrix and a second"
                + " file to write. Both files grow with each pivot, until a reinversion writes"
                + " them afresh. A rewind is a return to the start of a tape, and a pass is one"
                + " run of motion for one purpose."),
        table);
  }

  private static String field(Machine machine, MachineField field, String unit) {
    return machine.value(field) + (machine.isEstimate(field) ? "* " : " ") + unit;
  }
}
