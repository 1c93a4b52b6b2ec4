package org.kakari.lattice;

import static org.kakari.lattice.Edit.Place.END;
import static org.kakari.lattice.Edit.Place.INSIDE;
import static org.kakari.lattice.Edit.Place.LATER;
import static org.kakari.lattice.Edit.Words.ADJECTIVE;
import static org.kakari.lattice.Edit.Words.ANY;

import java.util.BitSet;
import java.util.List;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;

/** Finds sounds that are drawn out or stressed in writing: ひろーい, ですぅ, すごおおい, うめー, さっむい, 寒っ. */
final class Lengthenings {
  private static final String SMALL_VOWELS = "ぁぃぅぇぉ";

  /** The dictionary's own words with a long-vowel mark, such as えーと, go first. */
  private static final float MARKED = -1;

  /** A wave dash may well be a symbol, so that a word must gain by holding one. */
  private static final float WAVED = 3;

  /** For a spelling that plain text has too, as it has a vowel after its like. */
  private static final float DOUBTFUL = -2;

  /** An adjective is likelier than what else such a spelling could be: うめー is seldom 梅. */
  private static final float FUSED = 2;

  private final FoldedText text;
  private final List<Edit> edits;
  private final BitSet bound;

  /**
   * Prepares for a text.
   *
   * @param bound receives the units that can only be part of a longer, listed word
   */
  Lengthenings(FoldedText text, List<Edit> edits, BitSet bound) {
    this.text = text;
    this.edits = edits;
    this.bound = bound;
  }

  /** Whether an edit may begin with a character. */
  static boolean mayBegin(char c) {
    return switch (Kana.hiragana(c)) {
      case 'ー', '〜', 'っ', 'ぁ', 'ぃ', 'ぅ', 'ぇ', 'ぉ', 'あ', 'い', 'う', 'え', 'お' -> true;
      default -> false;
    };
  }

  /** Adds the edits that begin at a unit, and returns the next unit to look at. */
  int find(int at) {
    char before = text.at(at - 1);
    Script script = Script.of(before);
    if (at == 0 || text.gapBefore(at)) {
      return at + 1;
    } else if (script == Script.KATAKANA) {
      return afterKatakana(at);
    } else if (script != Script.HIRAGANA && script != Script.KANJI) {
      return at + 1;
    } else if (Kana.hiragana(text.at(at)) == 'っ') {
      return stop(at);
    }
    char vowel = Kana.vowel(before);
    int end = at;
    boolean marked = false;
    while (continues(end) && (isMark(end, vowel) || (vowel != 0 && text.at(end) == vowel))) {
      marked |= isMark(end++, vowel);
    }
    if (marked && !isMark(at, vowel) && (isMark(at + 1, vowel) || isMark(at + 2, vowel))) {
      // The plain vowels of 気持ちいいー are the word's own, and its mark comes later.
      fused(at, end, vowel, FUSED);
      return at + 1;
    } else if (marked) {
      marked(at, end, vowel);
    } else if (end > at) {
      repeated(at, end, vowel);
    } else if (script == Script.KANJI && text.at(at) == 'え' && endsClause(at + 1)) {
      // 痛え
      edits.add(new Edit(at, at + 1, "い", END, ADJECTIVE, DOUBTFUL));
    }
    return Math.max(end, at + 1);
  }

  private boolean continues(int unit) {
    return unit < text.length() && !text.gapBefore(unit);
  }

  /** A small vowel of another sound, as in ふぁ, spells a syllable and draws nothing out. */
  private boolean isMark(int unit, char vowel) {
    char c = Kana.hiragana(text.at(unit));
    return c == 'ー'
        || c == '〜'
        || (SMALL_VOWELS.indexOf(c) >= 0
            && (vowel == 0 || Kana.vowel(c) == vowel || Kana.vowel(c) == glide(vowel)));
  }

  /** The other kana that writes a long vowel: う in そう, い in せい. */
  private static char glide(char vowel) {
    return vowel == 'お' ? 'う' : vowel == 'え' ? 'い' : vowel;
  }

  private boolean endsPhrase(int unit) {
    char c = text.at(unit);
    return !continues(unit) || !Character.isLetterOrDigit(c) || c == 'ｗ' || c == '笑';
  }

  private boolean endsClause(int unit) {
    return endsPhrase(unit) || "なよわぞぜしっんかけ".indexOf(text.at(unit)) >= 0;
  }

