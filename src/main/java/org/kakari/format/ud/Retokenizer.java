package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;

/**
 * Moves a parse onto tokens of another scheme. The models know only JUMAN's words, so they parse
 * better when left to find those than when held to foreign boundaries.
 */
public final class Retokenizer {
  private Retokenizer() {}

  /**
   * The same parse, with the tokens as its words. A token belongs to the chunk in which it starts,
   * and a chunk in which none starts joins the one before it.
   *
   * @param tokens spans of the same text, in order and without overlap
   */
  public static Parse onto(Parse parse, List<Word> tokens) {
    List<Word> words = parse.words();
    if (words.isEmpty() || tokens.isEmpty()) {
      return parse;
    }
    List<Word> tagged = new ArrayList<>(tokens.size());

    int from = 0;
    for (Word token : tokens) {
      while (from + 1 < words.size() && words.get(from).end() <= token.begin()) {
        from++;
      }
      int to = from + 1;
      while (to < words.size() && words.get(to).begin() < token.end()) {
        to++;
      }

      tagged.add(TokenTagger.tag(token, words.subList(from, to)));
    }
    return Anchors.onto(parse, tagged);
  }
}
