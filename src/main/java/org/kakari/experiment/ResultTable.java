package org.kakari.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.kakari.format.Decimals;
import org.kakari.io.text.TextOutput;

/** A table of results, written as Markdown and as CSV. Any text in a cell stays text in both. */
public final class ResultTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d,.]*%?|-?");
  private static final Pattern MARKUP = Pattern.compile("[\\\\|<>*`\\[\\]&~]|(?<!\\w)_|_(?!\\w)");
  private static final Pattern FORMULA = Pattern.compile("[-=+@\t\r].*", Pattern.DOTALL);

  private final String name;
  private final String title;
  private final List<String> columns;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** An empty table, whose files are {@code name.md} and {@code name.csv}. */
  public ResultTable(String name, String title, String... columns) {
    this.name = name;
    this.title = title;
    this.columns = List.of(columns);
  }

  /** Adds a row. A floating-point cell gets two decimals, and is empty if it is NaN. */
  public ResultTable row(Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(
          name + " has " + columns.size() + " columns, not " + cells.length);
    }
    rows.add(Arrays.stream(cells).map(ResultTable::text).toList());
    return this;
  }

  /** Adds a Markdown paragraph under the table. */
  public ResultTable note(String paragraph) {
    notes.add(paragraph);
    return this;
  }

  /** The title, the table and its notes. */
  public String markdown() {
    StringBuilder out = new StringBuilder("### ").append(title).append("\n\n");
    out.append(markdownRow(columns));
    for (int column = 0; column < columns.size(); column++) {
      out.append(isNumeric(column) ? "|--:" : "|---");
    }
    out.append("|\n");
    rows.forEach(row -> out.append(markdownRow(row)));
    notes.forEach(note -> out.append('\n').append(note).append('\n'));
    return out.toString();
  }

  /** Writes the Markdown and CSV files into a directory. */
  public void write(Path directory) {
    TextOutput.write(directory.resolve(name + ".md"), out -> out.write(markdown()));
    TextOutput.write(directory.resolve(name + ".csv"), this::writeCsv);
  }

  private void writeCsv(Appendable out) throws IOException {
    CSVFormat.RFC4180.printRecord(out, columns.stream().map(ResultTable::inert).toArray());
    for (List<String> row : rows) {
      CSVFormat.RFC4180.printRecord(out, row.stream().map(ResultTable::inert).toArray());
    }
  }

  private boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }

  private static String text(Object cell) {
    if (cell instanceof Double || cell instanceof Float) {
      double value = ((Number) cell).doubleValue();
      return Double.isNaN(value) ? "" : Decimals.of(value, 2);
    }
    return cell.toString();
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream()
        .map(cell -> MARKUP.matcher(cell).replaceAll("\\\\$0").replaceAll("\\R", " "))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** Keeps a spreadsheet from running a cell as a formula. */
  private static String inert(String cell) {
    return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }
}
