package org.kakari.lattice;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.learn.Keys;

/** The features of a lexicon entry that need no context. */
final class EntryFeatures {
  private static final int ENTRY = 400;
  private static final int COST_BAND = 1000;
  private static final Pattern NOTE_VALUES =
      Pattern.compile("(?<!漢字読み|カテゴリ|人名|地名):[^ ]*|:\\d[^ ]*|;[^ ]*");

  private final TrainingLexicon vocabulary;
  private final AtomicReferenceArray<long @Nullable []> cache;

  EntryFeatures(TrainingLexicon vocabulary) {
    this.vocabulary = vocabulary;
    this.cache = new AtomicReferenceArray<>(vocabulary.entries().size());
  }

  /** An entry's keys. The first is a template that {@link #counted} completes. */
  long[] of(int index) {
    long[] keys = cache.get(index);
    if (keys == null) {
      keys = extract(vocabulary.entries().get(index));
      cache.set(index, keys);
    }
    return keys;
  }

  /** The feature for how often the treebank has an entry. */
  static long counted(long template, int count) {
    return Keys.of(template, Math.min(6, Integer.SIZE - Integer.numberOfLeadingZeros(count)));
  }

  /** Over the ways to split a surface into two listed words, the longest shorter half. */
  private int bestSplit(String surface) {
    int best = 0;
    for (int at = 1; at < surface.length(); at++) {
      if (isListed(surface.substring(0, at)) && isListed(surface.substring(at))) {
        best = Math.max(best, Math.min(4, Math.min(at, surface.length() - at)));
      }
    }
    return best;
  }

  private boolean isListed(String surface) {
    int entry = vocabulary.lexicon().trie().find(surface);
    return entry >= 0 && !vocabulary.isTreebankOnly(entry);
  }

  private long[] extract(DictionaryEntry entry) {
    String surface = entry.surface();
    long origin = Keys.of(entry.origin().name());
    long pos = Keys.of(entry.tag().pos());
    long subpos = Keys.of(pos, Keys.of(entry.tag().subpos()));
    long form = Keys.of(entry.tag().conjugationForm());
    long shape = Script.shape(surface, 0, surface.length());
    int length = Math.min(surface.length(), 10);
    LongArrayList keys = new LongArrayList();
    keys.add(Keys.of(ENTRY, origin, Script.of(surface.charAt(0)).code()));
    keys.add(Keys.of(ENTRY + 1, origin, subpos));
    keys.add(Keys.of(ENTRY + 2, origin, shape, length));
    keys.add(Keys.of(ENTRY + 3, subpos, shape, length));
    keys.add(Keys.of(ENTRY + 4, subpos, entry.cost() / COST_BAND));
    keys.add(Keys.of(ENTRY + 5, pos, form, Keys.of(entry.tag().conjugationType())));
    keys.add(Keys.of(ENTRY + 6, subpos, Keys.of(entry.lemma())));
    keys.add(Keys.of(ENTRY + 7, subpos, form, Keys.of(surface)));
    keys.add(Keys.of(ENTRY + 8, Keys.of(surface)));
    // Whether the word is spelt as its headword is tells a usual spelling from a rare one.
    boolean usual = entry.semantics().contains("代表表記:" + entry.lemma() + "/");
    keys.add(Keys.of(ENTRY + 9, pos, shape, usual ? 1 : 0));
    if (entry.origin() == DictionaryEntry.Origin.ACQUIRED
        || entry.origin() == DictionaryEntry.Origin.DEVERBAL) {
      // The treebanks split many compounds that these parts of the dictionary list whole.
      keys.add(Keys.of(ENTRY + 11, origin, shape, bestSplit(surface)));
    }
    for (String note : NOTE_VALUES.matcher(entry.semantics()).replaceAll("").split(" ", -1)) {
      keys.add(Keys.of(ENTRY + 10, subpos, Keys.of(note)));
    }
    return keys.toLongArray();
  }
}
