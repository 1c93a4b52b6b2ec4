package org.kakari.train.reading;

import static org.kakari.project.reading.ReadingDictionary.BEFORE_KANA;
import static org.kakari.project.reading.ReadingDictionary.FAVOURED;
import static org.kakari.project.reading.ReadingDictionary.IN_COMPOUND;
import static org.kakari.project.reading.ReadingDictionary.LISTED;
import static org.kakari.project.reading.ReadingDictionary.OTHER_NAME;
import static org.kakari.project.reading.ReadingDictionary.PERSON;
import static org.kakari.project.reading.ReadingDictionary.VOICED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.project.reading.ReadingDictionary;

/** Merges the source dictionaries into one, and leaves out what the lattice already knows. */
final class DictionaryMerger {
  private static final int JUMAN = 0;
  private static final int SOURCES = 3;
  private static final int NAME = PERSON | OTHER_NAME;
  private static final int LONGEST = 8;
  private static final int LONGEST_NAME = 4;

  /** A word seen so often keeps only the readings that it was seen with. */
  private static final int WELL_KNOWN = 40;

  private final KanjiAligner aligner = new KanjiAligner();
  private final Map<String, List<Merged>> words = new HashMap<>();

  /** The surfaces that the JUMAN dictionary lists without a reading. */
  private final Set<String> unread = new HashSet<>();

  /** One reading of a surface, with its lowest cost in each source. */
  private static final class Merged {
    final String reading;
    final int[] costs = new int[SOURCES];
    int traits;

    Merged(String reading) {
      this.reading = reading;
      Arrays.fill(costs, Integer.MAX_VALUE);
    }

    boolean isOnlyName() {
      return (traits & (LISTED - 1) & ~NAME) == 0;
    }

    /** Higher for a reading that is a better guess when nothing else is known. */
    int merit() {
      int favoured = Integer.bitCount(traits & (7 * FAVOURED));
      return (isOnlyName() ? 0 : 4) + 3 * favoured + Integer.bitCount(traits & (7 * LISTED));
    }
  }

  DictionaryMerger(List<DictionaryEntry> juman, List<Teacher> teachers) {
    for (DictionaryEntry entry : juman) {
      if (Script.hasKanji(entry.surface())) {
        addJuman(entry);
      }
    }
    for (int i = 0; i < teachers.size(); i++) {
      int source = JUMAN + 1 + i;
      teachers.get(i).list(word -> add(source, word));
    }
    words.values().forEach(DictionaryMerger::markFavourites);
  }

  KanjiAligner aligner() {
    return aligner;
  }

  private void addJuman(DictionaryEntry entry) {
    String form = entry.tag().conjugationForm();
    if (!Kana.isReading(entry.reading())) {
      unread.add(entry.surface());
    } else if (form.equals("*") || form.equals(Juman.PLAIN_FORM)) {
      int kind =
          switch (entry.tag().subpos()) {
            case "人名" -> PERSON;
            case Juman.PLACE_NAME, "組織名", "固有名詞" -> OTHER_NAME;
            default -> form.equals("*") ? ReadingDictionary.COMMON : ReadingDictionary.INFLECTING;
          };
      add(JUMAN, new SourceWord(entry.surface(), entry.reading(), kind, entry.cost()));
    }
  }

  private void add(int source, SourceWord word) {
    String surface = word.surface();
    int longest = (word.kind() & NAME) == 0 ? LONGEST : LONGEST_NAME;
    if (surface.length() <= longest && Kana.isReading(word.reading()) && isPlain(surface)) {
      if ((word.kind() & NAME) == 0 || surface.length() == 1) {
        aligner.learn(surface, word.reading());
      }
      Merged merged = merged(surface, word.reading());
      merged.traits |= word.kind() | (LISTED << source);
      if (word.kind() != VOICED) {
        merged.costs[source] = Math.min(merged.costs[source], word.cost());
      }
    }
  }

  private static boolean isPlain(String surface) {
    return Folding.fold(surface).equals(surface) && surface.chars().allMatch(Character::isLetter);
  }

  private Merged merged(String surface, String reading) {
    List<Merged> own = words.computeIfAbsent(surface, unused -> new ArrayList<>(1));
    for (Merged merged : own) {
      if (merged.reading.equals(reading)) {
        return merged;
      }
    }
    own.add(new Merged(reading));
    return own.get(own.size() - 1);
  }

