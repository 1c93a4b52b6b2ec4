package org.kakari.lattice;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.lattice.lexicon.Trie;

/**
 * Finds the lexicon's words in a text that is read with some of its {@link Edit edits} made. Such a
 * word has the lemma, tags, score and class of its standard spelling.
 */
final class Respellings {
  /** How many units before its first edit a word may begin. */
  private static final int LONGEST_START = 10;

  private static final int MOST_EDITS = 3;

  private final WordScorer scorer;
  private final Lexicon lexicon;
  private final Trie trie;
  private final FoldedText text;
  private final List<Edit> edits;
  private final List<Proposal> found;

  /** The walk in progress: where it began, what it has spelt, and the edits that it has made. */
  private int start;

  private final StringBuilder spelt = new StringBuilder();
  private final List<Edit> made = new ArrayList<>();

  private Respellings(WordScorer scorer, FoldedText text, List<Edit> edits, List<Proposal> found) {
    this.scorer = scorer;
    this.lexicon = scorer.lexicon();
    this.trie = lexicon.trie();
    this.text = text;
    this.edits = edits;
    this.found = found;
  }

  /** Adds every word that needs at least one of the edits, which are sorted by their starts. */
  static void find(WordScorer scorer, FoldedText text, List<Edit> edits, List<Proposal> found) {
    Respellings walk = new Respellings(scorer, text, edits, found);
    for (int next = 0, at = 0; next < edits.size(); next++) {
      Edit edit = edits.get(next);
      int earliest = edit.from() - (edit.place() == Edit.Place.START ? 0 : LONGEST_START);
      int later = next + 1;
      while (later < edits.size() && edits.get(later).from() - LONGEST_START < earliest) {
        earliest = Math.min(earliest, edits.get(later++).from() - LONGEST_START);
      }
      for (at = Math.max(at, earliest); at <= edit.from(); at++) {
        walk.start = at;
        walk.walk(walk.trie.start(), at, next);
      }
    }
  }

  /** Goes on from a state of the trie at a unit, with the edits from {@code next} on to choose. */
  private void walk(int state, int at, int next) {
    if (!made.isEmpty() && at > start && trie.key(state) >= 0) {
      propose(trie.key(state), at);
    }
    if (at == text.length() || (at > start && text.gapBefore(at))) {
      return;
    }
    int length = spelt.length();
    for (int i = next; i < edits.size() && edits.get(i).from() <= at; i++) {
      Edit edit = edits.get(i);
      int edited =
          edit.from() == at && made.size() < MOST_EDITS ? read(state, edit.standard()) : -1;
      if (edited >= 0) {
        made.add(edit);
        spelt.append(edit.standard());
        walk(edited, edit.to(), i + 1);
        spelt.setLength(length);
        made.remove(made.size() - 1);
      }
    }
    int plain = trie.next(state, text.at(at));
    if (plain >= 0) {
      spelt.append(text.at(at));
      walk(plain, at + 1, next);
      spelt.setLength(length);
    }
  }

  private int read(int from, String standard) {
    int state = from;
    for (int i = 0; i < standard.length() && state >= 0; i++) {
      state = trie.next(state, standard.charAt(i));
    }
    return state;
  }

  private void propose(int first, int end) {
    for (int entry = first; entry < scorer.surfaceEnd(first); entry++) {
      float score = scorer.entryScore(entry);
      boolean admitted = !isDrawnKana(end) || !isNominal(lexicon.tag(entry));
      for (Edit edit : made) {
        score += edit.score();
        admitted &=
            edit.place().admits(edit.from() == start, edit.to() == end)
                && edit.words().admits(lexicon.tag(entry));
      }
      if (admitted) {
        Word word = word(entry, text.chars().substring(start, end));
        found.add(new Proposal(start, end, scorer.entryClass(entry), score, word));
      }
    }
  }

  /** One hiragana and its marks, such as よー or わぁ, is a particle or a cry, and never a noun. */
  private boolean isDrawnKana(int end) {
    Edit edit = made.get(0);
    return edit.from() == start + 1
        && edit.to() == end
        && Script.of(text.at(start)) == Script.HIRAGANA
        && Lengthenings.mayBegin(text.at(start + 1));
  }

  private static boolean isNominal(Tag tag) {
    return tag.pos().equals(Juman.NOUN)
        || tag.pos().equals(Juman.PREFIX)
        || (tag.pos().equals(Juman.SUFFIX) && tag.conjugationForm().equals("*"));
  }

  /** The standard word, unless JUMAN has an entry of its own for the contraction: やっ, とく, ねぇ. */
  private Word word(int entry, String typed) {
    String standard = spelt.toString();
    Word word = lexicon.word(entry, 0, standard, standard);
    int first = trie.find(typed);
    for (int own = first; first >= 0 && own < scorer.surfaceEnd(first); own++) {
      Word listed = lexicon.word(own, 0, typed, typed);
      if (isContraction(listed, word)) {
        return listed;
      }
    }
    boolean marked = IterationMarks.mayBegin(text.at(made.get(0).from()));
    String reading = marked ? word.reading() : reading(word, typed);
    return new Word(0, 0, typed, word.lemma(), reading, word.tag(), word.semantics());
  }

  private static boolean isContraction(Word listed, Word standard) {
    Tag tag = listed.tag();
    return (tag.pos().equals(Juman.SUFFIX) || tag.pos().equals(Juman.PARTICLE))
        ? tag.equals(standard.tag())
        : tag.conjugationForm().equals("タ接連用形")
            && standard.tag().conjugationForm().equals(Juman.TE_FORM)
            && tag.conjugationType().equals(standard.tag().conjugationType())
            && listed.lemma().equals(standard.lemma());
  }

  /** The standard word's reading, with its last kana as they are typed: かえん for 帰ん. */
  private static String reading(Word standard, String typed) {
    String surface = standard.surface();
    int same = 0;
    while (same < Math.min(surface.length(), typed.length())
        && surface.charAt(same) == typed.charAt(same)) {
      same++;
    }
    String reading = standard.reading();
    return reading.endsWith(surface.substring(same))
        ? reading.substring(0, reading.length() - surface.length() + same)
            + typed.substring(same).replace('〜', 'ー')
        : reading;
  }
}
