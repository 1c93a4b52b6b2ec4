package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Kana;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.project.reading.ReadingOption.Compound;
import org.kakari.project.reading.WordProfile.Homophone;

/** Chooses the readings and normal forms of one passage. */
final class ReadingChooser {
  private final ReadingModel model;
  private final Passage passage;
  private final boolean keepsLemmas;

  /** Null for a word that needs no choice. */
  private final @Nullable WordProfile[] profiles;

  /** The options of the words that lie in a longer word of the dictionary; null for the others. */
  private final List<@Nullable List<ReadingOption>> inCompounds;

  ReadingChooser(ReadingModel model, Passage passage, boolean keepsLemmas) {
    this.model = model;
    this.passage = passage;
    this.keepsLemmas = keepsLemmas;
    this.profiles = new WordProfile[passage.size()];
    this.inCompounds = new ArrayList<>(Collections.nCopies(passage.size(), null));
    NumberPhrases.read(passage, model.dictionary);
    for (int i = 0; i < profiles.length; i++) {
      if (!passage.isSettled(i) && !isPlain(passage.word(i), passage.text(i))) {
        profiles[i] = model.profiles.of(passage.word(i), passage.text(i));
      }
    }
    for (int i = 0; i < profiles.length; i++) {
      WordProfile profile = profiles[i];
      if (profile != null && profile.prefix() != null) {
        findCompounds(i, profile.prefix());
      }
    }
  }

  private static boolean isPlain(Word word, String text) {
    return Kana.isReading(text) ? Juman.isFunctionWord(word) : Juman.isMark(word);
  }

  /** Finds the dictionary's words that begin at one word and end at a later one. */
  private void findCompounds(int first, ReadingDictionary.Prefix start) {
    ReadingDictionary.Prefix prefix = start;
    int length = passage.text(first).length();
    boolean hasParticle = false;
    for (int last = first + 1; passage.touchesPrevious(last); last++) {
      Word word = passage.word(last);
      hasParticle |= Juman.isParticle(word);
      if (Juman.isMark(word) || (Juman.isParticle(word) && !word.surface().equals("の"))) {
        return;
      }
      prefix = prefix.then(passage.text(last));
      if (prefix == null) {
        return;
      }
      length += passage.text(last).length();
      for (int row = prefix.firstRow; row < prefix.rowEnd; row++) {
        addCompound(
            first, last, row, new Compound(length, model.dictionary.traits(row), hasParticle));
      }
    }
  }

  private void addCompound(int first, int last, int row, Compound compound) {
    for (int i = first, from = 0; i <= last; from += passage.text(i++).length()) {
      WordProfile profile = profiles[i];
      String reading = model.dictionary.reading(row, from, from + passage.text(i).length());
      if (profile != null && profile.hasKanji() && !reading.isEmpty()) {
        List<ReadingOption> options = inCompounds.get(i);
        if (options == null) {
          options = new ArrayList<>(profile.options());
          inCompounds.set(i, options);
        }
        ReadingOption.merge(options, reading, 0, compound);
      }
    }
  }

  /** All the readings that a word could have here; none if it needs no choice. */
  List<ReadingOption> options(int index) {
    List<ReadingOption> more = inCompounds.get(index);
    WordProfile profile = profiles[index];
    return more != null ? more : profile == null ? List.of() : profile.options();
  }

  /** The word at an index, with its reading and the lemma and notes that go with that. */
  Word choose(int index) {
    Word word = passage.word(index);
    WordProfile profile = profiles[index];
    if (profile == null) {
      return word;
    }
    Word entry =
        profile.homophones().isEmpty() ? reading(index, profile) : homophone(index, profile);
    return entry.equals(profile.word()) ? word : entry.at(word.begin(), word.end());
  }

  private boolean isAllowed(Word entry, WordProfile profile) {
    return !keepsLemmas || WordProfiles.sharesLemma(entry, profile.word());
  }

  private Word reading(int index, WordProfile profile) {
    for (ContextRule rule : profile.rules()) {
      Word ruled = rule.holds(passage, index) ? ruled(index, profile, rule.answer()) : null;
      if (ruled != null && isAllowed(ruled, profile)) {
        return ruled;
      }
    }
    List<ReadingOption> options =
        keepsLemmas || inCompounds.get(index) != null ? options(index) : profile.likely();
    if (keepsLemmas) {
      options = options.stream().filter(option -> isAllowed(option.entry(), profile)).toList();
    }
    if (options.size() == 1) {
      return options.get(0).entry();
    }
    FeatureTable table = FeatureTable.scratch();
    ReadingFeatures.add(table, passage, index, options, model.preferences, true);
    return options.get(LogMath.argmax(model.weights.score(table), 0, options.size())).entry();
  }

  /** The word as a rule reads its lemma, or null if this form of it cannot be read so. */
  private @Nullable Word ruled(int index, WordProfile profile, String answer) {
    Word word = profile.word();
    String text = passage.text(index);
    int ending = Juman.conjugates(word) ? Syllables.endingLength(word.lemma()) : 0;
    String stem = Syllables.cut(word.lemma(), ending);
    if (!profile.hasKanji() || (ending > 0 && !text.startsWith(stem))) {
      return null;
    }
    String reading =
        ending == 0 ? answer : Syllables.cut(answer, ending) + text.substring(stem.length());
    int at = ReadingOption.indexOf(profile.options(), reading);
    if (at >= 0) {
      return profile.options().get(at).entry();
    }
    // 通って can be a form of かよう, but 通らない cannot.
    boolean sameLemma = ending == 0 || answer.endsWith(word.lemma().substring(stem.length()));
    return sameLemma ? Passage.withReading(word, reading) : null;
  }

  /** Which word a spelling in kana stands for: かく is 書く after 手紙を, and 掻く after 頭を. */
  private Word homophone(int index, WordProfile profile) {
    List<Homophone> homophones = profile.homophones();
    if (homophones.size() == 1) {
      return homophones.get(0).entry();
    }
    for (ContextRule rule : profile.rules()) {
      for (Homophone one : rule.holds(passage, index) ? homophones : List.<Homophone>of()) {
        if (one.normalForm().equals(rule.answer()) && isAllowed(one.entry(), profile)) {
          return one.entry();
        }
      }
    }
    boolean predicate = Juman.conjugates(profile.word());
    List<Passage.MarkedNoun> nouns = predicate ? passage.argumentsOf(index) : List.of();
    String governor = predicate ? "" : passage.predicateAfter(index);
    Word best = profile.word();
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Homophone one : homophones) {
      double fit =
          predicate
              ? model.preferences.ofArguments(nouns, one.key())
              : model.preferences.ofNoun(one.key(), passage.markerAt(index + 1), governor);
      if (one.prior() + fit > bestScore && isAllowed(one.entry(), profile)) {
        best = one.entry();
        bestScore = one.prior() + fit;
      }
    }
    return best;
  }
}
