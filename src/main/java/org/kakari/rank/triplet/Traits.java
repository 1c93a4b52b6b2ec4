package org.kakari.rank.triplet;

import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.WordKind;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;

/**
 * The attributes of a bunsetsu in the paper's Table 1, hashed. A lexical attribute is 0 if the
 * bunsetsu has no such word.
 *
 * @param headPos the minor part of speech of its head: the last word that is no function word
 * @param typePos that of its type: the last word that is no symbol
 * @param headLex its head's lemma
 * @param particle its last particle, with the minor part of speech that tells the two が apart
 * @param adverb its head's lemma, if that is an adverb
 * @param typeLex its last suffix or auxiliary
 * @param inflection the kind of form of its last inflecting word, from 0 to 5
 * @param comma 1 if it has a comma
 * @param wa 1 if it has the particle は
 * @param to 1 if it has the particle と
 */
record Traits(
    long headPos,
    long typePos,
    long headLex,
    long particle,
    long adverb,
    long typeLex,
    int inflection,
    int comma,
    int wa,
    int to) {

  static Traits of(List<Word> words) {
    Word head = words.get(Heads.countingFormalNouns(words));
    Word type = words.get(0);
    Word inflecting = type;
    long particle = 0;
    long typeLex = 0;
    int comma = 0;
    int wa = 0;
    int to = 0;
    for (Word word : words) {
      if (Juman.isMark(word)) {
        comma |= word.subpos().equals(Juman.COMMA) ? 1 : 0;
        continue;
      }
      type = word;
      inflecting = WordKind.of(word.tag()).isPredicate() ? word : inflecting;
      if (Juman.isParticle(word)) {
        particle = Keys.of(pos(word), lemma(word));
        wa |= word.lemma().equals("は") ? 1 : 0;
        to |= word.lemma().equals("と") ? 1 : 0;
      } else if (Juman.isFunctionWord(word)) {
        typeLex = lemma(word);
      }
    }
    long adverb = head.pos().equals(Juman.ADVERB) ? lemma(head) : 0;
    return new Traits(
        pos(head),
        pos(type),
        lemma(head),
        particle,
        adverb,
        typeLex,
        inflection(inflecting),
        comma,
        wa,
        to);
  }

  private static long pos(Word word) {
    return WordKeys.subposOf(word.pos(), word.subpos());
  }

  private static long lemma(Word word) {
    return Keys.of(Folding.fold(word.lemma()));
  }

  /** Others, te-form, adverbial, adnominal, ta-form and normal, as 0 to 5. */
  private static int inflection(Word word) {
    String form = word.tag().conjugationForm();
    if (form.endsWith("テ形")) {
      return 1;
    } else if (form.contains("連用") || form.contains("条件")) {
      return 2;
    } else if (form.contains("連体")) {
      return 3;
    }
    return form.endsWith(Juman.TA_FORM) ? 4 : form.endsWith(Juman.PLAIN_FORM) ? 5 : 0;
  }
}
