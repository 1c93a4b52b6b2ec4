package org.kakari.lattice;

import java.util.BitSet;
import java.util.List;
import org.kakari.japanese.Kana;
import org.kakari.japanese.Script;

/** Finds the marks that repeat what stands before them: つゞく, 民主々義, 一人々々, しみ／″＼. */
final class IterationMarks {
  /** The long mark of vertical text, in Unicode's halves and as Aozora Bunko writes it. */
  private static final List<String> LONG_MARKS = List.of("／＼", "〳〵", "〱");

  private static final List<String> VOICED_LONG_MARKS = List.of("／″＼", "／゛＼", "／”＼", "〴〵", "〲");
  private static final int LONGEST_REPEATED = 4;

  /** The dictionary's own words with 々, such as 人々, go first. */
  private static final float KANJI = -2;

  private static final float KANA = 1;

  private IterationMarks() {}

  /** Whether a mark may begin with a character. */
  static boolean mayBegin(char c) {
    return switch (c) {
      case 'ゝ', 'ゞ', 'ヽ', 'ヾ', '々', '〻', '／', '〳', '〴', '〱', '〲' -> true;
      default -> false;
    };
  }

  /**
   * Adds the edits that begin at a unit.
   *
   * @param bound receives the units of the mark
   */
  static void find(FoldedText text, int at, List<Edit> edits, BitSet bound) {
    char mark = text.at(at);
    char before = text.at(at - 1);
    if (!Character.isLetter(before) || Script.of(before) == Script.LETTER) {
      return;
    }
    int first = edits.size();
    if (mark == 'ゝ' || mark == 'ヽ') {
      // A plain mark after a voiced kana is either: じゝつ is じじつ, and ぶゝ may be ぶふ.
      add(at, at + 1, String.valueOf(before), KANA, edits);
      if (Kana.unvoiced(before) != before) {
        add(at, at + 1, String.valueOf(Kana.unvoiced(before)), KANA, edits);
      }
    } else if (mark == 'ゞ' || mark == 'ヾ') {
      add(at, at + 1, String.valueOf(Kana.voiced(before)), KANA, edits);
    } else if ((mark == '々' || mark == '〻') && before != mark) {
      add(at, at + 1, String.valueOf(before), KANJI, edits);
      if (mark == '〻') {
        add(at, at + 1, "々", KANA, edits);
      }
      if (text.at(at + 1) == mark && at >= 2) {
        add(at, at + 2, text.chars().substring(at - 2, at), KANA, edits);
      }
    } else {
      LONG_MARKS.forEach(form -> longMark(text, at, form, false, edits));
      VOICED_LONG_MARKS.forEach(form -> longMark(text, at, form, true, edits));
    }
    // A name that no dictionary lists may well hold 々.
    if (edits.size() > first && (mark != '々' || text.at(at + 1) == mark)) {
      bound.set(at, edits.get(edits.size() - 1).to());
    }
  }

  private static void longMark(
      FoldedText text, int at, String mark, boolean voiced, List<Edit> edits) {
    if (!text.chars().startsWith(mark, at)) {
      return;
    }
    int end = at + mark.length();
    if (Script.of(text.at(at - 1)) == Script.KANJI) {
      add(at, end, "々", KANA, edits);
    }
    for (int from = at - 2; from >= Math.max(0, at - LONGEST_REPEATED); from--) {
      char first = voiced ? Kana.voiced(text.at(from)) : text.at(from);
      add(at, end, first + text.chars().substring(from + 1, at), KANA, edits);
    }
  }

  private static void add(int from, int to, String standard, float score, List<Edit> edits) {
    edits.add(new Edit(from, to, standard, Edit.Place.ANYWHERE, Edit.Words.ANY, score));
  }
}
