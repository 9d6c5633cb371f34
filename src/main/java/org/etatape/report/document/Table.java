package org.etatape.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rows of cells under headings. The first column names the row. */
public final class Table implements Block {
  /** Rows under one label, which may be empty. */
  public record Group(String label, List<List<String>> rows) {}

  private final String alignment;
  private final List<String> headings;
  private final List<Group> groups = new ArrayList<>();
  private boolean sortable;

  /** Takes an {@code l} or {@code r} for each column. The last letter serves for any beyond it. */
  public Table(String alignment, List<String> headings) {
    this.alignment = alignment;
    this.headings = List.copyOf(headings);
  }

  public Table(String alignment, String... headings) {
    this(alignment, List.of(headings));
  }

  /** Puts the rows that follow under this label. */
  public Table group(String label) {
    if (groups.isEmpty() || !groups.get(groups.size() - 1).label().equals(label)) {
      groups.add(new Group(label, new ArrayList<>()));
    }
    return this;
  }

  public Table row(String... cells) {
    return row(List.of(cells));
  }

  public Table row(List<String> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells + " does not fit " + headings);
    } else if (groups.isEmpty()) {
      group("");
    }
    groups.get(groups.size() - 1).rows().add(List.copyOf(cells));
    return this;
  }

  /** Lets the reader of a page sort the rows. */
  public Table sortable() {
    sortable = true;
    return this;
  }

  public boolean isSortable() {
    return sortable;
  }

  public List<String> headings() {
    return headings;
  }

  public List<Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  public boolean isRightAligned(int column) {
    return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r';
  }
}
