package org.kakari.project.reading;

import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.project.reading.ReadingOption.Compound;
import org.kakari.project.reading.ReadingOption.Origin;

/** The features of one word's options: who proposes each, and the words around it. */
final class ReadingFeatures {
  private static final int KINDS = ReadingDictionary.LISTED - 1;

  private final Word word;
  private final long tag;
  private final long previous;
  private final long next;
  private final long twoBefore;
  private final long twoAfter;
  private final long previousTag;
  private final long nextTag;
  private final long previousCategory;
  private final long scripts;
  private final long partner;
  private final List<Passage.MarkedNoun> nouns;

  private ReadingFeatures(Passage passage, int index) {
    word = passage.word(index);
    tag = tagOf(word);
    previous = passage.text(index - 1).hashCode();
    next = passage.text(index + 1).hashCode();
    twoBefore = Keys.of(passage.text(index - 2).hashCode(), previous);
    twoAfter = Keys.of(next, passage.word(index + 2).lemma().hashCode());
    previousTag = tagOf(passage.word(index - 1));
    nextTag = tagOf(passage.word(index + 1));
    boolean linked = Juman.isParticle(passage.word(index - 1));
    previousCategory =
        Keys.of(categoryOf(passage.word(linked ? index - 2 : index - 1)), linked ? previous : 0);
    String before = passage.text(index - 1);
    scripts = Keys.of(scriptAt(before, before.length() - 1), scriptAt(passage.text(index + 1), 0));
    boolean predicate = Juman.conjugates(word);
    nouns = predicate ? passage.argumentsOf(index) : List.of();
    partner =
        !predicate
            ? passage.predicateAfter(index).hashCode()
            : nouns.isEmpty() ? 0 : nouns.get(0).marker().ordinal() + 1;
  }

  private static long tagOf(Word word) {
    return Keys.of(
        word.pos().hashCode(), word.subpos().hashCode(), word.tag().conjugationForm().hashCode());
  }

  private static int scriptAt(String text, int at) {
    return text.isEmpty() ? -1 : Script.of(text.charAt(at)).code();
  }

  /** The hash of the value of one of a word's notes, or 0. */
  private static int note(Word word, String name) {
    String notes = word.semantics();
    int from = notes.indexOf(name);
    int hash = 0;
    for (int at = from + name.length(); from >= 0 && at < notes.length(); at++) {
      if (notes.charAt(at) == ' ') {
        break;
      }
      hash = 31 * hash + notes.charAt(at);
    }
    return hash;
  }

  private static int categoryOf(Word word) {
    int category = note(word, "カテゴリ:");
    return category != 0 ? category : word.subpos().hashCode();
  }

  /** The hash of a text without its last characters. */
  private static int stemOf(String text, int ending) {
    int hash = 0;
    for (int at = 0; at < text.length() - ending; at++) {
      hash = 31 * hash + text.charAt(at);
    }
    return hash;
  }

  /**
   * Adds a factor for each option.
   *
   * @param checked false only for a training example whose answer no person has checked. Some
   *     weights are kept apart for those, so that the habits of their source stay in them.
   */
  static void add(
      FeatureTable table,
      Passage passage,
      int index,
      List<ReadingOption> options,
      Preferences preferences,
      boolean checked) {
    ReadingFeatures features = new ReadingFeatures(passage, index);
    for (ReadingOption option : options) {
      long self = open(table, features.word, passage.text(index), option, checked);
      features.addProposers(table, option);
      features.addContext(table, self);
      if (!features.nouns.isEmpty()) {
        double fit = preferences.ofArguments(features.nouns, option.entry().lemma());
        table.addReal(Keys.of(30, 0), "reading:arguments", fit / 4);
      }
    }
  }

  /**
   * Opens an option's factor with the features that need no context.
   *
   * @return the key of the word's stem with that reading
   */
  static long open(
      FeatureTable table, Word word, String text, ReadingOption option, boolean checked) {
    int ending = Syllables.endingLength(text);
    long self = Keys.of(stemOf(text, ending), stemOf(option.entry().reading(), ending));
    long origin = option.origin().ordinal();
    long shape = Keys.of(word.subpos().hashCode(), Keys.flag(text.length() == 1));
    table.open();
    table.add(1, "reading:origin+traits", origin, option.traits());
    table.add(2, "reading:origin+tag", origin, shape, Keys.flag(checked));
    table.add(3, "reading:kind+tag", option.traits() & KINDS, shape);
    table.add(4, "reading:sources+tag", option.traits() & ~KINDS, shape);
    table.add(10, "reading:word", self);
    table.add(11, "reading:word+source", self, Keys.flag(checked));
    table.add(12, "reading:word+tag", self, text.hashCode(), tagOf(word));
    return self;
  }

  private void addProposers(FeatureTable table, ReadingOption option) {
    long role = option.traits() & (KINDS | ReadingDictionary.IN_COMPOUND);
    boolean single = word.surface().length() == 1;
    table.add(5, "reading:kind+scripts", role, scripts, Keys.flag(single));
    table.add(6, "reading:kind+next", role, next);
    if (single && (option.origin() == Origin.LATTICE || option.origin() == Origin.HOMOGRAPH)) {
      // A kanji that stands alone mostly has its native reading: 樽 is たる, and not そん.
      table.add(22, "reading:on-or-kun+scripts", note(option.entry(), "漢字読み:"), scripts);
    }
    Compound compound = option.compound();
    if (compound.length() > 0) {
      long form = 2L * Math.min(compound.length(), 5) + Keys.flag(compound.hasParticle());
      table.add(7, "reading:compound", form, compound.traits());
      table.add(8, "reading:compound+tag", form, compound.traits() & KINDS, tag);
      table.add(9, "reading:compound+kind", form, compound.traits() & KINDS);
    }
  }

  private void addContext(FeatureTable table, long self) {
    table.add(13, "reading:word+previous", self, previous);
    table.add(14, "reading:word+next", self, next);
    table.add(15, "reading:word+two-before", self, twoBefore);
    table.add(16, "reading:word+two-after", self, twoAfter);
    table.add(17, "reading:word+previous-tag", self, previousTag);
    table.add(18, "reading:word+next-tag", self, nextTag);
    table.add(19, "reading:word+category", self, previousCategory);
    table.add(20, "reading:word+scripts", self, scripts);
    table.add(21, "reading:word+partner", self, partner);
  }
}
