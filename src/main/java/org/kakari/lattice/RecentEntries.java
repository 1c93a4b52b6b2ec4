package org.kakari.lattice;

import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.lexicon.Lexicon;

/** The lexicon entries that one worker met last, unpacked and hashed. Common words stay in it. */
final class RecentEntries {
  private static final int SIZE = 1 << 15;

  /** An entry as a word at offset 0, with its keys. */
  record Unpacked(int entry, Word word, WordKeys keys) {}

  private final Lexicon lexicon;
  private final @Nullable Unpacked[] slots = new Unpacked[SIZE];

  RecentEntries(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** An entry that was found over these units of a folded text. */
  Unpacked get(int entry, String folded, int from, int to) {
    int slot = entry & (SIZE - 1);
    Unpacked unpacked = slots[slot];
    if (unpacked == null || unpacked.entry != entry) {
      String surface = folded.substring(from, to);
      Word word = lexicon.word(entry, 0, surface, surface);
      unpacked = new Unpacked(entry, word, WordKeys.of(word));
      slots[slot] = unpacked;
    }
    return unpacked;
  }
}
