package org.etatape.study.homework;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etatape.lp.Problem;
import org.etatape.machine.MachineField;
import org.etatape.run.Setting;
import org.etatape.run.Settings;

/** Says how one recording's problem or settings differ from those that were expected. */
public final class Differences {
  private Differences() {}

  /** The first difference. The problem's name is none, since it often comes from a file's name. */
  public static Optional<String> of(Problem found, Problem expected) {
    if (found.rowCount() != expected.rowCount() || found.columnCount() != expected.columnCount()) {
      return Optional.of("it is " + size(found) + ", not " + size(expected));
    } else if (found.maximize() != expected.maximize()) {
      return Optional.of(found.maximize() ? "it maximises" : "it minimises");
    } else if (found.constant() != expected.constant()) {
      return Optional.of("its objective has another constant");
    }
    for (int i = 0; i < found.rowCount(); i++) {
      if (!row(found, i).equals(row(expected, i))) {
        return Optional.of("row " + found.rowName(i) + " is not the same");
      }
    }
    for (int j = 0; j < found.columnCount(); j++) {
      if (!column(found, j).equals(column(expected, j))) {
        return Optional.of("column " + found.columnName(j) + " is not the same");
      }
    }
    return Optional.empty();
  }

  /** Every difference, each as in "buffers 2, not 6". */
  public static List<String> of(Settings found, Settings expected) {
    List<String> differences = new ArrayList<>();
    if (!found.machine().name().equals(expected.machine().name())) {
      add("machine", found.machine().name(), expected.machine().name(), differences);
    } else {
      for (MachineField field : MachineField.values()) {
        if (field != MachineField.DESCRIPTION) {
          add(
              field.key(),
              found.machine().value(field),
              expected.machine().value(field),
              differences);
        }
      }
    }
    for (Setting setting : Setting.values()) {
      if (found.departs(setting) || expected.departs(setting)) {
        add(setting.key(), found.get(setting), expected.get(setting), differences);
      }
    }
    return differences;
  }

  private static void add(String key, String found, String expected, List<String> differences) {
    if (!found.equals(expected)) {
      differences.add(key + " " + found + ", not " + expected);
    }
  }

  private static String size(Problem problem) {
    return problem.rowCount() + " by " + problem.columnCount();
  }

  /** Adding zero makes −0 equal to 0. */
  private static List<Object> row(Problem problem, int i) {
    return List.of(
        problem.rowName(i),
        problem.rowLower(i) + 0.0,
        problem.rowUpper(i) + 0.0,
        problem.slackCost(i) + 0.0);
  }

  private static List<Object> column(Problem problem, int j) {
    Map<Integer, Double> entries = new HashMap<>();
    for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
      entries.put(problem.entryRow(k), problem.entryValue(k));
    }
    return List.of(
        problem.columnName(j),
        problem.cost(j) + 0.0,
        problem.columnLower(j) + 0.0,
        problem.columnUpper(j) + 0.0,
        entries);
  }
}
