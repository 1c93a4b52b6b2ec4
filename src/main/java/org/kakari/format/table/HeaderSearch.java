package org.kakari.format.table;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.format.table.LineQueue.Line;

/**
 * Finds the header of CSV or TSV, and with it the separator: it is the first row that names the
 * text column when it is cut at commas, tabs or semicolons. Titles above it are passed over.
 */
final class HeaderSearch {
  /** How many lines may lie above the header. */
  private static final int MAX_LINES = 100;

  /** Excel reads a first line such as {@code sep=;} as the name of the separator. */
  private static final String DECLARATION = "(?i)sep=[,;|\t]";

  /** The header, or the first row of a table that has none, and how it was cut. */
  record Found(Dialect dialect, CutRow row) {}

  private final LineQueue lines;
  private final Columns columns;

  /** The lines that were passed over, as each separator cuts them. The likeliest comes first. */
  private final Map<Dialect, List<CutRow>> passed = new LinkedHashMap<>();

  HeaderSearch(LineQueue lines, char usual, Columns columns) {
    this.lines = lines;
    this.columns = columns;
    separators(usual).forEach(c -> passed.put(new Dialect(c, false), new ArrayList<>()));
  }

  private Stream<Character> separators(char usual) {
    Line first = lines.take();
    if (first != null && first.text().matches(DECLARATION)) {
      return Stream.of(first.text().charAt(first.text().length() - 1));
    }
    lines.putBack(first == null ? List.of() : List.of(first));
    return Stream.of(usual, ',', '\t', ';').distinct();
  }

  /** Stops ahead of the row that it finds. Returns null if the input holds nothing. */
  @Nullable Found run() {
    for (int skipped = 0; skipped <= MAX_LINES; skipped++) {
      for (Map.Entry<Dialect, List<CutRow>> above : passed.entrySet()) {
        Found found = peek(above.getKey());
        if (found == null) {
          break;
        }
        if (isHeader(found, above.getValue())) {
          return found;
        }
        above.getValue().add(found.row());
      }
      if (lines.take() == null) {
        break;
      }
    }
    CutRow likeliest = likeliestHeader();
    if (likeliest != null) {
      throw missing(likeliest);
    }
    Line more = lines.take();
    if (more != null) {
      throw lines.error(more.number(), "no header is in the first " + MAX_LINES + " lines");
    }
    return null;
  }

  /** A space after each separator of the row shows that the table is padded. */
  private @Nullable Found peek(Dialect dialect) {
    CutRow row = dialect.read(lines);
    if (row == null) {
      return null;
    }
    lines.putBack(row.lines());
    if (row.width() < 2 || !row.values().stream().skip(1).allMatch(cell -> cell.startsWith(" "))) {
      return new Found(dialect, row);
    }
    Dialect padded = new Dialect(dialect.separator(), true);
    CutRow trimmed = Objects.requireNonNull(padded.read(lines));
    lines.putBack(trimmed.lines());
    return new Found(padded, trimmed);
  }

  private boolean isHeader(Found found, List<CutRow> above) {
    CutRow row = found.row();
    if (row.isBlank() || columns.textsAmong(row.values()).isEmpty()) {
      return false;
    }
    if (columns.headerless()) {
      return row.width() > 1 || nextRows().noneMatch(other -> other.width() > 1);
    }
    return !isTitle(found) && (columns.text() != null || !isData(row, above));
  }

  /** A sheet may have the title レビュー above a header with the column レビュー. */
  private boolean isTitle(Found found) {
    if (found.row().filledFrom(0) > 1) {
      return false;
    }
    List<Line> taken = new ArrayList<>();
    CutRow next = found.dialect().read(lines);
    while (next != null && (taken.isEmpty() || next.isBlank()) && taken.size() < MAX_LINES) {
      taken.addAll(next.lines());
      next = found.dialect().read(lines);
    }
    lines.putBack(next == null ? List.of() : next.lines());
    boolean title =
        nextRows()
            .anyMatch(row -> row.filledFrom(0) > 1 && !columns.textsAmong(row.values()).isEmpty());
    lines.putBack(taken);
    return title;
  }

  /** The next row, as each separator cuts it. */
  private Stream<CutRow> nextRows() {
    return passed.keySet().stream().map(this::peek).filter(Objects::nonNull).map(Found::row);
  }

  /**
   * The usual name may also be a value, as in {@code 7,text,こんにちは} under {@code id,type,body}. Such
   * a row lies under one that is as full, and does not name the id column.
   */
  private boolean isData(CutRow row, List<CutRow> above) {
    for (int i = above.size() - 1; i >= 0 && !above.get(i).isBlank(); i--) {
      if (row.filledFrom(1) > 0 && above.get(i).filledFrom(1) >= row.filledFrom(1)) {
        return columns.idsAmong(row.values()).isEmpty();
      }
    }
    return false;
  }

  /**
   * The row whose names an error lists. The table is taken to be the largest set of rows of one
   * width, and its header to be the first of its fullest rows. A header's first cell is often
   * empty, so that one does not count.
   */
  private @Nullable CutRow likeliestHeader() {
    return passed.values().stream()
        .flatMap(
            rows ->
                rows.stream()
                    .filter(row -> !row.isBlank())
                    .collect(groupingBy(CutRow::width, LinkedHashMap::new, toList()))
                    .values()
                    .stream())
        .max(comparingInt(HeaderSearch::weight))
        .map(table -> Collections.max(table, comparingInt(row -> row.filledFrom(1))))
        .orElse(null);
  }

  /** Rows of one cell are what every wrong separator gives, so any others outweigh them. */
  private static int weight(List<CutRow> table) {
    int width = table.get(0).width();
    return width > 1 ? table.size() * width : width;
  }

  private KakariException missing(CutRow row) {
    String hint = columns.headerless() ? "" : ", or by its place, as '#2', if there is no header";
    return lines.error(
        row.first().number(),
        row.problem().isEmpty() ? columns.noText(row.values()) + hint : row.problem());
  }
}
