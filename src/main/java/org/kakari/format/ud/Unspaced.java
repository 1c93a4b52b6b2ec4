package org.kakari.format.ud;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;

/**
 * A sentence without the spaces that only separate its supplied tokens.
 *
 * <p>A space ends a word, so text that was spaced by another scheme, as in 食べ た, would hide JUMAN's
 * words from the parser. Spaces between ASCII letters and digits are real, and stay.
 */
public final class Unspaced {
  private final String text;
  private final int[] original;

  /** Closes the gaps between tokens, which are in order. */
  public Unspaced(String spaced, List<Word> tokens) {
    boolean[] dropped = new boolean[spaced.length()];
    for (int i = 1; i < tokens.size(); i++) {
      int from = tokens.get(i - 1).end();
      int to = tokens.get(i).begin();
      if (from > 0
          && from < to
          && spaced.substring(from, to).isBlank()
          && !(isAsciiWord(spaced.charAt(from - 1)) && isAsciiWord(spaced.charAt(to)))) {
        Arrays.fill(dropped, from, to, true);
      }
    }
    original = IntStream.range(0, dropped.length).filter(i -> !dropped[i]).toArray();
    StringBuilder kept = new StringBuilder();
    Arrays.stream(original).forEach(i -> kept.append(spaced.charAt(i)));
    text = kept.toString();
  }

  private static boolean isAsciiWord(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }

  /** The text to parse. */
  public String text() {
    return text;
  }

  /**
   * A parse of {@link #text} with the offsets of the spaced text, ready for {@link Retokenizer}.
   */
  public Parse restore(Parse parse) {
    return Anchors.move(parse, offset -> original[offset]);
  }
}
