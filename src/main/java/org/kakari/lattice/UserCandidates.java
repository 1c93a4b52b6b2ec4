package org.kakari.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kakari.analysis.UserWord;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.lattice.UserLexicon.Occurrence;
import org.kakari.lattice.lexicon.Lexicon;

/**
 * Decides which occurrences of a user's words enter a lattice, by comparing them with the words
 * that the sentence has without them. One worker reuses it for each sentence.
 *
 * <p>An occurrence wins against all but overwhelming evidence, unless it would break a longer word:
 * 車 stays out of 電車, and 京都 out of 東京都.
 */
final class UserCandidates {
  private static final float BONUS = 8;
  private static final float BONUS_PER_UNIT = 4;

  /** White space is either inside a word or skipped on all paths, so such a word has no rival. */
  private static final float CERTAIN = 100;

  /** A noun of so few hiragana may be spelt like grammar, and then gains only a slight bonus. */
  private static final int SHORT = 3;

  private static final float SLIGHT = 4;

  private record Scored(Occurrence place, float score) {}

  private final UserLexicon lexicon;
  private final Lexicon listed;
  private final List<Scored> chosen = new ArrayList<>();

  UserCandidates(UserLexicon lexicon, Lexicon listed) {
    this.lexicon = lexicon;
    this.listed = listed;
  }

  /** Makes the next listing of candidates one without the user's words. */
  void clear() {
    chosen.clear();
  }

  /** Chooses the occurrences for the next listing, and says whether there are any. */
  boolean choose(FoldedText text, Lattice without) {
    List<Occurrence> found = lexicon.find(text);
    if (found.isEmpty()) {
      return false;
    }
    List<Word> path = Arrays.stream(without.bestPath()).mapToObj(without::word).toList();
    List<Occurrence> sound =
        found.stream()
            .filter(one -> !breaks(one, text, path, found) && !endsCompound(one, text, path))
            .toList();
    List<Occurrence> spaced = new ArrayList<>();
    for (Occurrence one : sound) {
      boolean hasGap = text.nextGap(one.from()) < one.to();
      if (sound.stream().anyMatch(other -> swallows(other, one))
          || spaced.stream()
              .anyMatch(other -> other.from() < one.from() && one.from() < other.to())) {
        continue;
      }
      if (hasGap) {
        spaced.add(one);
      }
      if (!hasGap && mimicsGrammar(one, text, path)) {
        chosen.add(new Scored(one, SLIGHT));
      } else {
        add(one, hasGap ? CERTAIN : 0, sound);
      }
    }
    chosen.sort(Comparator.comparingInt(scored -> scored.place().from()));
    return !chosen.isEmpty();
  }

  /** The forms of a verb do not displace each other: 沼れた is not in 沼れたい. */
  private static boolean swallows(Occurrence outer, Occurrence inner) {
    return outer.from() <= inner.from()
        && inner.to() <= outer.to()
        && outer.length() > inner.length()
        && !areForms(outer, inner);
  }

  private static boolean areForms(Occurrence one, Occurrence other) {
    return one.from() == other.from()
        && !one.word().tag().conjugationType().equals("*")
        && one.word().lemma().equals(other.word().lemma());
  }

  /** All forms of a word gain alike, so that what follows chooses among them. */
  private void add(Occurrence one, float extra, List<Occurrence> all) {
    int length = one.length();
    for (Occurrence other : all) {
      length = areForms(one, other) ? Math.max(length, other.length()) : length;
    }
    if (one.word().parts().isEmpty()) {
      chosen.add(new Scored(one, extra + BONUS + BONUS_PER_UNIT * length));
    }
    int from = one.from();
    for (UserWord part : one.word().parts()) {
      Occurrence place = new Occurrence(from, from + UserLexicon.units(part).length(), part);
      chosen.add(new Scored(place, extra + BONUS + BONUS_PER_UNIT * place.length()));
      from = place.to();
    }
  }

  /** Whether the words that an occurrence would cut are together at least as long as it is. */
  private boolean breaks(Occurrence one, FoldedText text, List<Word> path, List<Occurrence> all) {
    if (splitsRun(text, one.from()) || splitsRun(text, one.to())) {
      return true;
    }
    int cut = 0;
    for (Word word : path) {
      int from = unitAt(text, word.begin());
      int to = unitAt(text, word.end());
      boolean before = from < one.from() && one.from() < to;
      boolean after = from < one.to() && one.to() < to;
      // Another form of the same verb is no rival: the context is still to choose between them.
      if ((!before && !after) || word.lemma().equals(one.word().lemma())) {
        continue;
      }
      boolean divisible =
          (!before || isWord(text, from, one.from(), all))
              && (!after || isWord(text, one.to(), to, all));
      cut += isFirm(word, one, text, divisible) ? to - from : 0;
    }
    return cut > one.length() || (cut == one.length() && isListed(text, one.from(), one.to()));
  }

