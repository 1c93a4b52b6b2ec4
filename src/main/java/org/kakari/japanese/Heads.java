package org.kakari.japanese;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;

/**
 * Finds the word that stands for a bunsetsu or base phrase: the last that a rule accepts, or else
 * the first. Output uses {@link #content}. The other rules differ from it because released models
 * were trained with them, as was the rule of {@link PhraseKey}, which finds the word along with its
 * voice.
 */
public final class Heads {
  /** A word whose tags have been classified once, so that a search compares no strings. */
  public interface Classified {
    /** Its part in a bunsetsu. */
    WordKind kind();

    /** Whether it is a noun such as こと or の. */
    boolean isFormalNoun();

    /** Whether it is a noun that takes する. */
    boolean isVerbalNoun();
  }

  private Heads() {}

  /**
   * The last content word but for a formal noun: 行く in 行くのが, 田中 in 田中さん, する in 勉強する. A symbol
   * counts where only particles or a copula follow it, as in ○を.
   */
  public static int content(List<Word> words, Chunk chunk) {
    int start =
        first(
            words, chunk.from(), chunk.to(), word -> !Juman.isMark(word) && !SetAside.holds(word));
    if (Juman.isParticle(words.get(start)) || words.get(start).pos().equals(Juman.COPULA)) {
      start = symbolBefore(words, chunk.from(), start);
    }
    return last(words, start, chunk.to(), (before, word) -> isFree(word) && !isFormal(word));
  }

  /** The last of some marks that is neither a bracket nor a space; or else {@code to}. */
  private static int symbolBefore(List<Word> words, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      WordKind kind = WordKind.of(words.get(i).tag());
      if (kind != WordKind.OPENING
          && kind != WordKind.CLOSING
          && !SetAside.holds(words.get(i))
          && !words.get(i).subpos().equals(Juman.SPACE)) {
        return i;
      }
    }
    return to;
  }

  /** The last function word, or else the {@link #content} word. */
  public static int function(List<Word> words, Chunk chunk) {
    return last(
        words,
        content(words, chunk),
        chunk.to(),
        (before, word) -> Juman.isFunctionWord(word) && !SetAside.holds(word));
  }

  /** For the triplet model, a formal noun counts: の in 行くのが. */
  public static int countingFormalNouns(List<Word> words) {
    return last(words, 0, words.size(), (before, word) -> isFree(word));
  }

  /** For the LFG's ranker, no verb counts after a content word: 勉強 in 勉強する, 読み in 読み始める. */
  public static int skippingLaterVerbs(List<Word> words) {
    int start = first(words, 0, words.size(), Heads::isStem);
    return last(
        words,
        start,
        words.size(),
        (before, word) -> isStem(word) && !isFormal(word) && !word.pos().equals(Juman.VERB));
  }

  /** For the arcs between base phrases, formal nouns and noun suffixes count: さん in 田中さん. */
  public static int countingSuffixes(List<? extends Classified> words, Chunk chunk) {
    return last(
        words,
        chunk.from(),
        chunk.to(),
        (before, word) -> word.kind().isContent() || word.kind() == WordKind.NOUN_SUFFIX);
  }

  /** For the arc ranker, a noun's suffix counts and a light verb does not: さん, and 勉強 in 勉強する. */
  public static int skippingLightVerbs(List<? extends Classified> words) {
    return last(
        words,
        0,
        words.size(),
        (before, word) ->
            switch (word.kind()) {
              case NOUN_SUFFIX -> !before.kind().isPredicate();
              case VERB -> !before.isVerbalNoun();
              default -> word.kind().isContent() && !word.isFormalNoun();
            });
  }

  /** For the treebank grammar, any noun suffix counts, and a predicate only after a prefix or 「. */
  public static int skippingBoundPredicates(List<? extends Classified> words) {
    return last(
        words,
        0,
        words.size(),
        (before, word) ->
            switch (word.kind()) {
              case NOUN_SUFFIX -> true;
              case VERB, ADJECTIVE ->
                  before.kind() == WordKind.OPENING || before.kind() == WordKind.PREFIX;
              default -> word.kind().isContent() && !word.isFormalNoun();
            });
  }

  /** Whether a chunk holds a verb, an adjective or a copula. */
  public static boolean isPredicate(List<Word> words, Chunk chunk) {
    for (int i = chunk.from(); i < chunk.to(); i++) {
      String pos = words.get(i).pos();
      if ((pos.equals(Juman.VERB) || pos.equals(Juman.ADJECTIVE) || pos.equals(Juman.COPULA))
          && !SetAside.holds(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The last word that a rule accepts, given the word before it; or else {@code from}. */
  private static <W> int last(List<W> words, int from, int to, BiPredicate<W, W> rule) {
    for (int i = to - 1; i > from; i--) {
      if (rule.test(words.get(i - 1), words.get(i))) {
        return i;
      }
    }
    return from;
  }

  private static int first(List<Word> words, int from, int to, Predicate<Word> rule) {
    for (int i = from; i < to; i++) {
      if (rule.test(words.get(i))) {
        return i;
      }
    }
    return from;
  }

  private static boolean isFree(Word word) {
    return !Juman.isMark(word) && !Juman.isFunctionWord(word) && !SetAside.holds(word);
  }

  private static boolean isStem(Word word) {
    return isFree(word) && !word.pos().equals(Juman.PREFIX);
  }

  private static boolean isFormal(Word word) {
    return word.subpos().equals(Juman.FORMAL_NOUN);
  }
}
