package org.kakari.rank.triplet;

import java.util.List;
import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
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
  private static final Set<String> ENDINGS = Set.of("助動詞", "接尾辞", "判定詞");

  static Traits of(List<Word> words) {
    Word head = words.get(0);
    Word type = head;
    Word inflecting = head;
    long particle = 0;
    long typeLex = 0;
    int comma = 0;
    int wa = 0;
    int to = 0;
    for (Word word : words) {
      if (word.pos().equals("特殊")) {
        comma |= word.subpos().equals("読点") ? 1 : 0;
        continue;
      }
      type = word;
      inflecting = WordKeys.Kind.of(word.tag()).isPredicate() ? word : inflecting;
      if (word.pos().equals("助詞")) {
        particle = Keys.of(pos(word), lemma(word));
        wa |= word.lemma().equals("は") ? 1 : 0;
        to |= word.lemma().equals("と") ? 1 : 0;
      } else if (ENDINGS.contains(word.pos())) {
        typeLex = lemma(word);
      } else {
        head = word;
      }
    }
    long adverb = head.pos().equals("副詞") ? lemma(head) : 0;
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
    return form.endsWith("タ形") ? 4 : form.endsWith("基本形") ? 5 : 0;
  }
}
