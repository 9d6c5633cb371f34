package org.etatape.worksheet;

import java.util.List;
import org.etatape.text.Table;

/** A piece of a sheet or key. Its text is ASCII, which {@link SheetPage} typesets. */
sealed interface Part {
  /** A cell for the student to fill. */
  String BLANK = "______";

  /** A numbered question. The problem's statement comes before them all, and has no heading. */
  record Section(String heading, List<Part> parts) {}

  record Text(String text) implements Part {}

  /** A table under a caption, which may be empty. A pivot's cell is in square brackets. */
  record Grid(String caption, Table table) implements Part {}

  /** Lines of algebra, whose terms stand under one another. */
  record Algebra(Table table) implements Part {}

  /** Room for a written answer. */
  record Room(int lines) implements Part {}

  /** Lines for a shell. */
  record Commands(String text) implements Part {}
}
