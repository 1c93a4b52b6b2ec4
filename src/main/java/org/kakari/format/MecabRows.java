package org.kakari.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.Characters;
import org.kakari.japanese.JumanTags;

/**
 * Reads rows that begin with a surface, two context ids and a cost: those of MeCab's dictionaries
 * and of Sudachi. The ids and costs belong to another model, and are dropped.
 *
 * <pre>
 * column   4        5     6     7     8     9     10     11       12     13    14
 * JUMAN    pos      sub   type  form  base  read
 * IPADIC   pos      sub   sub   sub   type  form  base   read     pron
 * UniDic   pos      sub   sub   sub   type  form  lForm  lemma    orth   pron  orthBase
 * Sudachi  surface  pos   sub   sub   sub   type  form   read     norm   row of the base form
 * </pre>
 */
final class MecabRows {
  private static final Pattern NUMBER = Pattern.compile("-?\\d*");
  private static final Pattern PLAIN_FORM = Pattern.compile("|基本形|(終止|連体)形(-一般)?");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(?:(\\p{XDigit}{4})|\\{(\\p{XDigit}{1,5})})");

  /** UniDic 2.1.2 with accents has 30 columns, and later versions 33. Both give the kana. */
  private static final int ACCENTED_WIDTH = 30;

  private static final int LATER_WIDTH = 33;

  private final List<DictionaryRow> rows;

  /** Takes all of a file's rows, as Sudachi's refer to each other by their places. */
  MecabRows(List<DictionaryRow> all) {
    this.rows = all.stream().filter(MecabRows::isOne).toList();
  }

  /** Before a part of speech the numbers may be spelt in any way, as a spreadsheet's 1,288 is. */
  static boolean isOne(DictionaryRow row) {
    boolean numbered = !row.cell(1).isEmpty() || !row.cell(3).isEmpty();
    boolean wide = row.cells().size() > ColumnNames.USUAL.size();
    if (row.cell(4).isEmpty() || !(numbered || wide)) {
      return false;
    }
    List<String> numbers = row.values(1, 4);
    return numbers.stream().allMatch(NUMBER.asMatchPredicate())
        || (wide
            && numbers.stream().noneMatch(cell -> CellText.isKana(cell) || CellText.hasKanji(cell))
            && (ForeignTags.isName(row.cell(4)) || ForeignTags.isName(row.cell(5))));
  }

  List<UserWord> words(DictionaryRow row) {
    if (ForeignTags.isName(row.cell(5))
        && (!ForeignTags.isName(row.cell(4)) || row.cell(4).equals(row.cell(0)))
        && row.width() > 11) {
      return sudachi(row);
    } else if (isJuman(row)) {
      return new UserEntry(row.cell(0), row.value(9), row.value(8), row::error)
          .tagged(row.value(4), row.value(5), row.value(6), row.value(7));
    }
    return isUnidic(row) ? unidic(row) : ipadic(row);
  }

  private static boolean isJuman(DictionaryRow row) {
    if (!row.value(6).isEmpty()) {
      return JumanTags.isKnown(new Tag("動詞", "*", row.value(6), "語幹"));
    }
    if (row.value(8).isEmpty()) {
      return row.width() <= 11 && JumanTags.hasKnownPos(Tag.of(row.cell(4), row.cell(5)));
    }
    return !row.cell(4).matches("動詞|形容詞|助動詞|接尾辞") || row.width() <= 11;
  }

  /** UniDic has the reading before the lemma, and IPADIC after it. */
  private static boolean isUnidic(DictionaryRow row) {
    if (!row.value(10).isEmpty() && !CellText.isKana(row.cell(10))) {
      return false;
    }
    return (row.width() > 15 && row.cell(12).equals(row.cell(0)) && CellText.isKana(row.cell(13)))
        || (!row.value(10).isEmpty() && CellText.hasKanji(row.cell(11)));
  }

  private static List<UserWord> ipadic(DictionaryRow row) {
    UserEntry entry = new UserEntry(row.cell(0), row.value(11), row.value(10), row::error);
    if (CellText.hasKanji(entry.reading()) && !entry.reading().equals(entry.surface())) {
      throw row.notUnderstood("found " + Excerpt.of(entry.reading()) + " as IPADIC's reading");
    }
    return mapped(isPlain(row.value(9)) ? entry : inPlainForm(entry), row, 4);
  }

  private static List<UserWord> unidic(DictionaryRow row) {
    String base = row.value(14);
    String surface = row.value(8).isEmpty() || base.isEmpty() ? row.cell(0) : base;
    // The lemma's reading is not that of a variant: やっぱ has ヤハリ.
    String reading = CellText.isKana(surface) ? surface : row.value(10);
    String kana = row.value(row.width() >= LATER_WIDTH ? 25 : 22);
    if (row.width() >= ACCENTED_WIDTH && CellText.isKana(kana)) {
      reading = kana;
    }
    return mapped(new UserEntry(surface, reading, base, row::error), row, 4);
  }

  private List<UserWord> sudachi(DictionaryRow row) {
    if (row.cell(1).equals("-1")) {
      // Such a word is only a part of others.
      return List.of();
    }
    DictionaryRow plain = row;
    String place = row.value(13);
    if (!isPlain(row.value(10)) && place.matches("\\d{1,9}")) {
      int at = Integer.parseInt(place);
      plain = at < rows.size() && rows.get(at).cell(9).equals(row.cell(9)) ? rows.get(at) : row;
    }
    // The first column is in lower case, and the fifth as the word is written.
    Stream<String> surfaces = Stream.of(plain.cell(4), plain.cell(0)).map(MecabRows::unescape);
    String reading = plain.value(11);
    String lemma = unescape(plain.value(12));
    boolean inflected = !isPlain(plain.value(10));
    return surfaces
        .distinct()
        .map(surface -> new UserEntry(surface, reading, lemma, row::error))
        .flatMap(entry -> mapped(inflected ? inPlainForm(entry) : entry, row, 5).stream())
        .toList();
  }

  private static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(
            escape -> {
              String digits = escape.group(escape.group(1) == null ? 2 : 1);
              return Matcher.quoteReplacement(Character.toString(Integer.parseInt(digits, 16)));
            });
  }

  private static boolean isPlain(String form) {
    return PLAIN_FORM.matcher(form).matches();
  }

  /** These dictionaries list 沼っ and leave た to follow, where JUMAN has the one word 沼った. */
  private static UserEntry inPlainForm(UserEntry entry) {
    String surface = entry.surface();
    String base = entry.lemma();
    int stem = 0;
    while (stem < Math.min(surface.length(), base.length())
        && surface.charAt(stem) == base.charAt(stem)) {
      stem++;
    }
    String reading = CellText.reading(entry.reading().isEmpty() ? surface : entry.reading());
    String ending = Characters.toHiragana(surface.substring(stem));
    if (stem == 0 || !reading.endsWith(ending)) {
      throw entry.error().apply(Excerpt.of(surface) + " is inflected, and lacks its base form");
    }
    String sound = reading.substring(0, reading.length() - ending.length()) + base.substring(stem);
    return new UserEntry(base, sound, base, entry.error());
  }

  /** Four levels of a part of speech begin at a column, and the conjugation follows them. */
  private static List<UserWord> mapped(UserEntry entry, DictionaryRow row, int column) {
    List<String> names = row.values(column, column + 4);
    Tag tag = ForeignTags.closest(names);
    if (tag == null && !ForeignTags.isName(names.get(0))) {
      throw row.notUnderstood("found " + Excerpt.of(names.get(0)) + " as the part of speech");
    }
    return entry.mapped(tag, names, row.value(column + 4));
  }
}
