package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.Folding;
import org.kakari.lattice.lexicon.Trie;

/** A user's own words, and where they occur in a text. Shared between threads. */
final class UserLexicon {
  static final UserLexicon NONE = new UserLexicon(List.of(), tag -> 0);

  /** In a key, any run of white space. */
  private static final char GAP = '　';

  /** A word that is spelt from one unit of a text up to another. */
  record Occurrence(int from, int to, UserWord word) {
    int length() {
      return to - from;
    }
  }

  private record Keyed(String key, UserWord word) {}

  private final List<Keyed> entries = new ArrayList<>();
  private final Trie trie;
  private final ToIntFunction<Tag> classOf;

  UserLexicon(List<UserWord> words, ToIntFunction<Tag> classOf) {
    this.classOf = classOf;
    for (UserWord word : words) {
      String key = key(word.surface());
      String closed = units(word);
      if (key.isEmpty()) {
        throw new KakariException("a user word is empty, or only white space");
      }
      if (!word.parts().isEmpty()
          && !closed.equals(
              String.join("", word.parts().stream().map(UserLexicon::units).toList()))) {
        throw new KakariException(
            "the parts of the user word " + word.surface() + " do not spell it");
      }
      entries.add(new Keyed(key, word));
      if (!closed.equals(key)) {
        // A list of names has 山田 太郎 where running text has 山田太郎.
        entries.add(new Keyed(closed, word));
      }
    }
    entries.sort(Comparator.comparing(Keyed::key));
    this.trie = Trie.of(entries.stream().map(Keyed::key).toList());
  }

  private static String key(String surface) {
    FoldedText text = FoldedText.of(surface, 0, surface.length(), IntList.of());
    StringBuilder key = new StringBuilder();
    for (int unit = 0; unit < text.length(); unit++) {
      key.append(text.gapBefore(unit) ? String.valueOf(GAP) : "").append(text.at(unit));
    }
    return key.toString();
  }

  /** A word's folded characters, without its white space. */
  static String units(UserWord word) {
    return FoldedText.of(word.surface(), 0, word.surface().length(), IntList.of()).chars();
  }

  int classOf(UserWord word) {
    return classOf.applyAsInt(word.tag());
  }

  /** Every occurrence in a text, in order of their starts and then of their ends. */
  List<Occurrence> find(FoldedText text) {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<Occurrence> found = new ArrayList<>();
    for (int from = 0; from < text.length(); from++) {
      int state = trie.next(trie.start(), text.at(from));
      for (int to = from + 1; state >= 0; to++) {
        addEntries(text, from, to, trie.key(state), found);
        state = to < text.length() ? step(state, text, to) : -1;
      }
    }
    return found;
  }

  /** A word may run over white space, but not over an aside. */
  private int step(int state, FoldedText text, int unit) {
    if (!text.gapBefore(unit)) {
      return trie.next(state, text.at(unit));
    }
    String gap = text.original().substring(text.ends()[unit - 1], text.begins()[unit]);
    int next = gap.chars().allMatch(c -> Folding.isSpace((char) c)) ? trie.next(state, GAP) : -1;
    return next < 0 ? -1 : trie.next(next, text.at(unit));
  }

  private void addEntries(FoldedText text, int from, int to, int first, List<Occurrence> found) {
    for (int i = first; first >= 0 && i < entries.size(); i++) {
      Keyed entry = entries.get(i);
      if (!entry.key().equals(entries.get(first).key())) {
        break;
      }
      if (Arrays.equals(rare(entry.word().surface()), rare(text.surface(from, to)))) {
        found.add(new Occurrence(from, to, entry.word()));
      }
    }
  }

  /** Folding makes all emoji alike, and all rare kanji such as 𠮷, so these are compared apart. */
  private static int[] rare(String text) {
    return text.codePoints()
        .filter(Character::isSupplementaryCodePoint)
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .toArray();
  }
}
