package org.kakari.grammar.treebank;

import java.util.Comparator;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;

/** What the lexicon is indexed by. With an empty lemma it stands for a part of speech. */
record LexiconKey(String pos, String subpos, String lemma) implements Comparable<LexiconKey> {
  private static final Comparator<LexiconKey> ORDER =
      Comparator.comparing(LexiconKey::pos)
          .thenComparing(LexiconKey::subpos)
          .thenComparing(LexiconKey::lemma);

  /** Both widths of a character make the same lexeme. */
  static LexiconKey of(Word word) {
    return new LexiconKey(word.pos(), word.subpos(), Folding.fold(word.lemma()));
  }

  LexiconKey partOfSpeech() {
    return new LexiconKey(pos, subpos, "");
  }

  @Override
  public int compareTo(LexiconKey other) {
    return ORDER.compare(this, other);
  }
}
