package org.etatape.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.etatape.io.Printable;

/** Writes CSV in which a user's text stays text when a spreadsheet opens it. */
public final class Csv {
  /** A spreadsheet takes a cell that starts so for a formula, quoted or not. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[-=+@＝＋－＠]");

  /** Where the separator is a semicolon, a spreadsheet starts a new cell after each. */
  private static final Pattern AFTER_SEMICOLON =
      Pattern.compile(";(?=\"*" + FORMULA.pattern() + ")");

  private final CSVPrinter printer;

  public Csv(Writer out) throws IOException {
    printer = new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
  }

  /** Strings are guarded, and a double that is not finite leaves its cell empty. */
  public void line(List<?> cells) throws IOException {
    printer.printRecord(cells.stream().map(Csv::cell).toList());
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Figures.number(number, 15) : "";
    } else if (value instanceof String string) {
      String text = AFTER_SEMICOLON.matcher(Printable.of(string)).replaceAll(";'");
      return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
    return value.toString();
  }
}
