package org.kakari.grammar.delphin.parse;

import java.util.BitSet;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.lattice.Lattice;

/** Finds the words that a DELPH-IN grammar has no entry for. */
public final class LexicalGaps {
  private LexicalGaps() {}

  /** The words that no entry covers, not even a generic one. Dropped punctuation is no gap. */
  public static List<Word> of(DelphinGrammar grammar, Lattice lattice) {
    TokenisedSentence sentence = TokenisedSentence.of(grammar, lattice);
    BitSet gaps = new BitSet();
    sentence.tokens().forEach(token -> gaps.set(token.firstWord(), token.lastWord() + 1));
    for (EntryMatch lexeme : sentence.lexemes()) {
      if (sentence.sign(lexeme) != null) {
        gaps.clear(lexeme.first().firstWord(), lexeme.last().lastWord() + 1);
      }
    }
    return gaps.stream().mapToObj(word -> sentence.words().get(word).word()).toList();
  }
}
