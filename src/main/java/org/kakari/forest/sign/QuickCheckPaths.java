package org.kakari.forest.sign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kakari.unify.FeatureStructure;

/** Guesses quick-check paths for a grammar that has none: where rules narrow their daughters. */
final class QuickCheckPaths {
  private static final int MAX_PATHS = 32;
  private static final int MAX_LENGTH = 6;

  private QuickCheckPaths() {}

  static List<int[]> of(List<Rule> rules) {
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (int i = 0; i < rule.arity(); i++) {
        count(rule.structure(), rule.daughter(i), new ArrayList<>(), counts);
      }
    }
    List<Map.Entry<List<Integer>, Integer>> ranked = new ArrayList<>(counts.entrySet());
    ranked.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    List<int[]> paths = new ArrayList<>();
    for (int i = 0; i < Math.min(MAX_PATHS, ranked.size()); i++) {
      paths.add(ranked.get(i).getKey().stream().mapToInt(Integer::intValue).toArray());
    }
    return paths;
  }

  private static void count(
      FeatureStructure rule, int node, List<Integer> path, Map<List<Integer>, Integer> counts) {
    FeatureStructure general = rule.signature().constraint(rule.type(node));
    for (int feature : rule.features(node)) {
      int value = rule.child(node, feature);
      path.add(feature);
      if (rule.type(value) != general.type(general.child(FeatureStructure.ROOT, feature))) {
        counts.put(List.copyOf(path), counts.getOrDefault(path, 0) + 1);
      }
      if (path.size() < MAX_LENGTH) {
        count(rule, value, path, counts);
      }
      path.remove(path.size() - 1);
    }
  }
}
