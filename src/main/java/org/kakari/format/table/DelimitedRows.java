package org.kakari.format.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.format.Excerpt;

/** The rows of CSV or TSV. */
final class DelimitedRows extends TableRows {
  /** Tells a sentence from an id or a label such as 合計. */
  private static final Pattern PROSE = Pattern.compile("[\\p{IsHiragana}。]");

  private static final int NONE = -1;

  private final Dialect dialect;
  private List<String> header = List.of();
  private int width;
  private int textColumn;
  private int idColumn = NONE;

  DelimitedRows(LineQueue lines, char usualSeparator, Columns columns) {
    super(lines);
    HeaderSearch.Found found = new HeaderSearch(lines, usualSeparator, columns).run();
    dialect = found == null ? new Dialect(usualSeparator, false) : found.dialect();
    if (found != null) {
      locate(columns, found.row());
    }
  }

  private void locate(Columns columns, CutRow first) {
    List<String> names = first.values();
    width = names.size();
    if (columns.headerless()) {
      names = IntStream.rangeClosed(1, width).mapToObj(place -> "#" + place).toList();
    } else {
      header = names;
    }
    textColumn = only(columns.textsAmong(names), first);
    List<Integer> ids = columns.idsAmong(names);
    if (!ids.isEmpty()) {
      idColumn = only(ids, first);
    } else if (columns.id() != null) {
      throw lines.error(first.first().number(), columns.noId(names));
    }
  }

  private int only(List<Integer> found, CutRow names) {
    if (found.size() > 1) {
      throw lines.error(
          names.first().number(),
          "columns %d and %d are both named %s; rename one"
              .formatted(found.get(0) + 1, found.get(1) + 1, Excerpt.of(names.get(found.get(0)))));
    }
    return found.get(0);
  }

  /** Skips the header wherever it is, since files that were joined repeat it. */
  @Override
  public @Nullable TableRow readAny() {
    for (CutRow next = dialect.read(lines); next != null; next = dialect.read(lines)) {
      String problem = problemOf(next);
      if (!problem.isEmpty()) {
        return badRow(next.first(), problem);
      }
      if (!next.isBlank() && !next.values().equals(header)) {
        String id = idColumn == NONE ? null : next.get(idColumn);
        return row(next.first().number(), id, next.get(textColumn));
      }
    }
    return null;
  }

  /**
   * A separator or a line end in a cell without quotes would cut its text short. A row that only
   * leaves out its last, empty cells is sound.
   */
  private String problemOf(CutRow row) {
    boolean spilt = row.width() <= textColumn && PROSE.matcher(row.get(0)).find();
    if (row.filledFrom(width) == 0 && !spilt) {
      return row.problem();
    }
    return "expected %d cells, but found %d in %s; put a cell that holds %s in quotes"
        .formatted(
            width,
            row.width(),
            Excerpt.of(row.first().text()),
            spilt ? "a line end" : "the separator");
  }
}
