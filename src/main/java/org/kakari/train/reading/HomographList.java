package org.kakari.train.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.project.reading.Homographs;

/** Picks out the entries of the JUMAN dictionary that the lattice does not tell apart. */
final class HomographList {
  private HomographList() {}

  /** The entries that have a rival, sorted by surface. */
  static List<DictionaryEntry> of(List<DictionaryEntry> dictionary) {
    Map<String, List<DictionaryEntry>> bySurface = new TreeMap<>();
    for (DictionaryEntry entry : dictionary) {
      if (Kana.isReading(entry.reading()) && !normalForm(entry).isEmpty()) {
        bySurface.computeIfAbsent(entry.surface(), unused -> new ArrayList<>(1)).add(entry);
      }
    }
    List<DictionaryEntry> found = new ArrayList<>();
    for (List<DictionaryEntry> alike : bySurface.values()) {
      // Of the entries with one reading the first is used, so it should be the likeliest.
      alike.sort(
          Comparator.comparing(DictionaryEntry::origin)
              .thenComparing(entry -> !normalForm(entry).equals(entry.lemma()))
              .thenComparing(DictionaryEntry::cost));
      Set<List<?>> seen = new HashSet<>();
      for (DictionaryEntry entry : alike) {
        if (alike.stream().anyMatch(other -> areRivals(entry, other))
            && seen.add(List.of(entry.identity(), entry.reading(), normalForm(entry)))) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  static String normalForm(DictionaryEntry entry) {
    return Homographs.normalForm(entry.semantics());
  }

  private static boolean areRivals(DictionaryEntry one, DictionaryEntry other) {
    return Homographs.fitSamePlace(one.tag(), other.tag())
        && (Script.hasKanji(one.surface())
            ? !one.reading().equals(other.reading())
            : !normalForm(one).equals(normalForm(other)));
  }
}
