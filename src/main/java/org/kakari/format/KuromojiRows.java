package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.Juman;

/** Reads kuromoji's rows: a text, its words, their readings and a label. */
final class KuromojiRows {
  private KuromojiRows() {}

  static boolean isOne(DictionaryRow row) {
    return row.width() >= 3
        && CellText.withoutSpaces(row.cell(0)).equals(CellText.withoutSpaces(row.cell(1)))
        && !row.value(2).isEmpty()
        && !ForeignTags.isName(row.cell(2))
        && (!CellText.hasKanji(row.cell(2)) || row.cell(2).equals(row.cell(1)))
        && (row.width() == 4 || CellText.isKana(row.cell(2)));
  }

  /** A text with one reading is one word, whatever spaces it holds. */
  static List<UserWord> words(DictionaryRow row) {
    Tag tag = ForeignTags.ofLabel(row.cell(3));
    UserEntry entry = new UserEntry(row.cell(0), row.cell(2), "", row::error);
    String[] surfaces = row.cell(1).split("\\h+", -1);
    String[] readings = row.cell(2).split("\\h+", -1);
    if (surfaces.length == 1 || readings.length == 1) {
      return entry.mapped(tag);
    }
    if (surfaces.length != readings.length) {
      throw row.error("found %d words but %d readings".formatted(surfaces.length, readings.length));
    }
    Tag shared = tag.pos().equals(Juman.NOUN) ? tag : Tag.of(Juman.NOUN, Juman.COMMON_NOUN);
    List<UserWord> parts = new ArrayList<>();
    for (int i = 0; i < surfaces.length; i++) {
      parts.add(new UserEntry(surfaces[i], readings[i], "", row::error).word(shared));
    }
    UserWord whole = entry.word(shared);
    return List.of(new UserWord(whole.surface(), whole.lemma(), whole.reading(), shared, parts));
  }

  /** Whether a row is in the short form of Janome and Lindera: a word, a label and a reading. */
  static boolean isShort(DictionaryRow row) {
    return row.width() == 3 && ForeignTags.isName(row.cell(1)) && CellText.isKana(row.cell(2));
  }

  static List<UserWord> wordsOfShort(DictionaryRow row) {
    return new UserEntry(row.cell(0), row.cell(2), "", row::error)
        .mapped(ForeignTags.ofLabel(row.cell(1)));
  }
}
