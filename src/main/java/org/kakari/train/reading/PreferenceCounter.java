package org.kakari.train.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Marker;
import org.kakari.japanese.Script;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.Cooccurrence;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.project.reading.Preferences;

/**
 * Learns what tells homophones apart from the places where they are written in kanji: 手紙を書く in the
 * raw text says what 手紙をかく means.
 */
final class PreferenceCounter {
  private static final List<Marker> MARKERS =
      List.of(Marker.GA, Marker.WO, Marker.NI, Marker.DE, Marker.TO);

  /** What one use in kanji, in the large corpus, counts for against one in kana, in the sample. */
  private static final double KANJI_WEIGHT = 0.003;

  private static final double USUAL_SHARE = 0.8;
  private static final double RARE_SHARE = 0.3;
  private static final double UNSEEN = 0.05;
  private static final double LEAST_ASSOCIATION = 1;

  /** Being seen at all speaks for a pair, as the pairs that were not seen are rarer than chance. */
  private static final double SEEN_BONUS = 1.5;

  /** Longer nouns are seldom written in kana. */
  private static final int LONGEST_NOUN = 3;

  private final Knowledge knowledge;
  private final CorpusWords corpus;
  private final Preferences.Builder table = new Preferences.Builder();
  private final Set<String> predicates = new HashSet<>();
  private final Set<String> nouns = new HashSet<>();

  /**
   * By a lemma such as ある, the normal form that it nearly always has, and that is seldom written.
   */
  private final Map<String, String> usuallyInKana = new HashMap<>();

  private PreferenceCounter(Knowledge knowledge) {
    this.knowledge = knowledge;
    this.corpus = knowledge.lexicon();
  }

  /**
   * The preferences among some homographs.
   *
   * @param normalForms by lemma in kana, the normal forms that it had in the training text
   * @param readings by lemma in kanji, the readings that it had there
   */
  static Preferences count(
      List<DictionaryEntry> homographs,
      VoteCount normalForms,
      VoteCount readings,
      Knowledge knowledge) {
    PreferenceCounter counter = new PreferenceCounter(knowledge);
    Map<String, Set<String>> formsByLemma = new TreeMap<>();
    for (DictionaryEntry entry : homographs) {
      boolean inflects = !entry.tag().conjugationType().equals("*");
      String form = HomographList.normalForm(entry);
      if (!Script.hasKanji(entry.surface())) {
        formsByLemma.computeIfAbsent(entry.lemma(), unused -> new TreeSet<>()).add(form);
        if (!inflects && entry.surface().length() <= LONGEST_NOUN) {
          counter.nouns.add(form);
        }
      }
      if (inflects) {
        counter.predicates.add(Script.hasKanji(entry.surface()) ? entry.lemma() : form);
      }
    }
    formsByLemma.forEach((lemma, forms) -> counter.addPriors(lemma, forms, normalForms, readings));
    MARKERS.forEach(counter::addArguments);
    return counter.table.build();
  }

  private void addPriors(
      String lemma, Set<String> forms, VoteCount normalForms, VoteCount readings) {
    int unmatched = normalForms.total(lemma);
    for (String form : forms) {
      unmatched -= form.equals(lemma) ? 0 : normalForms.count(lemma, form);
    }
    for (String form : forms) {
      // UniDic writes する as 為る, where JUMAN's normal form stays in kana.
      int inKana = form.equals(lemma) ? unmatched : normalForms.count(lemma, form);
      double share =
          Kana.isReading(lemma)
              ? (readings.count(form, lemma) + 1.0) / (readings.total(form) + 1)
              : 1;
      double inKanji = share * corpus.count(corpus.id(form));
      table.prior(lemma, form, Math.log(1 + (inKana + KANJI_WEIGHT * inKanji) / UNSEEN));
      if (inKana > USUAL_SHARE * normalForms.total(lemma)
          && corpus.count(corpus.id(lemma)) > corpus.count(corpus.id(form))) {
        usuallyInKana.put(lemma, form);
      } else if (share < RARE_SHARE) {
        table.otherReading(form, lemma);
      }
    }
  }

  private void addArguments(Marker marker) {
    Set<String> seldomWritten = new HashSet<>(usuallyInKana.values());
    for (int id = 0; id < corpus.size(); id++) {
      String word = corpus.vocabulary().key(id);
      if (!seldomWritten.contains(word)) {
        addArguments(marker, id, word);
      }
      if (usuallyInKana.containsKey(word)) {
        addArguments(marker, id, usuallyInKana.get(word));
      }
    }
  }

  /** Gives a predicate the arguments of the corpus word with this id. */
  private void addArguments(Marker marker, int id, String predicate) {
    Cooccurrence pairs = knowledge.associations().arguments(marker);
    int context = Voice.ACTIVE.predicate(id);
    boolean ambiguous = predicates.contains(predicate);
    if (ambiguous && marker.isCore()) {
      // Relative to a predicate that is not known, which has each marker one time in five.
      double all =
          MARKERS.stream()
              .mapToDouble(other -> knowledge.associations().arguments(other).count(context))
              .sum();
      double share = (pairs.count(context) + 2) / (all + 10);
      table.argument("", marker, predicate, Math.log(5 * share));
    }
    for (Cooccurrence.Filler filler : pairs.fillers(context)) {
      if (ambiguous || nouns.contains(filler.word())) {
        double association = pairs.association(context, corpus.id(filler.word()));
        if (association >= LEAST_ASSOCIATION) {
          table.argument(filler.word(), marker, predicate, association + SEEN_BONUS);
        }
      }
    }
  }
}
