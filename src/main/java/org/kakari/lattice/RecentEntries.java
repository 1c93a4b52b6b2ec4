package org.kakari.lattice;

import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.lattice.lexicon.Lexicon;

/** The lexicon entries that one worker met last, unpacked and hashed. Common words stay in it. */
final class RecentEntries {
  private static final int SIZE = 1 << 15;

  /** An entry with the fields of its word, and its keys. */
  record Unpacked(
      int entry,
      String surface,
      String lemma,
      String reading,
      Tag tag,
      String semantics,
      WordKeys keys) {
    Word at(int begin, int end) {
      return new Word(begin, end, surface, lemma, reading, tag, semantics);
    }
  }

  private final Lexicon lexicon;
  private final @Nullable Unpacked[] slots = new Unpacked[SIZE];

  RecentEntries(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Reads a little of each object in an entry's slot, for {@link org.kakari.io.Prefetch}. */
  int touch(int entry) {
    Unpacked known = slots[entry & (SIZE - 1)];
    return known == null
        ? 0
        : known.surface.length()
            + known.semantics.length()
            + (int) (known.keys.pos() + known.keys.shape());
  }

  /** An entry that was found over these units of a folded text. */
  Unpacked get(int entry, String folded, int from, int to) {
    int slot = entry & (SIZE - 1);
    Unpacked known = slots[slot];
    if (known == null || known.entry != entry) {
      String surface = folded.substring(from, to);
      Word word = lexicon.word(entry, 0, surface, surface);
      known =
          new Unpacked(
              entry,
              surface,
              word.lemma(),
              word.reading(),
              word.tag(),
              word.semantics(),
              WordKeys.of(word));
      slots[slot] = known;
    }
    return known;
  }
}
