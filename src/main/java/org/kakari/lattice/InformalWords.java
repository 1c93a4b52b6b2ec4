package org.kakari.lattice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.Trie;

/**
 * The candidates of a text that the lexicon does not spell as they are typed: contracted,
 * lengthened, repeated by a mark, or newly coined. One worker reuses it for each sentence.
 */
final class InformalWords {
  private static final int LONGEST_START = 3;
  private static final int LONGEST_BY_CHANCE = 4;

  private final WordScorer scorer;
  private final Contractions contractions = new Contractions();
  private final Feelings feelings;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Proposal> proposals = new ArrayList<>();
  private final BitSet bound = new BitSet();

  InformalWords(WordScorer scorer) {
    this.scorer = scorer;
    this.feelings = new Feelings(scorer);
  }

  /** The candidates of a text, in order of their starts. The next call reuses the list. */
  List<Proposal> find(FoldedText text) {
    edits.clear();
    proposals.clear();
    bound.clear();
    Lengthenings lengthenings = new Lengthenings(text, edits, bound);
    NewPredicates coinages = new NewPredicates(scorer, text, proposals);
    Script previous = Script.of(text.at(0));
    for (int at = 1, lengthened = 0; at <= text.length(); at++) {
      char c = text.at(at);
      Script script = Script.of(c);
      if (c == 'が') {
        feelings.find(text, at, proposals);
      }
      if (c >= 'ぁ' && c <= 'ゖ') {
        int first = edits.size();
        contractions.find(text, at, edits);
        if (edits.size() > first && isInsideListedWord(text, at)) {
          edits.subList(first, edits.size()).clear();
        }
      } else if (IterationMarks.mayBegin(c) && !isListedRepeat(text, at)) {
        IterationMarks.find(text, at, edits, bound);
      }
      if (at >= lengthened && Lengthenings.mayBegin(c)) {
        lengthened = lengthenings.find(at);
      }
      if (script != previous) {
        coinages.find(at);
      }
      previous = script;
    }
    if (!edits.isEmpty()) {
      edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
      Respellings.find(scorer, text, edits, proposals);
    }
    proposals.sort(Comparator.comparingInt(Proposal::from));
    return proposals;
  }

  /**
   * Whether a listed word holds a unit and both its neighbours, as 真ん中 holds ん. A rare word of a
   * few kana does not count, since it may be there by chance.
   */
  private boolean isInsideListedWord(FoldedText text, int unit) {
    Trie trie = scorer.lexicon().trie();
    for (int start = Math.max(0, unit - LONGEST_START); start < unit; start++) {
      boolean kana = Script.of(text.at(start)) == Script.HIRAGANA;
      int state = trie.next(trie.start(), text.at(start));
      for (int end = start + 1; state >= 0; state = trie.next(state, text.at(end++))) {
        int entry = trie.key(state);
        if (entry >= 0
            && end > unit + 1
            && (!kana || end - start > LONGEST_BY_CHANCE || scorer.isFamiliar(entry))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a unit is the mark of a listed word such as 人々. */
  private boolean isListedRepeat(FoldedText text, int unit) {
    return text.at(unit) == '々'
        && text.at(unit + 1) != '々'
        && scorer.lexicon().trie().find(text.chars().substring(unit - 1, unit + 1)) >= 0;
  }

  /** The units of the last text that are neither words nor parts of unknown words: ー in ひろーい. */
  BitSet bound() {
    return bound;
  }
}
