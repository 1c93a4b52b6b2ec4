package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;

/** Joins the dictionary's words where a grammar's lexicon knows only the whole. */
record Respacing(Predicate<String> known) {
  List<Word> apply(List<Word> words) {
    List<Word> respaced = new ArrayList<>();
    int next = 0;
    while (next < words.size()) {
      int end = endOfRun(words, next);
      Word joined = join(words.subList(next, end));
      boolean joins = end > next + 1 && known.test(joined.surface());
      respaced.add(joins ? joined : words.get(next));
      next = joins ? end : next + 1;
    }
    return respaced;
  }

  /** The words that might be one: the digits of a number, or two of which one is unknown. */
  private int endOfRun(List<Word> words, int start) {
    int end = start;
    while (end < words.size() && words.get(end).surface().chars().allMatch(Character::isDigit)) {
      end++;
    }
    if (end > start + 1 || start + 1 == words.size()) {
      return Math.max(end, start + 1);
    }
    boolean bothKnown = words.subList(start, start + 2).stream().map(Word::surface).allMatch(known);
    return start + (bothKnown ? 1 : 2);
  }

  private static Word join(List<Word> words) {
    Word last = words.get(words.size() - 1);
    StringBuilder surface = new StringBuilder();
    StringBuilder reading = new StringBuilder();
    words.forEach(word -> surface.append(word.surface()));
    words.forEach(word -> reading.append(word.reading()));
    String lemma = surface.substring(0, surface.length() - last.surface().length()) + last.lemma();
    Word tagged = last.pos().equals(Juman.SUFFIX) ? words.get(0) : last;
    return new Word(
        words.get(0).begin(),
        last.end(),
        surface.toString(),
        lemma,
        reading.toString(),
        tagged.tag(),
        tagged.semantics());
  }
}
