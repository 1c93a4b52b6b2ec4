package org.kakari.japanese;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The closed lists of {@code word-lists.txt}. Callers keep a list in a constant. */
public final class WordLists {
  private static final Map<String, List<String>> LISTS =
      DataFile.lists(WordLists.class, "word-lists.txt");

  private WordLists() {}

  /** The members of a list. */
  public static Set<String> named(String name) {
    return new HashSet<>(Objects.requireNonNull(LISTS.get(name), name));
  }
}
