package org.kakari.japanese;

import java.util.List;
import java.util.Set;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;

/** Names a predicate by a real word: 送る for お送りします, 連絡する for ご連絡いたします, 学生だ for 学生らしい. */
public final class Lemmas {
  private static final String DO = "する";
  private static final String COPULA = "だ";
  private static final String DEVERBAL = "動詞派生:";

  /** The parts of speech that make no predicate with だ. */
  private static final Set<String> NO_COMPLEMENTS =
      Set.of(Juman.INTERJECTION, Juman.ADNOMINAL, Juman.CONJUNCTION);

  private static final Set<String> HONORIFICS = WordLists.named("honorific-prefixes");
  private static final Set<String> INTENSIFIERS = WordLists.named("intensifying-prefixes");
  private static final Set<String> LIGHT_VERBS = WordLists.named("light-verbs");
  private static final Set<String> POLITE_VERBS = WordLists.named("polite-light-verbs");
  private static final Set<String> WORD_FORMING = WordLists.named("word-forming-suffixes");

  private Lemmas() {}

  /**
   * The lemma of a predicate.
   *
   * @param from the first word of its phrase
   * @param at the word that makes it a predicate, which conjugates
   */
  public static String predicate(List<Word> words, int from, int at) {
    int start = from;
    // A base phrase may begin inside a word, as 者である does in 指導者である.
    while (start > 0 && start < at && isNounSuffix(words.get(start))) {
      start--;
    }
    while (start > 0 && words.get(start - 1).pos().equals(Juman.PREFIX)) {
      start--;
    }
    return lemma(words, start, at);
  }

  /**
   * The same for a predicate that is known to reach to a last word, so that verbs in a row are one
   * lemma: 投げ捨てる.
   */
  public static String predicate(List<Word> words, int from, int at, int last) {
    StringBuilder stems = new StringBuilder();
    int verb = at;
    while (verb < last && isStem(words.get(verb)) && isFullVerb(words.get(verb + 1))) {
      stems.append(words.get(verb++).surface());
    }
    String first = predicate(words, from, at);
    String own = words.get(at).lemma();
    return verb == at || !first.endsWith(own)
        ? first
        : first.substring(0, first.length() - own.length()) + stems + words.get(verb).lemma();
  }

  /** An argument is called by its head word, but the clause 失敗したと by 失敗する and not by する. */
  public static String argument(List<Word> words, Chunk phrase) {
    int head = Heads.content(words, phrase);
    return isLight(words.get(head))
        ? predicate(words, phrase.from(), head)
        : words.get(head).lemma();
  }

  private static boolean isFullVerb(Word word) {
    return word.pos().equals(Juman.VERB) && !isLight(word);
  }

  private static String lemma(List<Word> words, int from, int at) {
    Word word = words.get(at);
    int last = at - 1;
    while (last >= from && isSkipped(words.get(last))) {
      last--;
    }
    boolean free = word.pos().equals(Juman.VERB) || word.pos().equals(Juman.ADJECTIVE);
    if (last < from || words.get(last).pos().equals(Juman.PREFIX)) {
      // The prefix of 不安定だ is part of the word; that of 超かわいい is not.
      return (word.lemma().endsWith(COPULA) ? compound(words, from, at) : "") + word.lemma();
    }
    Word base = words.get(last);
    if (Juman.conjugates(base)) {
      return free && !isLight(word) ? word.lemma() : lemma(words, from, last);
    } else if (isLight(word)) {
      boolean joined =
          last == at - 1
              || base.subpos().equals(Juman.VERBAL_NOUN)
              || base.semantics().startsWith(DEVERBAL);
      return joined ? withLightVerb(words, from, last, word) : word.lemma();
    } else if (free || NO_COMPLEMENTS.contains(base.pos())) {
      return word.lemma();
    }
    String noun = compound(words, from, last + 1);
    if (word.pos().equals(Juman.SUFFIX) && WORD_FORMING.contains(word.lemma()) && last == at - 1) {
      return noun + word.lemma();
    }
    boolean verbal =
        last == at - 1 && word.pos().equals(Juman.SUFFIX) && base.semantics().startsWith(DEVERBAL);
    return verbal ? verbOf(base) : noun + COPULA;
  }

  /** Particles and brackets may stand between a noun and its verb, as in 勉強はする. */
  private static boolean isSkipped(Word word) {
    return Juman.isParticle(word) || (Juman.isMark(word) && !word.subpos().equals(Juman.SYMBOL));
  }

  private static boolean isNounSuffix(Word word) {
    return WordKind.of(word.tag()) == WordKind.NOUN_SUFFIX;
  }

  /** Whether a noun suffix can follow a word, as め follows 多 in 多めだ. */
  private static boolean isStem(Word word) {
    return word.tag().conjugationForm().equals(Juman.STEM)
        || word.tag().conjugationForm().equals("基本連用形");
  }

  private static boolean isLight(Word word) {
    return LIGHT_VERBS.contains(word.lemma()) || POLITE_VERBS.contains(word.lemma());
  }

  private static String withLightVerb(List<Word> words, int from, int last, Word verb) {
    Word base = words.get(last);
    boolean honorific = last > from && HONORIFICS.contains(words.get(last - 1).lemma());
    boolean polite = POLITE_VERBS.contains(verb.lemma());
    if (base.semantics().startsWith(DEVERBAL) && (honorific || polite)) {
      return verbOf(base);
    } else if (base.subpos().equals(Juman.VERBAL_NOUN)) {
      return compound(words, from, last + 1) + DO;
    }
    // 何する, 親できる and 三つください hold an argument; ドキドキする, 自動化する and お茶する are words.
    boolean argument =
        polite
            || (!verb.lemma().equals(DO) && !isNounSuffix(base))
            || (base.subpos().equals(Juman.COMMON_NOUN) && base.lemma().length() == 1 && !honorific)
            || base.pos().equals(Juman.DEMONSTRATIVE)
            || base.subpos().equals(Juman.COUNTER)
            || base.subpos().equals(Juman.FORMAL_NOUN)
            || base.subpos().equals(Juman.TEMPORAL_NOUN)
            || base.semantics().contains("疑問詞");
    String prefix = honorific ? words.get(last - 1).lemma() : "";
    return argument ? verb.lemma() : prefix + compound(words, from, last + 1) + DO;
  }

  /** 待つ for the noun 待ち, whose notes begin 動詞派生:待つ/まつ. */
  private static String verbOf(Word noun) {
    return noun.semantics().substring(DEVERBAL.length()).split("[/ ]", 2)[0];
  }

  /** The lemmas of the compound that ends before a word, without numbers, symbols or honorifics. */
  private static String compound(List<Word> words, int from, int to) {
    StringBuilder compound = new StringBuilder();
    boolean rooted = false;
    for (int i = to - 1; i >= from; i--) {
      Word word = words.get(i);
      boolean dropped =
          word.pos().equals(Juman.PREFIX)
              && (HONORIFICS.contains(word.lemma()) || INTENSIFIERS.contains(word.lemma()));
      if (dropped
          || Juman.isMark(word)
          || Juman.isParticle(word)
          || (Juman.conjugates(word) && (rooted || compound.isEmpty() || !isStem(word)))
          || word.subpos().equals(Juman.NUMERAL)
          || !word.lemma().codePoints().allMatch(Character::isLetterOrDigit)) {
        break;
      }
      compound.insert(0, Juman.conjugates(word) ? word.surface() : word.lemma());
      rooted |= !isNounSuffix(word);
    }
    // The つ of 三つ is no word by itself.
    return rooted ? compound.toString() : "";
  }
}
