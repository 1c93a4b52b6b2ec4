package org.kakari.japanese;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.kakari.analysis.Tag;

/**
 * Maps JUMAN tags to those of another scheme. A line of its file is a value and the tags that have
 * it. A subdivision, written 名詞/数詞, goes before its part of speech, and {@code *} is any other tag.
 */
public final class TagTable<V> {
  private final Map<String, V> byName;
  private final Map<String, Map<String, V>> bySubdivision = new HashMap<>();
  private final V otherwise;

  /** Reads a file that is packaged beside a class. */
  public TagTable(Class<?> owner, String file, Function<String, V> parser) {
    byName = DataFile.index(owner, file, parser);
    otherwise = Objects.requireNonNull(byName.get("*"), file);
    byName.forEach(
        (name, value) -> {
          String[] levels = name.split("/", 2);
          if (levels.length == 2) {
            bySubdivision.computeIfAbsent(levels[0], pos -> new HashMap<>()).put(levels[1], value);
          }
        });
  }

  /** The value of a tag. */
  public V get(Tag tag) {
    V value = bySubdivision.getOrDefault(tag.pos(), Map.of()).get(tag.subpos());
    return value != null ? value : byName.getOrDefault(tag.pos(), otherwise);
  }
}
