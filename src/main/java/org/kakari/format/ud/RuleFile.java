package org.kakari.format.ud;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads a table that is packaged beside this class. */
final class RuleFile {
  private RuleFile() {}

  /** Tests for a whole match. A plain list of words is looked up, as every word meets several. */
  static Predicate<String> matcher(String regex) {
    boolean plain = regex.codePoints().allMatch(c -> c == '|' || Character.isLetter(c));
    return plain
        ? new HashSet<>(List.of(regex.split("\\|")))::contains
        : Pattern.compile(regex).asMatchPredicate();
  }

  /** The space-separated fields of each line that is neither blank nor a comment. */
  static List<String[]> rows(String name) {
    try (InputStream in = Objects.requireNonNull(RuleFile.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" +"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
