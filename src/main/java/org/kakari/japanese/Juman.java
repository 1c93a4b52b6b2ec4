package org.kakari.japanese;

import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/** The names of the JUMAN tags that code asks about, and the usual tests on a word's tags. */
public final class Juman {
  // Parts of speech.
  public static final String SPECIAL = "特殊";
  public static final String VERB = "動詞";
  public static final String ADJECTIVE = "形容詞";
  public static final String COPULA = "判定詞";
  public static final String AUXILIARY = "助動詞";
  public static final String NOUN = "名詞";
  public static final String DEMONSTRATIVE = "指示詞";
  public static final String ADVERB = "副詞";
  public static final String PARTICLE = "助詞";
  public static final String CONJUNCTION = "接続詞";
  public static final String ADNOMINAL = "連体詞";
  public static final String INTERJECTION = "感動詞";
  public static final String PREFIX = "接頭辞";
  public static final String SUFFIX = "接尾辞";
  public static final String UNDEFINED = "未定義語";

  // Their subdivisions.
  public static final String STOP = "句点";
  public static final String COMMA = "読点";
  public static final String OPENING = "括弧始";
  public static final String CLOSING = "括弧終";
  public static final String SYMBOL = "記号";
  public static final String SPACE = "空白";
  public static final String COMMON_NOUN = "普通名詞";
  public static final String VERBAL_NOUN = "サ変名詞";
  public static final String PLACE_NAME = "地名";
  public static final String NUMERAL = "数詞";
  public static final String FORMAL_NOUN = "形式名詞";
  public static final String ADVERBIAL_NOUN = "副詞的名詞";
  public static final String TEMPORAL_NOUN = "時相名詞";
  public static final String PRONOUN = "名詞形態指示詞";
  public static final String DETERMINER = "連体詞形態指示詞";
  public static final String CASE_PARTICLE = "格助詞";
  public static final String FOCUS_PARTICLE = "副助詞";
  public static final String CONJUNCTIVE_PARTICLE = "接続助詞";
  public static final String COUNTER = "名詞性名詞助数辞";
  public static final String VERBAL_SUFFIX = "動詞性接尾辞";

  // Conjugation forms.
  public static final String STEM = "語幹";
  public static final String PLAIN_FORM = "基本形";
  public static final String CONTINUATIVE_FORM = "基本連用形";
  public static final String TA_FORM = "タ形";
  public static final String TE_FORM = "タ系連用テ形";

  private static final Tag SPACE_TAG = Tag.of(SPECIAL, SPACE);

  private Juman() {}

  /** A range of white space as a word. */
  public static Word space(String text, int begin, int end) {
    String space = text.substring(begin, end);
    return new Word(begin, end, space, space, space, SPACE_TAG, "");
  }

  /** Whether a word is a particle. */
  public static boolean isParticle(Word word) {
    return word.pos().equals(PARTICLE);
  }

  /** Whether a word is punctuation, a symbol or a space. */
  public static boolean isMark(Word word) {
    return word.pos().equals(SPECIAL);
  }

  /** Whether a word is a particle, an auxiliary, the copula or a suffix. */
  public static boolean isFunctionWord(Word word) {
    return switch (word.pos()) {
      case PARTICLE, AUXILIARY, COPULA, SUFFIX -> true;
      default -> false;
    };
  }

  /** Whether a tag is that of a suffix that makes a noun, as さん and 人 do. */
  public static boolean isNounSuffix(Tag tag) {
    return tag.subpos().startsWith("名詞性");
  }

  /** Whether a word has a conjugation type. */
  public static boolean conjugates(Word word) {
    return !word.tag().conjugationType().equals("*");
  }
}
