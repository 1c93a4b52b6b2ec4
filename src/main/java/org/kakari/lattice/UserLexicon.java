package org.kakari.lattice;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.lattice.lexicon.Trie;

/** A user's own words, which win against all but overwhelming evidence. */
final class UserLexicon {
  static final UserLexicon NONE = new UserLexicon(List.of(), tag -> 0);

  private static final float BONUS = 8;
  private static final float BONUS_PER_UNIT = 4;

  private final Lexicon lexicon;
  private final int[] classes;

  UserLexicon(List<UserWord> words, ToIntFunction<Tag> classOf) {
    List<DictionaryEntry> entries =
        words.stream()
            .map(UserLexicon::entry)
            .sorted(Comparator.comparing(DictionaryEntry::surface))
            .toList();
    this.lexicon = Lexicon.of(entries);
    this.classes = entries.stream().map(DictionaryEntry::tag).mapToInt(classOf).toArray();
  }

  private static DictionaryEntry entry(UserWord word) {
    String surface = word.surface();
    if (surface.isEmpty() || surface.chars().anyMatch(c -> Folding.isSpace((char) c))) {
      throw new KakariException("the user word \"" + surface + "\" is empty or has white space");
    }
    return new DictionaryEntry(
        Folding.fold(surface),
        word.lemma(),
        word.reading(),
        word.tag(),
        "",
        DictionaryEntry.Origin.USER,
        0);
  }

  /** Adds the words that begin at a unit. */
  void match(FoldedText text, int at, WordCandidates candidates) {
    if (classes.length == 0) {
      return;
    }
    Trie trie = lexicon.trie();
    int state = trie.next(trie.start(), text.at(at));
    for (int to = at + 1; state >= 0; to++) {
      int first = trie.key(state);
      if (first >= 0) {
        for (int i = first; i < lexicon.surfaceEnd(first); i++) {
          float bonus = BONUS + BONUS_PER_UNIT * (to - at);
          candidates.add(at, to, candidates.userOffset() + i, classes[i], bonus);
        }
      }
      state = to < text.length() && !text.gapBefore(to) ? trie.next(state, text.at(to)) : -1;
    }
  }

  Word word(int entry, int begin, String surface, String folded) {
    return lexicon.word(entry, begin, surface, folded);
  }
}
