package org.kakari.format;

import java.util.List;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.japanese.Juman;
import org.kakari.japanese.JumanTags;

/** Reads rows in Kakari's own layout, and refuses those that only seem to be in it. */
final class PlainRows {
  private static final Pattern MARKUP =
      Pattern.compile("<[?!]|[\\[{]\\h*(\"|\\{|$)|\\(.*\\(.*見出し語");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\h，|｜:：=]+");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[-\\d./:]*");

  private PlainRows() {}

  /** The words of a row whose columns a header has named. */
  static List<UserWord> words(DictionaryRow row, List<String> columns) {
    List<String> values =
        ColumnNames.USUAL.stream().map(name -> row.value(columns.indexOf(name))).toList();
    String surface = row.cell(columns.indexOf("surface"));
    String reading = values.get(1);
    if (ForeignTags.isJumans(reading)) {
      throw row.notUnderstood("found a part of speech as the reading");
    }
    if (values.get(3).isEmpty()
        && JumanTags.subdivisions(values.get(2)).contains(values.get(4))
        && !values.get(4).equals(surface)) {
      throw row.notUnderstood("found a part of speech as the lemma");
    }
    return new UserEntry(surface, reading, values.get(4), row::error)
        .tagged(values.get(2), values.get(3), values.get(5), values.get(6));
  }

  /** The words of a row under no header. */
  static List<UserWord> words(DictionaryRow row) {
    String surface = row.cell(0);
    if (MARKUP.matcher(surface).lookingAt()) {
      throw row.notUnderstood(Excerpt.of(surface) + " is not a word");
    }
    if (row.cells().size() == 1 && holdsColumns(surface)) {
      throw row.notUnderstood(
          Excerpt.of(surface)
              + " seems to hold several columns; put commas between them, or one after a word");
    }
    if (!surface.isEmpty() && !canBeReading(row.value(1), surface)) {
      String found = ForeignTags.isName(row.cell(1)) ? "a part of speech" : Excerpt.of(row.cell(1));
      throw row.notUnderstood("found " + found + " as the reading");
    }
    // The fifth cell of 名詞,固有名詞,人名 is a level of IPADIC's tag, and no lemma.
    Tag deep = row.width() > 4 ? ForeignTags.exactly(row.values(2, row.width())) : null;
    if (deep != null && !row.value(4).isEmpty() && !row.cell(4).equals(surface)) {
      return new UserEntry(surface, row.value(1), "", row::error).mapped(deep);
    }
    return words(row, ColumnNames.USUAL);
  }

  /** Whether a row under no header can be read. */
  static boolean isWord(DictionaryRow row) {
    try {
      return !words(row).isEmpty();
    } catch (KakariException e) {
      return false;
    }
  }

  /** A reading may be in any script, but is no number and has no kanji that its word lacks. */
  private static boolean canBeReading(String reading, String surface) {
    return reading.equals(surface)
        || (!NUMBER.matcher(reading).matches()
            && reading
                .codePoints()
                .noneMatch(c -> Character.isIdeographic(c) && surface.indexOf(c) < 0));
  }

  /** Tells 星見台 ほしみだい from a word with a space in it, such as 山田 太郎 or Star View. */
  private static boolean holdsColumns(String line) {
    List<String> pieces = List.of(OTHER_SEPARATOR.split(line));
    if (pieces.size() < 2) {
      return line.matches(".+[、､].+[、､](名詞|固有.+)[*$]?");
    }
    boolean kanji = CellText.hasKanji(pieces.get(0));
    boolean readingFirst = CellText.isHiragana(pieces.get(0));
    return pieces.stream()
        .skip(1)
        .anyMatch(
            piece ->
                ForeignTags.isJumans(piece)
                    || JumanTags.subdivisions(Juman.NOUN).contains(piece)
                    || CellText.isHiragana(piece) != readingFirst
                    || (kanji && (CellText.isKana(piece) || NUMBER.matcher(piece).matches())));
  }
}