  /** ひろーい, ありがとー, ですぅ, 長ーい. */
  private void marked(int at, int end, char vowel) {
    boolean wave = text.at(end - 1) == '〜';
    boolean kanji = Script.of(text.at(at - 1)) == Script.KANJI;
    if ((kanji && !endsPhrase(end) && Script.of(text.at(end)) != Script.HIRAGANA)
        || (wave && text.chars().startsWith("って", end))) {
      // A dash, as in 東京ー大阪, or the end of a quotation.
      return;
    }
    float score = wave ? WAVED : MARKED;
    // The treebanks write a wave dash at the end of a word as a word of its own.
    edits.add(new Edit(at, end, "", wave ? INSIDE : LATER, ANY, score));
    if (!wave) {
      bound.set(at, end);
    }
    if (vowel != 0) {
      // A particle of one kana before a wave dash is not the start of a longer word.
      float spelt = wave && Script.of(text.at(end)) != Script.HIRAGANA ? DOUBTFUL : score;
      edits.add(new Edit(at, end, String.valueOf(vowel), LATER, ANY, spelt));
      if (glide(vowel) != vowel) {
        edits.add(new Edit(at, end, String.valueOf(glide(vowel)), LATER, ANY, spelt));
      }
      fused(at, end, vowel, FUSED);
    } else if (kanji) {
      edits.add(new Edit(at, end, "い", END, ADJECTIVE, FUSED));
    }
    if ((vowel == 'あ' || vowel == 'う' || vowel == 'お') && "なよた".indexOf(text.at(at - 1)) < 0) {
      // うまー, さむー; but なー, よー and たー are not ない, よい and たい.
      edits.add(new Edit(at, end, "い", END, ADJECTIVE, DOUBTFUL));
    }
  }

  /** すごおおい, うれしいいい, やったあああ, うめえ. */
  private void repeated(int at, int end, char vowel) {
    int extra = end - at;
    if (extra > 2 || (extra == 2 && vowel != 'い' && endsPhrase(end))) {
      marked(at, end, vowel);
    } else if (vowel == 'い' && extra == 2 && endsPhrase(end)) {
      edits.add(new Edit(at, end, "い", END, ADJECTIVE, DOUBTFUL));
    } else if (vowel == 'え') {
      fused(at, end, vowel, 0);
    } else if (vowel != 'い' && text.at(end) == 'い' && endsClause(end + 1)) {
      edits.add(new Edit(at, end, "", INSIDE, ADJECTIVE, DOUBTFUL));
    }
  }

  /** An adjective's last two vowels run into one: うめー for うまい, すげえ for すごい, さみー for さむい. */
  private void fused(int at, int end, char vowel, float score) {
    char typed = text.at(at - 1);
    String vowels = vowel == 'え' ? "あお" : vowel == 'い' ? "う" : "";
    for (int i = 0; i < vowels.length(); i++) {
      // A whole ねー or てー is oftener a particle or a te-form, and is left to Contractions.
      char standard = Kana.withVowel(typed, vowels.charAt(i));
      edits.add(new Edit(at - 1, end, standard + "い", LATER, ADJECTIVE, score));
    }
    // こえー, はえー, つえー
    for (int i = 0; typed == 'え' && i < "わやよ".length(); i++) {
      edits.add(new Edit(at - 1, end, "わやよ".charAt(i) + "い", END, ADJECTIVE, score));
    }
    if (!vowels.isEmpty() && Script.of(text.at(at - 2)) == Script.KANJI && typed != 'ね') {
      // 痛てー and 怖えー write the last kana of the stem out.
      edits.add(new Edit(at - 1, end, "い", END, ADJECTIVE, DOUBTFUL));
    }
  }

  /** 寒っ and ですっ at the end of a phrase; さっむい inside a word. */
  private int stop(int at) {
    int end = at + 1;
    while (continues(end) && "っッー".indexOf(text.at(end)) >= 0) {
      end++;
    }
    if (endsPhrase(end)) {
      edits.add(new Edit(at, end, "", END, ANY, MARKED));
      edits.add(new Edit(at, end, "い", END, ADJECTIVE, FUSED));
      bound.set(at, end);
    } else if (text.at(at) == 'っ'
        && "てたと".indexOf(text.at(end)) < 0
        && !text.chars().startsWith("から", end)) {
      edits.add(new Edit(at, end, "", INSIDE, ADJECTIVE, FUSED));
    }
    return end;
  }

  /** One long-vowel mark is the standard spelling here: ラ〜メン, サイコーーー. An adjective may lack it. */
  private int afterKatakana(int at) {
    int end = at;
    while (continues(end) && (text.at(end) == 'ー' || text.at(end) == '〜')) {
      end++;
    }
    boolean single = end == at + 1 && text.at(at) == 'ー';
    if (end > at && !single) {
      Edit.Place place = text.at(end - 1) == '〜' && !endsPhrase(end) ? INSIDE : LATER;
      edits.add(new Edit(at, end, "ー", place, ANY, 0));
    }
    if (end > at && text.at(end) == 'い') {
      edits.add(new Edit(at, end, "", INSIDE, ADJECTIVE, 0));
    } else if (end == at && Kana.hiragana(text.at(at)) == 'っ' && endsPhrase(at + 1)) {
      edits.add(new Edit(at, at + 1, "い", END, ADJECTIVE, FUSED));
    }
    return Math.max(end, at + 1);
  }
}