  /**
   * A listed word is firm. An unknown one is a guess, but is not cut for one character, nor in
   * katakana unless words are left over: カカリ is in カカリサーバー, and not in カカリオン.
   */
  private static boolean isFirm(Word word, Occurrence one, FoldedText text, boolean divisible) {
    return !isUnknown(word)
        || (!divisible && one.length() == 1 && one.word().tag().conjugationType().equals("*"))
        || (!divisible && Script.of(text.at(unitAt(text, word.begin()))) == Script.KATAKANA);
  }

  /** The 車 of 救急車 is a word in JUMAN's scheme, but not the common noun that is read くるま. */
  private static boolean endsCompound(Occurrence one, FoldedText text, List<Word> path) {
    Script before = Script.of(text.at(one.from() - 1));
    return one.length() == 1
        && Script.of(text.at(one.from())) == Script.KANJI
        && one.word().tag().subpos().equals(Juman.COMMON_NOUN)
        && one.from() > 0
        && !text.gapBefore(one.from())
        && (before == Script.KANJI || before == Script.NUMERAL || before == Script.DIGIT)
        && covered(one, text, path)
            .allMatch(word -> word.surface().length() == 1 && !isUnknown(word))
        && path.stream()
            .noneMatch(word -> word.end() == text.begins()[one.from()] && standsAlone(word));
  }

  /** Whether a word is used as an adverb, so that 毎日車 is no compound. */
  private static boolean standsAlone(Word word) {
    return word.pos().equals(Juman.ADVERB) || word.subpos().equals(Juman.TEMPORAL_NOUN);
  }

  /** Whether a short noun in hiragana is spelt like particles or a verb, as かに is in 誰かに. */
  private static boolean mimicsGrammar(Occurrence one, FoldedText text, List<Word> path) {
    return one.length() <= SHORT
        && one.word().tag().pos().equals(Juman.NOUN)
        && one.word().parts().isEmpty()
        && IntStream.range(one.from(), one.to())
            .allMatch(at -> Script.of(text.at(at)) == Script.HIRAGANA)
        && covered(one, text, path)
            .noneMatch(word -> isUnknown(word) || word.subpos().equals(Juman.COMMON_NOUN));
  }

  /** The words of a path that an occurrence overlaps. */
  private static Stream<Word> covered(Occurrence one, FoldedText text, List<Word> path) {
    int begin = text.begins()[one.from()];
    int end = text.ends()[one.to() - 1];
    return path.stream().filter(word -> word.begin() < end && begin < word.end());
  }

  private static boolean isUnknown(Word word) {
    return word.semantics().equals("未知語");
  }

  /** AI is not in MAIL, nor 10 in 2100. */
  private static boolean splitsRun(FoldedText text, int at) {
    if (at == 0 || at == text.length() || text.gapBefore(at)) {
      return false;
    }
    Script script = Script.of(text.at(at));
    boolean capital = Character.isLowerCase(text.at(at - 1)) && Character.isUpperCase(text.at(at));
    return (script == Script.DIGIT || (script == Script.LETTER && !capital))
        && Script.of(text.at(at - 1)) == script;
  }

  private boolean isWord(FoldedText text, int from, int to, List<Occurrence> all) {
    return (to - from > 2 && isListed(text, from, to))
        || all.stream().anyMatch(other -> other.from() == from && other.to() == to);
  }

  private boolean isListed(FoldedText text, int from, int to) {
    return listed.trie().find(text.chars().substring(from, to)) >= 0;
  }

  /** The first unit that begins at or after an offset. */
  private static int unitAt(FoldedText text, int offset) {
    int unit = Arrays.binarySearch(text.begins(), 0, text.length(), offset);
    return unit < 0 ? -unit - 1 : unit;
  }

  /** Whether a chosen word begins at a unit, and reaches at least to another. */
  boolean covers(int from, int to) {
    return chosen.stream().map(Scored::place).anyMatch(one -> one.from() == from && one.to() >= to);
  }

  /** Adds the chosen words that begin at a unit. */
  void addFrom(int at, WordCandidates candidates) {
    for (int i = 0; i < chosen.size(); i++) {
      Occurrence one = chosen.get(i).place();
      if (one.from() == at) {
        int entry = candidates.userOffset() + i;
        candidates.add(at, one.to(), entry, lexicon.classOf(one.word()), chosen.get(i).score());
      }
    }
  }

  /** One of the chosen, as a word of the sentence. */
  Word word(int index, int begin, String surface, String folded) {
    UserWord word = chosen.get(index).place().word();
    String cited = Lexicon.citation(surface, folded);
    return new Word(
        begin,
        begin + surface.length(),
        surface,
        word.lemma().equals(folded) ? cited : word.lemma(),
        word.reading().equals(folded) ? cited : word.reading(),
        word.tag(),
        "");
  }

  /** Takes from the skipped words the white space that is now inside a user's word. */
  static void reclaimSpaces(Lattice lattice, List<Word> skipped) {
    skipped.removeIf(
        space ->
            lattice.words().stream()
                .anyMatch(word -> word.begin() < space.begin() && space.end() < word.end()));
  }
}
