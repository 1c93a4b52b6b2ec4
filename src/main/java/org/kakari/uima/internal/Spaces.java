package org.kakari.uima.internal;

import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.io.text.Span;

/** Tells white space from the words that get a DKPro token. */
final class Spaces {
  private Spaces() {}

  static boolean isSpace(Word word) {
    return Characters.isBlank(word.surface());
  }

  /** Whether the words are the tokens, leaving white space aside. */
  static boolean sameSpans(List<Word> words, List<Word> tokens) {
    return spans(words).equals(spans(tokens));
  }

  private static List<Span> spans(List<Word> words) {
    return words.stream().filter(w -> !isSpace(w)).map(w -> new Span(w.begin(), w.end())).toList();
  }
}
