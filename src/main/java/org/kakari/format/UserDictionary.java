package org.kakari.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Inflections;
import org.kakari.japanese.Juman;
import org.kakari.japanese.JumanTags;
import org.kakari.japanese.WordLists;

/**
 * Reads a user dictionary: CSV with one word on each line, as spreadsheets save it, or as the
 * source of MeCab's JUMAN dictionary. Only the surface is required.
 */
public final class UserDictionary {
  private static final List<String> COLUMNS =
      List.of("surface", "reading", "pos", "subpos", "lemma", "conjugation", "form");
  private static final List<String> MECAB_COLUMNS =
      List.of("surface", "", "", "", "pos", "subpos", "conjugation", "form", "lemma", "reading");
  private static final Map<String, String> JAPANESE_NAMES =
      DataFile.index(UserDictionary.class, "column-names.txt", column -> column);
  private static final Set<String> CONJUGATING = WordLists.named("conjugating-classes");
  private static final String DELIMITERS = ",\t;";

  private final TextInput input;
  private final List<UserWord> words = new ArrayList<>();
  private List<String> columns = COLUMNS;
  private @Nullable CSVFormat format;

  private UserDictionary(TextInput input) {
    this.input = input;
  }

  /** The entries of a file in the given encoding, or in the one recognised if that is null. */
  public static List<UserWord> read(Path file, @Nullable Charset encoding) {
    try (TextInput input = TextInput.open(file, encoding)) {
      return read(input);
    }
  }

  /** The entries of an input. */
  public static List<UserWord> read(TextInput input) {
    UserDictionary dictionary = new UserDictionary(input.composingKana());
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (!line.isBlank() && !line.startsWith("# ")) {
        dictionary.add(line);
      }
    }
    return List.copyOf(dictionary.words);
  }

  private void add(String line) {
    if (line.matches("sep=[^\"\r\n]")) {
      format = formatWith(line.charAt(4));
      return;
    }
    List<String> cells = cells(line);
    List<String> names =
        cells.stream()
            .map(c -> JAPANESE_NAMES.getOrDefault(c, c.toLowerCase(Locale.ROOT)))
            .toList();
    long named = names.stream().filter(COLUMNS::contains).count();
    if (names.contains("surface") && (named > 1 || words.isEmpty())) {
      if (columns.equals(COLUMNS) && !names.equals(COLUMNS) && !words.isEmpty()) {
        throw input.error("the header must come first; start a title above it with '# '");
      }
      columns = names;
    } else if (!cells.stream().allMatch(String::isEmpty)) {
      Row row = new Row(cells, isMecab(cells) ? MECAB_COLUMNS : columns);
      UserWord word = entry(row);
      boolean inflects = row.get("form", "").isEmpty() && !row.get("conjugation", "").isEmpty();
      words.addAll(inflects ? Inflections.of(word, input::error) : List.of(word));
    }
  }

  /** The first line that holds a delimiter decides which one the file uses. */
  private List<String> cells(String line) {
    if (format == null) {
      line.replaceAll("\"[^\"]*\"", "")
          .chars()
          .filter(c -> DELIMITERS.indexOf(c) >= 0)
          .findFirst()
          .ifPresent(c -> format = formatWith((char) c));
    }
    try (CSVParser parser = CSVParser.parse(line, format == null ? formatWith(',') : format)) {
      return parser.stream().flatMap(row -> row.stream().map(String::strip)).toList();
    } catch (IOException | UncheckedIOException e) {
      throw input.error("a quotation mark is out of place in " + Excerpt.of(line));
    }
  }

  private static CSVFormat formatWith(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** MeCab's rows have two context ids and a cost after the surface. */
  private static boolean isMecab(List<String> cells) {
    return cells.size() > COLUMNS.size()
        && !cells.get(4).isEmpty()
        && cells.subList(1, 4).stream().allMatch(cell -> cell.matches("-?\\d*"));
  }

  private UserWord entry(Row row) {
    String surface = row.cell("surface");
    if (Characters.isBlank(surface)) {
      throw input.error("the surface is empty");
    }
    if (surface.chars().anyMatch(c -> Characters.isSpace(c) || Character.isISOControl(c))) {
      throw input.error(
          Excerpt.of(surface) + " holds white space or a control character, which ends a word");
    }
    String reading = row.get("reading", "");
    if (!JumanTags.subdivisions(reading).isEmpty() || CONJUGATING.contains(reading)) {
      throw input.error(
          "found a part of speech as the reading; the columns are " + String.join(",", COLUMNS));
    }
    return new UserWord(
        surface,
        row.get("lemma", surface),
        reading.isEmpty() ? surface : Characters.toHiragana(reading),
        tag(row));
  }

  private Tag tag(Row row) {
    String pos = row.get("pos", Juman.NOUN);
    String type = row.get("conjugation", "*");
    Tag tag =
        new Tag(
            pos,
            row.get("subpos", pos.equals(Juman.NOUN) ? Juman.COMMON_NOUN : "*"),
            type,
            row.get("form", type.equals("*") ? "*" : Juman.PLAIN_FORM));
    if (!JumanTags.hasKnownPos(tag)) {
      List<String> choices = JumanTags.subdivisions(pos);
      throw input.error(
          Excerpt.of(pos + "," + tag.subpos())
              + " is not a JUMAN part of speech; "
              + (choices.isEmpty()
                  ? "the columns are " + String.join(",", COLUMNS)
                  : pos + " takes one of " + String.join(" ", choices)));
    }
    if (!JumanTags.isKnown(tag) || (type.equals("*") && CONJUGATING.contains(pos))) {
      throw input.error(
          "expected a JUMAN conjugation and form, such as 母音動詞,基本形, but found "
              + Excerpt.of(type + "," + tag.conjugationForm()));
    }
    return tag;
  }

  private record Row(List<String> cells, List<String> layout) {
    String cell(String column) {
      int at = layout.indexOf(column);
      return at >= 0 && at < cells.size() ? cells.get(at) : "";
    }

    String get(String column, String absent) {
      String cell = cell(column);
      return cell.isEmpty() || cell.equals("*") ? absent : cell;
    }
  }
}
