package org.kakari.japanese;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.kakari.io.text.TextInput;

/** Reads the word lists and tag tables that are packaged beside the classes that use them. */
public final class DataFile {
  private DataFile() {}

  /**
   * The space-separated fields of each line that is neither blank nor a {@code #} comment. They are
   * interned, so that a tag compares with its constant in {@link Juman} at once.
   */
  public static List<List<String>> rows(Class<?> owner, String name) {
    var stream = Objects.requireNonNull(owner.getResourceAsStream(name), name);
    try (TextInput input = TextInput.open(stream, name, UTF_8)) {
      return input.remainingLines().stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> Arrays.stream(line.split(" +")).map(String::intern).toList())
          .toList();
    }
  }

  /** The other fields of each line, by its first, in the order of the file. */
  public static Map<String, List<String>> lists(Class<?> owner, String name) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    rows(owner, name).forEach(row -> lists.put(row.get(0), row.subList(1, row.size())));
    return lists;
  }

  /** The first field of each line, parsed, by each of its other fields. */
  public static <V> Map<String, V> index(Class<?> owner, String name, Function<String, V> parser) {
    Map<String, V> index = new HashMap<>();
    lists(owner, name)
        .forEach((value, keys) -> keys.forEach(k -> index.put(k, parser.apply(value))));
    return index;
  }
}
