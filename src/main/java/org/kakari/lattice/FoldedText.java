package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.kakari.japanese.Folding;

/**
 * The units of a sentence that a lattice covers, each folded to one character.
 *
 * @param original the sentence
 * @param chars the folded units
 * @param begins by unit, its first offset in the sentence
 * @param ends by unit, the offset after it
 */
@SuppressWarnings("ArrayRecordComponent")
record FoldedText(String original, String chars, int[] begins, int[] ends) {

  /** Folds a range, without its white space and without the given ranges, which come in pairs. */
  static FoldedText of(String text, int from, int to, IntList omitted) {
    char[] chars = new char[to - from];
    int[] begins = new int[to - from];
    int[] ends = new int[to - from];
    int size = 0;
    int range = 0;
    for (int at = from; at < to; ) {
      if (range < omitted.size() && at >= omitted.getInt(range)) {
        at = Math.max(at, omitted.getInt(range + 1));
        range += 2;
        continue;
      }
      int end = Folding.unitEnd(text, at, to);
      if (!Folding.isSpace(text.charAt(at))) {
        chars[size] = Folding.unit(text, at, end);
        begins[size] = at;
        ends[size++] = end;
      }
      at = end;
    }
    return new FoldedText(text, new String(chars, 0, size), begins, ends);
  }

  int length() {
    return chars.length();
  }

  /** A unit, or 0 outside the text. */
  char at(int unit) {
    return unit >= 0 && unit < chars.length() ? chars.charAt(unit) : 0;
  }

  /** Whether something was left out just before a unit, so that no word can run into it. */
  boolean gapBefore(int unit) {
    return unit > 0 && begins[unit] != ends[unit - 1];
  }

  /** The first gap after a unit, or the end of the text. */
  int nextGap(int unit) {
    int gap = unit + 1;
    while (gap < length() && !gapBefore(gap)) {
      gap++;
    }
    return gap;
  }

  FoldedText slice(int from, int to) {
    return new FoldedText(
        original,
        chars.substring(from, to),
        Arrays.copyOfRange(begins, from, to),
        Arrays.copyOfRange(ends, from, to));
  }

  /** The original text of a run of units. */
  String surface(int from, int to) {
    return original.substring(begins[from], ends[to - 1]);
  }
}
