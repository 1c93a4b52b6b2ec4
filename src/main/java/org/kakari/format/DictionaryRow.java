package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextInput;

/**
 * A row of a user dictionary.
 *
 * @param input its file
 * @param line the line where it begins
 * @param cells its cells, without the white space around them
 */
record DictionaryRow(TextInput input, int line, List<String> cells) {
  /** A cell, which is empty if the row has none in that column. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** A cell, with the asterisk that stands for no value as empty. */
  String value(int column) {
    return cell(column).equals("*") ? "" : cell(column);
  }

  /** The values from one column up to another. */
  List<String> values(int from, int to) {
    List<String> values = new ArrayList<>();
    for (int column = from; column < to; column++) {
      values.add(value(column));
    }
    return values;
  }

  /** The number of cells up to the last that holds anything, as spreadsheets pad their rows. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** This row without some columns. */
  DictionaryRow without(List<Integer> columns) {
    List<String> kept = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      if (!columns.contains(column)) {
        kept.add(cells.get(column));
      }
    }
    return new DictionaryRow(input, line, kept);
  }

  KakariException error(String message) {
    return input.error(line, message);
  }

  /** The error for a row that fits no layout. */
  KakariException notUnderstood(String reason) {
    return error(
        reason
            + "; expected surface,reading,pos,subpos,lemma,conjugation,form, a header that names"
            + " the columns, or a dictionary of MeCab, Sudachi, kuromoji, JUMAN or an input method");
  }
}
