package org.kakari.lattice;

import java.util.Set;
import org.kakari.analysis.Tag;
import org.kakari.japanese.Juman;
import org.kakari.japanese.WordLists;
import org.kakari.lattice.lexicon.Lexicon;

/**
 * Tells an unknown noun in kanji from two listed words that merely stand side by side, as 朝 and 私
 * do in 朝私は出かけた. The word model readily takes any short run of kanji for a new noun.
 */
final class FalseCompounds {
  private static final Set<String> PERSONS = WordLists.named("personal-nouns");
  private static final Set<String> TIME_ENDINGS = WordLists.named("time-endings");
  private static final Set<String> WEEKDAYS = WordLists.named("weekdays");

  private final WordScorer scorer;
  private final Lexicon lexicon;

  FalseCompounds(WordScorer scorer) {
    this.scorer = scorer;
    this.lexicon = scorer.lexicon();
  }

  /**
   * The place where some units fall into two words, or -1. The first must end an adverbial and the
   * second must be able to stand alone; or the second is a word such as 私, which ends no compound.
   */
  int split(FoldedText text, int from, int to) {
    for (int at = from + 1; at < to; at++) {
      String left = text.chars().substring(from, at);
      String right = text.chars().substring(at, to);
      if (PERSONS.contains(right)
          ? lexicon.trie().find(left) >= 0
          : !TIME_ENDINGS.contains(right)
              && standsAlone(right)
              && endsAdverbial(text, from, left)) {
        return at;
      }
    }
    return -1;
  }

  /** 朝 and 結局 are adverbial by themselves; 中 and 後 only after another word, as in 一晩中. */
  private boolean endsAdverbial(FoldedText text, int from, String word) {
    if (TIME_ENDINGS.contains(word)) {
      return Character.isLetter(text.at(from - 1)) && "がをにではもとへ".indexOf(text.at(from - 1)) < 0;
    }
    int first = WEEKDAYS.contains(word) ? -1 : lexicon.trie().find(word);
    for (int entry = first; first >= 0 && entry < scorer.surfaceEnd(first); entry++) {
      Tag tag = lexicon.tag(entry);
      // An adverb of one kanji oftener begins a name, as 尚 does in 尚人.
      boolean adverb = tag.pos().equals(Juman.ADVERB) && word.length() > 1;
      if (adverb || (tag.subpos().equals(Juman.TEMPORAL_NOUN) && !isBound(entry))) {
        return true;
      }
    }
    return false;
  }

  private boolean standsAlone(String word) {
    int first = lexicon.trie().find(word);
    for (int entry = first; first >= 0 && entry < scorer.surfaceEnd(first); entry++) {
      if (lexicon.tag(entry).subpos().equals(Juman.COMMON_NOUN) && !isBound(entry)) {
        return true;
      }
    }
    return false;
  }

  /** A kanji that is read the Chinese way is seldom a word by itself. */
  private boolean isBound(int entry) {
    return lexicon.semantics(entry).contains("漢字読み:音");
  }
}
