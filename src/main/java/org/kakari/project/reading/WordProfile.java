package org.kakari.project.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;

/**
 * All that can be said of a word's reading before its neighbours are known.
 *
 * @param word the word as the lattice gave it, at any offset
 * @param options its readings, the lattice's own first; only one if it has no kanji
 * @param likely those that context has a chance to bring to the top
 * @param homophones the words that it may stand for, if it is in kana and there are several
 * @param prefix the dictionary's longer words that begin with it, if there are any
 */
record WordProfile(
    Word word,
    boolean hasKanji,
    List<ReadingOption> options,
    List<ReadingOption> likely,
    List<Homophone> homophones,
    List<ContextRule> rules,
    ReadingDictionary.@Nullable Prefix prefix) {

  /**
   * A word that a spelling in kana may stand for.
   *
   * @param normalForm its usual spelling
   * @param key the name under which its arguments were counted, or empty
   * @param prior its score without context
   */
  record Homophone(Word entry, String normalForm, String key, double prior) {}

  /** Whether this is the profile of a word. */
  boolean fits(Word other) {
    return word.surface().equals(other.surface())
        && word.tag().equals(other.tag())
        && word.lemma().equals(other.lemma())
        && word.reading().equals(other.reading())
        && word.semantics().equals(other.semantics());
  }
}
