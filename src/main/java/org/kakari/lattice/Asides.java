package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.kakari.io.text.ProtectedWords;
import org.kakari.japanese.Folding;

/**
 * Finds parenthesised asides. The treebanks cut them out, so the models never learn to span one.
 */
final class Asides {
  private Asides() {}

  /**
   * The outermost balanced parentheses as pairs of offsets; none if no word stands outside them.
   */
  static IntList find(String text) {
    return find(text, ProtectedWords.NONE);
  }

  /** As {@link #find(String)}, but for parentheses that belong to one of some words. */
  static IntList find(String text, ProtectedWords words) {
    IntArrayList ranges = new IntArrayList(0);
    IntArrayList open = new IntArrayList(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int wordEnd = words.end(text, at, text.length());
      if (wordEnd > at) {
        at = wordEnd - 1;
      } else if (c == '(' || c == '（') {
        open.push(at);
      } else if ((c == ')' || c == '）') && !open.isEmpty()) {
        int begin = open.popInt();
        while (!ranges.isEmpty() && ranges.topInt() > begin) {
          ranges.size(ranges.size() - 2);
        }
        ranges.add(begin);
        ranges.add(Folding.unitEnd(text, at, text.length()));
      }
    }
    boolean rest =
        ranges.isEmpty()
            || FoldedText.of(text, 0, text.length(), ranges)
                .chars()
                .chars()
                .anyMatch(Character::isLetterOrDigit);
    return rest ? ranges : IntList.of();
  }
}
