package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.japanese.Juman;

/** Makes words of the white space between words, for formats whose words spell the whole text. */
public final class Gaps {
  private Gaps() {}

  /** The parse with each uncovered character as a word of the chunk before it. */
  public static Parse fill(String text, Parse parse) {
    return hasGaps(text, parse.words()) ? filled(text, parse) : parse;
  }

  private static boolean hasGaps(String text, List<Word> words) {
    int covered = 0;
    for (int i = 0; i < words.size(); i++) {
      covered += words.get(i).end() - withoutSeparator(words.get(i)).begin();
    }
    return covered != text.length();
  }

  private static Parse filled(String text, Parse parse) {
    List<Word> words = parse.words();
    List<Word> filled = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = withoutSeparator(words.get(i));
      addSpaces(text, at, word.begin(), filled);

      filled.add(word);
      at = word.end();
    }
    addSpaces(text, at, text.length(), filled);
    return Anchors.onto(parse, filled);
  }

  /** A combining mark makes one word with a space or tab before it, which no field can hold. */
  static Word withoutSeparator(Word word) {
    String surface = word.surface();
    if (surface.length() < 2 || (surface.charAt(0) != ' ' && surface.charAt(0) != '\t')) {
      return word;
    }
    String rest = surface.substring(1);
    return new Word(word.begin() + 1, word.end(), rest, rest, rest, word.tag(), word.semantics());
  }

  private static void addSpaces(String text, int from, int to, List<Word> words) {
    for (int at = from; at < to; ) {
      int end = text.offsetByCodePoints(at, 1);
      words.add(Juman.space(text, at, end));
      at = end;
    }
  }
}
