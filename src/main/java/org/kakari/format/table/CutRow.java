package org.kakari.format.table;

import java.util.List;
import org.kakari.format.table.LineQueue.Line;
import org.kakari.io.text.Characters;

/**
 * A row of CSV or TSV, be it a title, the header or data.
 *
 * @param lines the lines that it takes up
 * @param values its cells, or none if it has a problem
 * @param problem why it could not be cut into cells, or empty
 */
record CutRow(List<Line> lines, List<String> values, String problem) {
  Line first() {
    return lines.get(0);
  }

  int width() {
    return values.size();
  }

  /** A cell, which is empty if the row ends before it. */
  String get(int column) {
    return column < width() ? values.get(column) : "";
  }

  /** How many cells hold anything, from a column on. */
  int filledFrom(int column) {
    return (int) values.stream().skip(column).filter(cell -> !Characters.isBlank(cell)).count();
  }

  boolean isBlank() {
    return problem.isEmpty() && filledFrom(0) == 0;
  }
}
