package org.kakari.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.TextInput;

/**
 * Reads a user dictionary: Kakari's own CSV, or one made for MeCab, Sudachi, kuromoji, JUMAN or an
 * input method. The layout is recognised from the content.
 */
public final class UserDictionary {
  /** How many rows of titles and notes may lie above the header or the first entry. */
  private static final int MAX_TITLES = 10;

  /** No layout has more columns, so that an empty one further right is only padding. */
  private static final int MAX_COLUMNS = 40;

  private final List<DictionaryRow> rows;
  private final MecabRows mecab;
  private final boolean readingFirst;
  private final boolean kuromoji;

  /** Whether no row shows which of the first two columns is the reading. */
  private final boolean eitherOrder;

  private final Set<UserWord> words = new LinkedHashSet<>();
  private @Nullable List<String> header;

  private UserDictionary(List<DictionaryRow> all) {
    this.rows = withoutTitles(all);
    this.mecab = new MecabRows(rows);
    this.readingFirst = ImeRows.hasBanner(all) || ImeRows.fit(rows);
    this.kuromoji = rows.stream().anyMatch(KuromojiRows::isOne);
    this.eitherOrder = rows.stream().allMatch(row -> CellText.isHiragana(row.cell(0)));
  }

  /** The entries of a file in the given encoding, or in the one recognised if that is null. */
  public static List<UserWord> read(Path file, @Nullable Charset encoding) {
    try (TextInput input = TextInput.open(file, encoding)) {
      return read(input);
    }
  }

  /** The entries of an input. */
  public static List<UserWord> read(TextInput input) {
    List<String> lines = input.composingKana().remainingLines();
    int start = JumanSource.start(lines);
    if (start >= 0) {
      return List.copyOf(JumanSource.read(input, lines, start));
    }
    List<DictionaryRow> rows = DictionaryRows.of(input, lines);
    List<Integer> empty = emptyColumns(rows);
    List<Integer> margin =
        empty.stream().filter(column -> column == empty.indexOf(column)).toList();
    try {
      return read(rows, margin);
    } catch (KakariException fault) {
      // An empty column may be a value that is left out, or a spacer in a spreadsheet.
      for (int column : empty.subList(margin.size(), empty.size())) {
        List<Integer> dropped = new ArrayList<>(margin);
        dropped.add(column);
        try {
          return read(rows, dropped);
        } catch (KakariException other) {
          fault.addSuppressed(other);
        }
      }
      throw fault;
    }
  }

  private static List<UserWord> read(List<DictionaryRow> rows, List<Integer> dropped) {
    UserDictionary dictionary =
        new UserDictionary(rows.stream().map(row -> row.without(dropped)).toList());
    dictionary.rows.forEach(dictionary::add);
    return List.copyOf(dictionary.words);
  }

  /** The columns that hold nothing, up to the last that holds something. */
  private static List<Integer> emptyColumns(List<DictionaryRow> rows) {
    int width = rows.stream().mapToInt(DictionaryRow::width).max().orElse(0);
    return IntStream.range(0, Math.min(width, MAX_COLUMNS))
        .filter(column -> rows.stream().allMatch(row -> row.cell(column).isEmpty()))
        .boxed()
        .toList();
  }

  /**
   * The rows from the header on, or from the first entry of another tool's layout. Above Kakari's
   * own entries, a title that could be a word with no reading is taken as one.
   */
  private static List<DictionaryRow> withoutTitles(List<DictionaryRow> rows) {
    List<DictionaryRow> kept = new ArrayList<>();
    int first = 0;
    for (; first < Math.min(rows.size(), MAX_TITLES); first++) {
      DictionaryRow row = rows.get(first);
      boolean names = ColumnNames.of(row, true) != null;
      if (names && row.width() > 1) {
        return rows.subList(first, rows.size());
      } else if (isEntry(row)) {
        break;
      } else if (!names || first > 0) {
        // A lone name on top, such as 用語, is a title or heads the first column.
        kept.add(row);
      }
    }
    List<DictionaryRow> rest = rows.subList(first, rows.size());
    if (!rest.isEmpty() && isEntry(rest.get(0))) {
      DictionaryRow entry = rest.get(0);
      boolean foreign = MecabRows.isOne(entry) || KuromojiRows.isOne(entry) || ImeRows.fit(rest);
      kept.removeIf(row -> foreign || !PlainRows.isWord(row));
    }
    kept.addAll(rest);
    return kept;
  }

  /** Whether a row has a reading or a part of speech, which no title has. */
  private static boolean isEntry(DictionaryRow row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return MecabRows.isOne(row)
        || (cells.size() > 1
            && (CellText.isHiragana(cells.get(0))
                || CellText.isKana(cells.get(1))
                || cells.stream().skip(1).anyMatch(ForeignTags::isName)));
  }

  private void add(DictionaryRow row) {
    List<String> names = ColumnNames.of(row, header == null && words.isEmpty());
    if (names != null && row.width() > 1) {
      header = names;
    } else if (MecabRows.isOne(row) && (header == null || header.indexOf("surface") == 0)) {
      words.addAll(mecab.words(row));
    } else if (header != null) {
      words.addAll(PlainRows.words(row, header));
    } else if (!isComment(row)) {
      words.addAll(wordsWithoutHeader(row));
    }
  }

  /** Only in Kakari's own layout can a word begin with # or !. */
  private boolean isComment(DictionaryRow row) {
    String first = row.cell(0);
    return (first.startsWith("#") && (readingFirst || kuromoji))
        || (first.startsWith("!") && readingFirst);
  }

  private List<UserWord> wordsWithoutHeader(DictionaryRow row) {
    if (readingFirst) {
      return ImeRows.words(row);
    } else if (KuromojiRows.isOne(row)) {
      return KuromojiRows.words(row);
    } else if (KuromojiRows.isShort(row)) {
      return KuromojiRows.wordsOfShort(row);
    }
    List<UserWord> found = new ArrayList<>(PlainRows.words(row));
    if (eitherOrder && ImeRows.isAmbiguous(row)) {
      found.addAll(ImeRows.words(row));
    }
    return found;
  }
}
