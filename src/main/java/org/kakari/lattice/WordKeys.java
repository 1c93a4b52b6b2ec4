package org.kakari.lattice;

import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.japanese.Folding;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Script;
import org.kakari.japanese.WordKind;
import org.kakari.learn.Keys;

/**
 * What features read of a word, hashed once. Both widths of a character hash alike.
 *
 * @param kind its part in a bunsetsu
 * @param pos its part of speech
 * @param subpos that with its subdivision
 * @param form its conjugation form
 * @param tag its subdivision and form
 * @param lemma its lemma; all numbers share one
 * @param lexeme its subdivision and lemma
 * @param category the dictionary's semantic class of it, or 0
 * @param notes the dictionary's notes on how it compounds, and whether it is unknown
 * @param shape its scripts and, roughly, its length
 * @param firstChar the first character of its lemma
 * @param lastChar the last
 */
public record WordKeys(
    WordKind kind,
    long pos,
    long subpos,
    long form,
    long tag,
    long lemma,
    long lexeme,
    long category,
    long notes,
    long shape,
    char firstChar,
    char lastChar)
    implements Heads.Classified {

  /** Stands beyond either end of a sentence. */
  public static final WordKeys EDGE =
      new WordKeys(WordKind.SYMBOL, 0, 0, 0, 0, 0, 0, 0, 0, 0, ' ', ' ');

  /** The lemma that stands for every number. */
  public static final String NUMBER = Juman.NUMERAL;

  private static final long FORMAL_NOUN = subposOf(Juman.NOUN, Juman.FORMAL_NOUN);
  private static final long VERBAL_NOUN = subposOf(Juman.NOUN, Juman.VERBAL_NOUN);

  @Override
  public boolean isFormalNoun() {
    return subpos == FORMAL_NOUN;
  }

  @Override
  public boolean isVerbalNoun() {
    return subpos == VERBAL_NOUN;
  }

  /** The key of a part of speech with its subdivision. */
  public static long subposOf(String pos, String subpos) {
    return Keys.of(pos.hashCode(), subpos.hashCode());
  }

  /** The {@link #lexeme} of words that are not numbers. */
  public static long lexemeOf(String pos, String subpos, String lemma) {
    return Keys.of(subposOf(pos, subpos), Keys.of(Folding.fold(lemma)));
  }

  /** Hashes a word. */
  public static WordKeys of(Word word) {
    Tag tag = word.tag();
    String base = Folding.fold(word.lemma().isEmpty() ? word.surface() : word.lemma());
    long pos = tag.pos().hashCode();
    long subpos = subposOf(tag.pos(), tag.subpos());
    long form = tag.conjugationForm().hashCode();
    long lemma = Keys.of(tag.subpos().equals(NUMBER) ? NUMBER : base);
    long shape = Script.shape(base, 0, base.length()) * 8 + Math.min(base.length(), 5);
    long category = 0;
    long notes = 0;
    String semantics = word.semantics();
    for (int at = 0, end; at < semantics.length(); at = end + 1) {
      end = semantics.indexOf(' ', at);
      end = end < 0 ? semantics.length() : end;
      switch (semantics.charAt(at)) {
        // カテゴリ and Wikipedia上位語
        case 'カ', 'W' -> category = hash(semantics, at, end, ';');
        // 漢字読み, with its value
        case '漢' -> notes = Keys.of(notes, hash(semantics, at, end, ';'));
        // 代表表記, ドメイン and 反義 say nothing of syntax
        case '代', 'ド', '反' -> {}
        default -> notes = Keys.of(notes, hash(semantics, at, end, ':'));
      }
    }
    return new WordKeys(
        WordKind.of(tag),
        pos,
        subpos,
        form,
        Keys.of(subpos, form),
        lemma,
        Keys.of(subpos, lemma),
        category,
        notes,
        shape,
        base.charAt(0),
        base.charAt(base.length() - 1));
  }

  private static long hash(String text, int from, int to, char stop) {
    long hash = 0;
    for (int i = from; i < to && text.charAt(i) != stop; i++) {
      hash = hash * 65_599 + text.charAt(i);
    }
    return hash;
  }
}
