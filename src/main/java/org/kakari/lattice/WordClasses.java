package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.kakari.analysis.Tag;
import org.kakari.japanese.WordLists;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.learn.Keys;

/** The classes by which words connect: a tag, or for a frequent word its tag and its lemma. */
final class WordClasses {
  private static final int CONNECTION = 300;
  private static final int FREQUENT_CONTENT_WORD = 40;
  private static final int FREQUENT_FUNCTION_WORD = 4;
  private static final Set<String> OPEN_CLASSES = WordLists.named("open-classes");

  /** A class, with the coarser keys that it backs off to. */
  private record Key(long own, long tag, long subpos, long pos, long lexeme, long form) {}

  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<Key> keys = new ArrayList<>();
  private final short[] byEntry;

  WordClasses(TrainingLexicon vocabulary) {
    number(Tag.NONE, "");
    UnknownWords.TAGS.forEach(tag -> number(tag, "未知語"));
    List<DictionaryEntry> entries = vocabulary.entries();
    byEntry = new short[entries.size()];
    // Numbering frequent classes first keeps the busy corner of the connection matrix in the cache.
    int[] counts =
        IntStream.range(0, byEntry.length).map(i -> vocabulary.count(i, -1, -1)).toArray();
    int[] order = IntStream.range(0, byEntry.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(counts[b], counts[a]));
    for (int i : order) {
      DictionaryEntry entry = entries.get(i);
      boolean open = OPEN_CLASSES.contains(entry.tag().pos());
      int needed = open ? FREQUENT_CONTENT_WORD : FREQUENT_FUNCTION_WORD;
      String lemma = counts[i] >= needed ? entry.lemma() : kind(entry);
      byEntry[i] = (short) number(entry.tag(), lemma);
    }
  }

  /** Nouns made from verbs, and kanji read the Chinese way, connect unlike other nouns. */
  private static String kind(DictionaryEntry entry) {
    if (entry.origin() == DictionaryEntry.Origin.DEVERBAL) {
      return "<deverbal>";
    }
    return entry.semantics().contains("漢字読み:音") ? "<bound>" : "";
  }

  private int number(Tag tag, String lemma) {
    long pos = Keys.of(tag.pos());
    long subpos = Keys.of(pos, Keys.of(tag.subpos()));
    long form = Keys.of(tag.conjugationForm());
    String type = tag.conjugationType().startsWith("子音動詞") ? "子音動詞" : tag.conjugationType();
    long whole = Keys.of(subpos, form, Keys.of(type));
    long lexeme = Keys.of(subpos, Keys.of(lemma));
    Key key = new Key(Keys.of(whole, lexeme), Keys.of(subpos, form), subpos, pos, lexeme, form);
    if (numbers.putIfAbsent(key, keys.size()) == null) {
      keys.add(key);
    }
    return Objects.requireNonNull(numbers.get(key));
  }

  int size() {
    return keys.size();
  }

  int of(int entry) {
    return byEntry[entry];
  }

  /** The number of features of a connection. */
  static final int FEATURES = 7;

  /** Writes the keys of two classes side by side into an array of that length. */
  void features(int left, int right, long[] into) {
    Key a = keys.get(left);
    Key b = keys.get(right);
    into[0] = Keys.of(CONNECTION, a.own, b.own);
    into[1] = Keys.of(CONNECTION + 1, a.tag, b.tag);
    into[2] = Keys.of(CONNECTION + 2, a.own, b.subpos);
    into[3] = Keys.of(CONNECTION + 3, a.tag, b.lexeme);
    into[4] = Keys.of(CONNECTION + 4, a.pos, b.pos);
    into[5] = Keys.of(CONNECTION + 5, a.form, b.lexeme);
    into[6] = Keys.of(CONNECTION + 6, a.tag, b.subpos);
  }
}
