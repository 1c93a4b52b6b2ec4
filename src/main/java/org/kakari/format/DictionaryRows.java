package org.kakari.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.TextInput;

/** Cuts the lines of a user dictionary into cells, at commas, tabs or semicolons. */
final class DictionaryRows {
  private static final Pattern DECLARATION = Pattern.compile("sep=[^\"]");
  private static final Pattern COMMENT = Pattern.compile("#+\\s|##+$|```\\w*$");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern PADDING = Pattern.compile("^[\\h\\v\uFEFF]+|[\\h\\v]+$");
  private static final String SEPARATORS = ",\t;";

  /** A note in a spreadsheet's cell may take up this many lines. */
  private static final int MAX_LINES = 100;

  private DictionaryRows() {}

  /** The rows that hold anything and are no comment. */
  static List<DictionaryRow> of(TextInput input, List<String> lines) {
    List<DictionaryRow> rows = new ArrayList<>();
    char separator = separatorOf(lines);
    for (int next = 0; next < lines.size(); ) {
      int number = next + 1;
      String text = lines.get(next++);
      if (DECLARATION.matcher(text).matches()) {
        separator = text.charAt(text.length() - 1);
      } else if (!isComment(text)) {
        List<String> cells = cut(text, separator);
        int end = cells == null ? endOfQuotation(lines, number - 1) : next;
        if (end > next) {
          cells = cut(String.join("\n", lines.subList(number - 1, end)), separator);
          next = cells == null ? next : end;
        }
        if (cells == null && separator != '\t') {
          throw input.error(number, "a quotation mark is out of place in " + Excerpt.of(text));
        }
        // Input methods write tabs, and never quote.
        rows.add(row(input, number, cells == null ? List.of(text.split("\t")) : cells));
      }
    }
    return rows.stream().filter(row -> row.width() > 0).toList();
  }

  private static DictionaryRow row(TextInput input, int line, List<String> cells) {
    return new DictionaryRow(
        input, line, cells.stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList());
  }

  /** A row that begins with the cell # is a header or a word, so a tab does not make a comment. */
  private static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt() && !line.startsWith("#\t");
  }

  /** The separator that the most lines have. Of two, it is the one that comes first more often. */
  private static char separatorOf(List<String> lines) {
    Map<Character, Long> votes = new LinkedHashMap<>();
    for (String line : lines) {
      String bare = isComment(line) ? "" : QUOTED.matcher(line).replaceAll("");
      int[] found = bare.chars().filter(c -> SEPARATORS.indexOf(c) >= 0).distinct().toArray();
      for (int i = 0; i < found.length; i++) {
        votes.merge((char) found[i], lines.size() + (i == 0 ? 2L : 1L), Long::sum);
      }
    }
    return votes.isEmpty()
        ? ','
        : Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The line after the one that closes a line's last quote, or after itself if none does. */
  private static int endOfQuotation(List<String> lines, int first) {
    long quotes = 0;
    for (int at = first; at < Math.min(lines.size(), first + MAX_LINES); at++) {
      quotes += lines.get(at).chars().filter(c -> c == '"').count();
      if (quotes % 2 == 0) {
        return at + 1;
      }
    }
    return first + 1;
  }

  /** The cells of one row, or null if its quotes are faulty. */
  private static @Nullable List<String> cut(String text, char separator) {
    if (text.indexOf('"') < 0) {
      return List.of(text.split(Pattern.quote(String.valueOf(separator)), -1));
    }
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      var records = parser.getRecords();
      return records.size() == 1 ? records.get(0).toList() : null;
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }
}
