package org.kakari.format.tsdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.Strings;
import org.kakari.io.text.TextInput;

/**
 * A profile: a folder with a schema named {@code relations}, and a plain or gzipped file a table.
 */
public final class Profile {
  /** A test item, with all its fields by name. */
  public record Item(String id, String text, Map<String, String> fields) {}

  /** A stored analysis of an item. */
  public record Result(String derivation, String mrs) {}

  private final Path folder;
  private final Map<String, List<String>> columns = new HashMap<>();

  private Profile(Path folder) {
    this.folder = folder;
  }

  /** Reads a profile's schema. */
  public static Profile open(Path folder) {
    if (!Files.isRegularFile(folder.resolve("relations"))) {
      throw new KakariException(folder + ": not a tsdb profile, since it has no relations file");
    }
    Profile profile = new Profile(folder);
    try (TextInput in = TextInput.open(folder.resolve("relations"))) {
      List<String> table = null;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String content = String.join(" ", Strings.words(line.replaceFirst("#.*", "")));
        if (content.matches("[^\\s:]+\\s*:")) {
          table = new ArrayList<>();
          profile.columns.put(content.replace(":", "").strip(), table);
        } else if (table != null && !content.isEmpty()) {
          table.add(content.split("\\s", 2)[0]);
        } else if (!content.isEmpty()) {
          throw in.error("expected the name of a table and a colon");
        }
      }
    }
    return profile;
  }

  /** Returns the items, in the file's order. */
  public List<Item> items() {
    if (!Files.exists(file("item"))) {
      throw new KakariException(folder + ": the profile has no item file");
    }
    return rows("item", "i-id", "i-input").stream()
        .map(row -> new Item(field(row, "i-id"), field(row, "i-input"), row))
        .toList();
  }

  /** Returns the number of readings by item. */
  public Map<String, Long> readings() {
    Map<String, Long> readings = new LinkedHashMap<>();
    for (Map<String, String> parse : rows("parse", "i-id", "readings")) {
      readings.put(field(parse, "i-id"), number(parse, "readings"));
    }
    return readings;
  }

  /** Returns all stored results by item. */
  public Map<String, List<Result>> results() {
    return results(false);
  }

  /** Returns by item the results that the latest annotation of a treebank prefers. */
  public Map<String, List<Result>> preferred() {
    return results(true);
  }

  private Map<String, List<Result>> results(boolean onlyPreferred) {
    Set<List<String>> preferred = onlyPreferred ? preferences() : Set.of();
    Map<String, String> items = new HashMap<>();
    rows("parse", "parse-id", "i-id")
        .forEach(p -> items.put(field(p, "parse-id"), field(p, "i-id")));
    Map<String, List<Result>> results = new LinkedHashMap<>();
    for (Map<String, String> row : rows("result", "parse-id", "result-id")) {
      String item = items.get(field(row, "parse-id"));
      if (item != null && (!onlyPreferred || preferred.contains(resultKey(row)))) {
        results
            .computeIfAbsent(item, id -> new ArrayList<>())
            .add(new Result(field(row, "derivation"), field(row, "mrs")));
      }
    }
    return results;
  }

  /** A later version of an annotation replaces the earlier ones, even if it prefers nothing. */
  private Set<List<String>> preferences() {
    List<Map<String, String>> preferences = rows("preference", "parse-id", "result-id");
    Map<String, Long> latest = new HashMap<>();
    for (List<Map<String, String>> table : List.of(preferences, rows("tree", "parse-id"))) {
      table.forEach(
          row -> latest.merge(field(row, "parse-id"), number(row, "t-version"), Math::max));
    }
    Set<List<String>> preferred = new HashSet<>();
    for (Map<String, String> row : preferences) {
      if (number(row, "t-version") == latest.getOrDefault(field(row, "parse-id"), -1L)) {
        preferred.add(resultKey(row));
      }
    }
    return preferred;
  }

  private static List<String> resultKey(Map<String, String> row) {
    return List.of(field(row, "parse-id"), field(row, "result-id"));
  }

  /** Reads a table, which must have the given columns. A table without a file is empty. */
  private List<Map<String, String>> rows(String table, String... required) {
    List<Map<String, String>> rows = new ArrayList<>();
    if (!Files.exists(file(table))) {
      return rows;
    }
    List<String> names = columns.getOrDefault(table, List.of());
    if (!names.containsAll(List.of(required))) {
      throw new KakariException(
          "%s: the table %s needs the columns %s"
              .formatted(folder.resolve("relations"), table, String.join(", ", required)));
    }
    try (TextInput in = TextInput.open(file(table))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank()) {
          rows.add(row(names, Fields.split(line), in));
        }
      }
    }
    return rows;
  }

  private static Map<String, String> row(List<String> names, List<String> fields, TextInput in) {
    if (fields.size() != names.size()) {
      throw in.error("expected " + names.size() + " fields but found " + fields.size());
    }
    Map<String, String> row = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      row.put(names.get(i), fields.get(i));
    }
    return row;
  }

  /** Where both forms of a table exist, the newer one counts. */
  private Path file(String table) {
    Path plain = folder.resolve(table);
    Path zipped = folder.resolve(table + ".gz");
    boolean newer =
        !Files.exists(plain) || zipped.toFile().lastModified() > plain.toFile().lastModified();
    return Files.exists(zipped) && newer ? zipped : plain;
  }

  private static String field(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  private long number(Map<String, String> row, String column) {
    String digits = field(row, column).strip();
    try {
      return digits.isEmpty() ? -1 : Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw new KakariException(folder + ": " + column + " is not a number: " + digits, e);
    }
  }
}
