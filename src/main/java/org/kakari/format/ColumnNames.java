package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.japanese.DataFile;

/** Recognises the header of a user dictionary. */
final class ColumnNames {
  /** The columns of a dictionary that has no header. */
  static final List<String> USUAL =
      List.of("surface", "reading", "pos", "subpos", "lemma", "conjugation", "form");

  private static final Map<String, String> NAMES =
      DataFile.index(ColumnNames.class, "column-names.txt", column -> column);
  private static final String SURFACE = "surface";
  private static final String OTHER = "";

  private ColumnNames() {}

  /**
   * The columns that a row names, or null if it is no header.
   *
   * @param first whether no entry lies above it, so that one known name is evidence enough
   */
  static @Nullable List<String> of(DictionaryRow row, boolean first) {
    List<String> names = new ArrayList<>(row.cells().stream().map(ColumnNames::column).toList());
    int surface = names.indexOf(SURFACE);
    // In 単語,たんご and 名前,名前,ナマエ,名詞 a column's name is a word like any other.
    for (int i = 1; i < Math.min(3, names.size()); i++) {
      if (surface == 0 && names.get(i).equals(OTHER) && isEntrysCell(row.cell(i))) {
        return row.cell(0).equalsIgnoreCase(SURFACE) ? names : null;
      }
    }
    long named = names.stream().distinct().filter(USUAL::contains).count();
    if (surface >= 0) {
      return (named > 1 || first) && !MecabRows.isOne(row) ? names : null;
    }
    // In 製品,読み the other column holds the words. 黄泉,よみ is an entry.
    int reading = names.indexOf("reading");
    int other = names.indexOf(OTHER);
    if (!first || reading < 0 || other < 0 || row.cell(other).isEmpty()) {
      return null;
    }
    if (named == 1
        && (reading == 0 || (row.cell(reading).length() < 3 && isEntrysCell(row.cell(reading))))) {
      return null;
    }
    names.set(other, SURFACE);
    return names;
  }

  private static boolean isEntrysCell(String cell) {
    return CellText.isKana(cell) || ForeignTags.isName(cell);
  }

  private static String column(String cell) {
    String name = CellText.withoutSpaces(CellText.usualWidth(cell)).toLowerCase(Locale.ROOT);
    return NAMES.getOrDefault(name, OTHER);
  }
}
