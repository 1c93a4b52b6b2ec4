package org.kakari.format.table;

import org.jspecify.annotations.Nullable;

/** Streams the rows of a table. It holds one at a time, and answers a pipe row by row. */
public abstract sealed class TableRows permits DelimitedRows, JsonRows {
  final LineQueue lines;
  private long count;

  TableRows(LineQueue lines) {
    this.lines = lines;
  }

  /** The next row, or null after the last. A malformed one comes with its problem. */
  public abstract @Nullable TableRow readAny();

  /** The next row, or null after the last. A malformed one is an error that names its line. */
  public final @Nullable TableRow read() {
    TableRow row = readAny();
    if (row != null && !row.problem().isEmpty()) {
      throw lines.error(row.line(), row.problem());
    }
    return row;
  }

  final TableRow row(int line, @Nullable String id, String text) {
    return new TableRow(++count, line, id == null ? null : id.strip(), text, "");
  }

  final TableRow badRow(LineQueue.Line first, String problem) {
    return new TableRow(++count, first.number(), null, first.text(), problem);
  }
}
