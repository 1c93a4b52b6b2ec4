package org.kakari.train.reading;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** How often each word had each answer. */
final class VoteCount {
  private final Map<String, Map<String, Integer>> counts = new HashMap<>();

  void add(String word, String answer, int count) {
    counts.computeIfAbsent(word, unused -> new TreeMap<>()).merge(answer, count, Integer::sum);
  }

  /** A word's answers in alphabetical order, with their counts. */
  Map<String, Integer> of(String word) {
    return counts.getOrDefault(word, Map.of());
  }

  int count(String word, String answer) {
    return of(word).getOrDefault(answer, 0);
  }

  int total(String word) {
    return of(word).values().stream().mapToInt(Integer::intValue).sum();
  }

  /** A word's commonest answer, or empty if it has none. */
  String commonest(String word) {
    return of(word).isEmpty()
        ? ""
        : Collections.max(of(word).entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  Iterable<String> words() {
    return counts.keySet();
  }
}
