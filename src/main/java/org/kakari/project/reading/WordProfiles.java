package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Weights;
import org.kakari.project.reading.ReadingOption.Compound;
import org.kakari.project.reading.ReadingOption.Origin;
import org.kakari.project.reading.WordProfile.Homophone;

/** Makes the profiles of words, and keeps the last ones, so that a common word costs a look-up. */
final class WordProfiles {
  private static final int SIZE = 1 << 15;

  /** How far behind the best a reading or a homophone may be before context has its say. */
  private static final double READING_MARGIN = 4;

  private static final double HOMOPHONE_MARGIN = 7;

  /** What it costs to overrule the lemma or the conjugation that the lattice chose. */
  private static final double OTHER_LEMMA = 3;

  private static final String VOWEL_STEM_ENDS = "いきぎじちびみりえけげせぜてでねべめれ";

  private final ReadingDictionary dictionary;
  private final Homographs homographs;
  private final Preferences preferences;
  private final Weights weights;

  /** Threads may race for a slot, since a profile never changes. */
  private final @Nullable WordProfile[] recent = new WordProfile[SIZE];

  WordProfiles(
      ReadingDictionary dictionary,
      Homographs homographs,
      Preferences preferences,
      Weights weights) {
    this.dictionary = dictionary;
    this.homographs = homographs;
    this.preferences = preferences;
    this.weights = weights;
  }

  /** The profile of a word, given its folded surface. */
  WordProfile of(Word word, String text) {
    int hash = 31 * word.surface().hashCode() + word.subpos().hashCode();
    int slot = (31 * hash + word.tag().conjugationForm().hashCode()) & (SIZE - 1);
    WordProfile profile = recent[slot];
    if (profile == null || !profile.fits(word)) {
      profile = make(word, text);
      recent[slot] = profile;
    }
    return profile;
  }

  private WordProfile make(Word word, String text) {
    ReadingDictionary.Prefix prefix = dictionary.find(text);
    boolean hasKanji = Script.hasKanji(text);
    List<ReadingOption> options = hasKanji ? options(word, text, prefix) : List.of(own(word, text));
    return new WordProfile(
        word,
        hasKanji,
        options,
        options.size() > 1 ? likely(text, options) : options,
        hasKanji || word.semantics().isEmpty() ? List.of() : homophones(word, text),
        ContextRule.of(Juman.conjugates(word) ? word.lemma() : text),
        prefix != null && prefix.goesOn() ? prefix : null);
  }

  private ReadingOption own(Word word, String text) {
    String guess = Kana.isReading(word.reading()) ? null : Speller.guess(text, dictionary);
    return guess != null && (Kana.isReading(guess) || Script.hasKanji(word.reading()))
        ? new ReadingOption(Passage.withReading(word, guess), Origin.GUESS)
        : new ReadingOption(word, Origin.LATTICE);
  }

  private List<ReadingOption> options(
      Word word, String text, ReadingDictionary.@Nullable Prefix prefix) {
    List<ReadingOption> options = new ArrayList<>(List.of(own(word, text)));
    for (Word entry : homographs.of(word, text)) {
      if (ReadingOption.indexOf(options, entry.reading()) < 0) {
        options.add(new ReadingOption(entry, Origin.HOMOGRAPH));
      }
    }
    if (Juman.conjugates(word)) {
      addInflected(word, text, options);
    } else if (prefix != null) {
      for (int row = prefix.firstRow; row < prefix.rowEnd; row++) {
        String reading = dictionary.reading(row, 0, text.length());
        ReadingOption.merge(options, reading, dictionary.traits(row), Compound.NONE);
      }
    }
    return List.copyOf(options);
  }

  /** The dictionary lists base forms, so 酷かった takes the stem of 酷い. */
  private void addInflected(Word word, String text, List<ReadingOption> options) {
    String lemma = Folding.fold(word.lemma());
    lemma = lemma.endsWith("だ") ? Syllables.cut(lemma, 1) : lemma;
    int stem = lemma.length() - Syllables.endingLength(lemma);
    boolean regular = !word.tag().conjugationType().startsWith("カ変");
    ReadingDictionary.Prefix base =
        regular && stem > 0 && text.regionMatches(0, lemma, 0, stem)
            ? dictionary.find(lemma)
            : null;
    if (base == null) {
      return;
    }
    for (int row = base.firstRow; row < base.rowEnd; row++) {
      String stemReading = dictionary.reading(row, 0, stem);
      String reading = stemReading + text.substring(stem);
      boolean foreign =
          ReadingOption.indexOf(options, reading) < 0
              && readsVowelVerb(word, stemReading, text.substring(stem));
      if (!foreign && !dictionary.isOnlyName(row) && Kana.isReading(reading)) {
        ReadingOption.merge(options, reading, dictionary.traits(row), Compound.NONE);
      }
    }
  }

  /**
   * Whether a consonant verb would get the reading of a vowel verb that is spelt without one of its
   * kana. The dictionary lists 割る as われる too, for 割れる.
   */
  private static boolean readsVowelVerb(Word word, String stemReading, String ending) {
    return word.tag().conjugationType().equals("子音動詞ラ行")
        && !stemReading.isEmpty()
        && word.reading().equals(Syllables.cut(stemReading, 1) + ending)
        && VOWEL_STEM_ENDS.contains(stemReading.substring(stemReading.length() - 1));
  }

  private List<ReadingOption> likely(String text, List<ReadingOption> options) {
    FeatureTable table = FeatureTable.scratch();
    for (ReadingOption option : options) {
      ReadingFeatures.open(table, options.get(0).entry(), text, option, true);
    }
    double[] scores = weights.score(table);
    double floor = scores[LogMath.argmax(scores, 0, scores.length)] - READING_MARGIN;
    List<ReadingOption> likely = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] >= floor) {
        likely.add(options.get(i));
      }
    }
    return List.copyOf(likely);
  }

  private List<Homophone> homophones(Word word, String text) {
    List<Word> entries = homographs.of(word, text);
    double best = Double.NEGATIVE_INFINITY;
    for (Word entry : entries) {
      best = sharesLemma(entry, word) ? Math.max(best, prior(entry)) : best;
    }
    List<Homophone> found = new ArrayList<>();
    for (Word entry : best > Double.NEGATIVE_INFINITY ? entries : List.<Word>of()) {
      // The lattice has weighed how common each lemma is, so only arguments can overrule it.
      double prior =
          sharesLemma(entry, word) ? prior(entry) : Math.min(best, prior(entry)) - OTHER_LEMMA;
      String form = Homographs.normalForm(entry.semantics());
      if (prior >= best - HOMOPHONE_MARGIN || ContextRule.gives(word.lemma(), form)) {
        // The counts for 入る are those of はいる, so they must not speak for いる.
        String key = preferences.hasOtherReading(form, entry.lemma()) ? "" : form;
        // The lattice's own entry goes first, and so wins a tie.
        int place = entry.semantics().equals(word.semantics()) ? 0 : found.size();
        found.add(place, new Homophone(entry, form, key, prior));
      }
    }
    return List.copyOf(found);
  }

  private double prior(Word entry) {
    return preferences.prior(entry.lemma(), Homographs.normalForm(entry.semantics()));
  }

  /** Whether two entries differ in nothing that a grammar sees. */
  static boolean sharesLemma(Word one, Word other) {
    return one.lemma().equals(other.lemma()) && one.tag().equals(other.tag());
  }
}