  /** JUMAN's costs were not trained on readings, so it has no favourite. */
  private static void markFavourites(List<Merged> own) {
    for (int source = JUMAN + 1; source < SOURCES; source++) {
      Merged best = own.get(0);
      for (Merged merged : own) {
        best = merged.costs[source] < best.costs[source] ? merged : best;
      }
      best.traits |= best.costs[source] < Integer.MAX_VALUE ? FAVOURED << source : 0;
    }
  }

  /**
   * The finished dictionary.
   *
   * @param heard the readings that words had in the training text, by their base forms
   * @param isOneWord whether the lattice leaves a surface uncut
   */
  ReadingDictionary build(VoteCount heard, Predicate<String> isOneWord) {
    markUsualKanjiReadings();
    for (String surface : heard.words()) {
      heard.of(surface).forEach((reading, count) -> addHeard(surface, reading, count));
    }
    SortedMap<String, List<ReadingDictionary.Row>> rows = new TreeMap<>();
    words.forEach(
        (surface, own) -> {
          if (isKnownToLattice(surface, own) && isOneWord.test(surface)) {
            return;
          }
          List<ReadingDictionary.Row> kept = new ArrayList<>();
          for (Merged merged : worthKeeping(surface, own, heard)) {
            KanjiAligner.Alignment parts = aligner.align(surface, merged.reading);
            if (parts != null) {
              kept.add(new ReadingDictionary.Row(List.of(parts.pieces()), merged.traits));
            }
          }
          if (!kept.isEmpty()) {
            rows.put(surface, kept);
          }
        });
    return ReadingDictionary.of(rows);
  }

  private void addHeard(String surface, String reading, int count) {
    if (count > 1 && surface.length() <= LONGEST && isPlain(surface) && !reading.contains("ー")) {
      merged(surface, reading);
    }
  }

  private List<Merged> worthKeeping(String surface, List<Merged> own, VoteCount heard) {
    own.sort(
        Comparator.<Merged>comparingInt(merged -> -heard.count(surface, merged.reading))
            .thenComparingInt(merged -> -merged.merit())
            .thenComparingInt(merged -> Arrays.stream(merged.costs).min().orElseThrow()));
    boolean wellKnown = heard.total(surface) >= WELL_KNOWN;
    List<Merged> kept = new ArrayList<>();
    int names = 0;
    for (Merged merged : own) {
      boolean needed =
          heard.count(surface, merged.reading) > 0
              || (merged.traits & (IN_COMPOUND | BEFORE_KANA)) != 0;
      boolean likely =
          !merged.isOnlyName() || names++ == 0 || (merged.traits & (7 * FAVOURED)) != 0;
      if (needed || (likely && !wellKnown)) {
        kept.add(merged);
      }
    }
    return kept;
  }

  /** Guesses are put together from words of one or two characters, so those never count. */
  private boolean isKnownToLattice(String surface, List<Merged> own) {
    return own.size() == 1
        && (own.get(0).traits & (LISTED << JUMAN)) != 0
        && !unread.contains(surface)
        && surface.length() > 2;
  }

  /** Counts the readings of each kanji in ordinary words, and marks the commonest. */
  private void markUsualKanjiReadings() {
    VoteCount inCompounds = new VoteCount();
    VoteCount beforeKana = new VoteCount();
    words.forEach(
        (surface, own) -> {
          for (Merged merged : own) {
            KanjiAligner.Alignment parts =
                surface.length() == 1 ? null : aligner.align(surface, merged.reading);
            for (int i = 0; parts != null && i < surface.length(); i++) {
              boolean kana = i + 1 < surface.length() && Kana.isHiragana(surface.charAt(i + 1));
              String piece = parts.pieces()[i];
              boolean changed = piece.endsWith("っ") && !kana;
              int weight = (merged.isOnlyName() ? 1 : 20) * (parts.guessed()[i] ? 1 : 5);
              if (Script.isKanji(surface.charAt(i)) && surface.charAt(i) != '々' && !changed) {
                (kana ? beforeKana : inCompounds).add(surface.substring(i, i + 1), piece, weight);
              }
            }
          }
        });
    for (String kanji : inCompounds.words()) {
      merged(kanji, inCompounds.commonest(kanji)).traits |= IN_COMPOUND;
    }
    for (String kanji : beforeKana.words()) {
      merged(kanji, beforeKana.commonest(kanji)).traits |= BEFORE_KANA;
    }
  }
}
