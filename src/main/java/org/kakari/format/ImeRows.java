package org.kakari.format;

import java.util.List;
import java.util.regex.Pattern;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.Juman;

/**
 * Reads what input methods export: a reading, a word, a part of speech and perhaps a comment. That
 * is the layout of Microsoft IME, Google Japanese Input, Mozc, ATOK and Kotoeri.
 */
final class ImeRows {
  private static final Pattern BANNER = Pattern.compile("!(Microsoft IME|!ATOK|!DICUT)");
  private static final Pattern SHORTCUT = Pattern.compile("短縮(よみ|読み|語)[*$]?");
  private static final Pattern PHRASE = Pattern.compile("\\p{IsHiragana}");
  private static final String SUPPRESSED = "抑制単語";

  /** Gboard writes the language where the others have the part of speech. */
  private static final Pattern UNTAGGED = Pattern.compile("|ja(-JP)?");

  private ImeRows() {}

  /** Whether a file names the input method that wrote it. */
  static boolean hasBanner(List<DictionaryRow> rows) {
    return rows.stream().anyMatch(row -> BANNER.matcher(row.cell(0)).lookingAt());
  }

  /** Whether the rows of a file that has no header put the reading first. */
  static boolean fit(List<DictionaryRow> rows) {
    List<DictionaryRow> entries =
        rows.stream()
            .filter(row -> !row.cell(1).isEmpty() && !row.cell(0).matches("[!#].*"))
            .toList();
    return entries.stream().noneMatch(row -> CellText.hasKanji(row.cell(0)))
        && entries.stream().anyMatch(ImeRows::hasReadingFirst);
  }

  private static boolean hasReadingFirst(DictionaryRow row) {
    String word = row.cell(1);
    if (word.equals("*")
        || ForeignTags.isJumans(word)
        || MecabRows.isOne(row)
        || KuromojiRows.isShort(row)) {
      return false;
    } else if (CellText.isHiragana(row.cell(0))) {
      return row.cell(2).isEmpty()
          ? !CellText.isKana(word) && !ForeignTags.isName(word)
          : !CellText.isKana(word) || (!CellText.isHiragana(word) && hasTheirTag(row));
    }
    return CellText.isKana(row.cell(0))
        && CellText.hasKanji(word)
        && ForeignTags.isName(row.cell(2));
  }

  /** Whether the third cell is a tag that JUMAN does not have in that place, such as 固有名詞. */
  private static boolean hasTheirTag(DictionaryRow row) {
    return !row.value(2).isEmpty() && !ForeignTags.isJumans(row.cell(2));
  }

  /** Whether a row reads either way round, as かかり,カカリ,名詞 does. */
  static boolean isAmbiguous(DictionaryRow row) {
    return row.width() <= 3
        && CellText.isHiragana(row.cell(0))
        && CellText.isKana(row.cell(1))
        && !CellText.isHiragana(row.cell(1));
  }

  static List<UserWord> words(DictionaryRow row) {
    String label = row.value(2);
    if (label.startsWith(SUPPRESSED)) {
      return List.of();
    }
    if (SHORTCUT.matcher(label).matches()) {
      return shortcut(row);
    }
    List<String> names = List.of(UNTAGGED.matcher(label).matches() ? Juman.NOUN : label);
    // A spreadsheet in this order may have a subdivision where an input method has its comment.
    Tag finer = ForeignTags.exactly(List.of(names.get(0), row.cell(3)));
    Tag tag = finer == null ? ForeignTags.closest(names) : finer;
    if (tag == null) {
      throw row.error(
          Excerpt.of(label) + " is not a part of speech that Kakari can map to JUMAN's");
    }
    // What is typed for a symbol, such as にこ for (^_^), is not how it is read.
    String reading = tag.pos().equals(Juman.SPECIAL) ? "" : row.cell(0);
    return new UserEntry(row.cell(1), reading, "", row::error).mapped(tag);
  }

  /** A shortcut for a phrase, as よろ for よろしくお願いします, is no word. One for a name is. */
  private static List<UserWord> shortcut(DictionaryRow row) {
    String word = row.cell(1);
    boolean spelt = row.cell(0).length() >= word.length() + (CellText.hasKanji(word) ? 1 : 0);
    return !spelt && PHRASE.matcher(word).find()
        ? List.of()
        : new UserEntry(word, spelt ? row.cell(0) : "", "", row::error).tagged("", "", "", "");
  }
}
