package org.kakari.lattice;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.lattice.lexicon.Lexicon;

/**
 * Proposes an adjective's stem and the suffix がる, as in 欲しがる and 帰りたがる. The treebanks have almost
 * none, so the word model would take 欲する, a past tense or the verb たがう.
 */
final class Feelings {
  private static final Pattern SUFFIX =
      Pattern.compile("がっ[てた]|が(?:る|れば|ら(?=[なずれせ])|り(?=[まそなはも、]))");

  /** したがう is a verb of its own, unless a noun or an object comes before its し. */
  private static final Pattern OBEYING = Pattern.compile("(?<![\\p{IsHan}\\p{IsKatakana}ーを])した");

  private static final int LONGEST_WORD = 5;

  /** Enough to beat a familiar verb, across a boundary that the character model doubts. */
  private static final float GAIN = 8;

  private final WordScorer scorer;
  private final Lexicon lexicon;

  Feelings(WordScorer scorer) {
    this.scorer = scorer;
    this.lexicon = scorer.lexicon();
  }

  /** Adds the stem and the suffix, if a form of がる begins at a unit and follows a stem. */
  void find(FoldedText text, int at, List<Proposal> found) {
    if ("らりるれっ".indexOf(text.at(at + 1)) < 0) {
      return;
    }
    Matcher suffix = SUFFIX.matcher(text.chars()).region(at, text.length());
    if (!suffix.lookingAt()) {
      return;
    }
    int stem = wordBefore(text, at, 2, Feelings::isStem);
    int verb = text.at(at - 1) == 'た' ? verbBefore(text, at - 1) : -1;
    if (verb >= 0 && (stem < 0 || verb < stem)) {
      stem = at - 1;
    } else if (stem >= 0 && endsVerb(text, stem, at)) {
      return;
    }
    if (stem >= 0) {
      propose(text, stem, at, Feelings::isStem, found);
      propose(text, at, suffix.end(), tag -> tag.pos().equals(Juman.SUFFIX), found);
    }
  }

  /** Whether がる ends a listed verb that begins within a stem, such as 強がる or あらがう. */
  private boolean endsVerb(FoldedText text, int from, int to) {
    return IntStream.range(from, Script.of(text.at(to - 1)) == Script.KANJI ? to : from + 1)
        .mapToObj(start -> text.chars().substring(start, to) + "がって")
        .anyMatch(verb -> best(verb, tag -> tag.pos().equals(Juman.VERB)) >= 0);
  }

  private int verbBefore(FoldedText text, int end) {
    int verb = wordBefore(text, end, 1, Feelings::isContinuative);
    Matcher obeying = OBEYING.matcher(text.chars()).useTransparentBounds(true);
    return verb < 0 || obeying.region(verb, text.length()).lookingAt() ? -1 : verb;
  }

  /** Where the longest listed word of a kind that ends at a unit begins, or -1. */
  private int wordBefore(FoldedText text, int end, int shortest, Predicate<Tag> kind) {
    for (int start = Math.max(0, end - LONGEST_WORD); start <= end - shortest; start++) {
      if (best(text.chars().substring(start, end), kind) >= 0) {
        return start;
      }
    }
    return -1;
  }

  private int best(String surface, Predicate<Tag> kind) {
    int first = lexicon.trie().find(surface);
    int best = -1;
    for (int entry = first; first >= 0 && entry < scorer.surfaceEnd(first); entry++) {
      if (kind.test(lexicon.tag(entry))
          && (best < 0 || scorer.entryScore(entry) > scorer.entryScore(best))) {
        best = entry;
      }
    }
    return best;
  }

  private void propose(
      FoldedText text, int from, int to, Predicate<Tag> kind, List<Proposal> found) {
    String surface = text.chars().substring(from, to);
    int entry = best(surface, kind);
    if (entry >= 0) {
      Word word = lexicon.word(entry, 0, surface, surface);
      found.add(
          new Proposal(from, to, scorer.entryClass(entry), scorer.entryScore(entry) + GAIN, word));
    }
  }

  private static boolean isStem(Tag tag) {
    return tag.conjugationForm().equals(Juman.STEM) && tag.conjugationType().startsWith("イ形容詞");
  }

  private static boolean isContinuative(Tag tag) {
    return tag.conjugationForm().equals("基本連用形") && !tag.conjugationType().contains("形容詞");
  }
}
