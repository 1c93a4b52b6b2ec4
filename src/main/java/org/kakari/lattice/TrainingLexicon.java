package org.kakari.lattice;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.lattice.lexicon.Lexicon;

/**
 * The dictionary joined with a treebank's words, and how often each fold of the treebank has them.
 */
final class TrainingLexicon {
  private final List<DictionaryEntry> entries;
  private final Map<DictionaryEntry.Identity, Integer> seen = new HashMap<>();
  private final int[] @Nullable [] counts;
  private final Lexicon lexicon;
  private final BitSet treebankOnly = new BitSet();

  TrainingLexicon(List<DictionaryEntry> dictionary, List<GoldSentence> sentences, int folds) {
    Map<DictionaryEntry.Identity, int[]> found = new HashMap<>();
    Map<DictionaryEntry.Identity, Map<String, Integer>> readings = new LinkedHashMap<>();
    for (GoldSentence sentence : sentences) {
      for (Word word : sentence.words()) {
        DictionaryEntry.Identity identity = DictionaryEntry.Identity.of(word);
        found.computeIfAbsent(identity, unused -> new int[folds])[sentence.fold(folds)]++;
        readings
            .computeIfAbsent(identity, unused -> new TreeMap<>())
            .merge(word.reading(), 1, Integer::sum);
      }
    }
    Map<DictionaryEntry.Identity, DictionaryEntry> merged = new LinkedHashMap<>();
    for (DictionaryEntry entry : dictionary) {
      Map<String, Integer> heard = readings.getOrDefault(entry.identity(), Map.of());
      merged.merge(entry.identity(), entry, (old, next) -> preferred(old, next, heard));
    }
    readings.forEach((identity, heard) -> merged.putIfAbsent(identity, entry(identity, heard)));
    entries =
        merged.values().stream().sorted(Comparator.comparing(DictionaryEntry::surface)).toList();
    counts = new int[entries.size()][];
    for (int i = 0; i < entries.size(); i++) {
      counts[i] = found.get(entries.get(i).identity());
      if (counts[i] != null) {
        seen.put(entries.get(i).identity(), i);
      }
    }
    IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).origin() == DictionaryEntry.Origin.TREEBANK)
        .forEach(treebankOnly::set);
    lexicon = Lexicon.of(entries);
  }

  /** Of two homographs, the one with the treebank's usual reading, or else the dictionary's. */
  private static DictionaryEntry preferred(
      DictionaryEntry old, DictionaryEntry next, Map<String, Integer> heard) {
    Comparator<DictionaryEntry> order =
        Comparator.comparing(DictionaryEntry::origin)
            .thenComparing(entry -> -heard.getOrDefault(entry.reading(), 0))
            // The copies of a word that belong to set phrases carry only the note 連語.
            .thenComparing(entry -> entry.semantics().contains("連語"))
            .thenComparing(entry -> !isHeadword(entry))
            .thenComparing(DictionaryEntry::cost);
    return order.compare(next, old) < 0 ? next : old;
  }

  /** Whether an entry is spelt as the word that it is, or that it is made from, usually is. */
  private static boolean isHeadword(DictionaryEntry entry) {
    return entry.semantics().startsWith("代表表記:" + entry.lemma() + "/")
        || entry.semantics().startsWith("動詞派生:" + entry.lemma().charAt(0));
  }

  private static DictionaryEntry entry(DictionaryEntry.Identity word, Map<String, Integer> heard) {
    String reading = Collections.max(heard.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new DictionaryEntry(
        word.surface(),
        word.lemma(),
        Folding.fold(reading),
        word.tag(),
        "",
        DictionaryEntry.Origin.TREEBANK,
        0);
  }

  List<DictionaryEntry> entries() {
    return entries;
  }

  Lexicon lexicon() {
    return lexicon;
  }

  boolean isTreebankOnly(int entry) {
    return treebankOnly.get(entry);
  }

  /** The entry of a word of the treebank. */
  int entryOf(Word word) {
    return Objects.requireNonNull(seen.get(DictionaryEntry.Identity.of(word)));
  }

  /** How often an entry occurs outside two folds; -1 stands for no fold. */
  int count(int entry, int without, int alsoWithout) {
    int[] byFold = counts[entry];
    int count = 0;
    for (int fold = 0; byFold != null && fold < byFold.length; fold++) {
      count += fold == without || fold == alsoWithout ? 0 : byFold[fold];
    }
    return count;
  }
}
