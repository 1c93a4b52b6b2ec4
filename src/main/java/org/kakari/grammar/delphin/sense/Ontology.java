package org.kakari.grammar.delphin.sense;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** A tree of semantic classes, and the most frequent sense of each word. Immutable. */
public final class Ontology {
  /** Knows no word and no class. */
  public static final Ontology EMPTY = new Ontology(Map.of(), Map.of(), Map.of());

  /** Jacy's verbal nouns are nouns or verbs elsewhere, and its adjectives include adverbs. */
  private static final Map<String, List<String>> PARTS_OF_SPEECH =
      Map.of("s", List.of("s", "n", "v"), "a", List.of("a", "r", "n"));

  private final Map<String, String> parents;
  private final Map<String, String> commonestSenses;
  private final Map<String, String> senseClasses;

  /**
   * @param commonestSenses by {@link #key}
   * @param senseClasses the class of each sense that is not itself a class
   */
  Ontology(
      Map<String, String> parents,
      Map<String, String> commonestSenses,
      Map<String, String> senseClasses) {
    this.parents = parents;
    this.commonestSenses = commonestSenses;
    this.senseClasses = senseClasses;
  }

  static String key(String lemma, String partOfSpeech) {
    return lemma + "\t" + partOfSpeech;
  }

  /** Returns a word's most frequent sense, or the empty string. */
  public String sense(String lemma, String partOfSpeech) {
    for (String candidate : PARTS_OF_SPEECH.getOrDefault(partOfSpeech, List.of(partOfSpeech))) {
      String sense = commonestSenses.get(key(lemma, candidate));
      if (sense != null) {
        return sense;
      }
    }
    return "";
  }

  /** Returns the classes from the root, at level 0, down to a sense's own; none for no sense. */
  public List<String> lineage(String sense) {
    List<String> lineage = new ArrayList<>();
    String next = senseClasses.getOrDefault(sense, sense);
    while (!next.isEmpty()) {
      lineage.add(next);
      next = parents.getOrDefault(next, "");
    }
    Collections.reverse(lineage);
    return lineage;
  }

  /** Figure 8: merges classes upwards until they are more frequent than a threshold. */
  public Set<String> frequentClasses(Map<String, Integer> senseCounts, int threshold) {
    Map<String, Integer> levels = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    senseCounts.forEach(
        (sense, count) -> {
          List<String> lineage = lineage(sense);
          for (int level = 0; level < lineage.size(); level++) {
            levels.put(lineage.get(level), level);
            counts.merge(lineage.get(level), level == lineage.size() - 1 ? count : 0, Integer::sum);
          }
        });
    List<String> deepestFirst = new ArrayList<>(levels.keySet());
    deepestFirst.sort(Comparator.comparing(name -> -levels.getOrDefault(name, 0)));
    Set<String> kept = new HashSet<>();
    for (String name : deepestFirst) {
      int count = counts.getOrDefault(name, 0);
      if (count > threshold) {
        kept.add(name);
      } else {
        counts.merge(parents.getOrDefault(name, ""), count, Integer::sum);
      }
    }
    return kept;
  }

  /** Returns this ontology without the words that a grammar lacks. */
  public Ontology restrictedTo(Set<String> lemmas) {
    Map<String, String> senses = new HashMap<>(commonestSenses);
    senses.keySet().removeIf(key -> !lemmas.contains(key.substring(0, key.indexOf('\t'))));
    return new Ontology(parents, senses, senseClasses);
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    for (Map<String, String> map : List.of(parents, commonestSenses, senseClasses)) {
      Map<String, String> sorted = new TreeMap<>(map);
      out.writeStrings(List.copyOf(sorted.keySet()));
      out.writeStrings(List.copyOf(sorted.values()));
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Ontology read(ModelInput in) throws IOException {
    return new Ontology(readMap(in), readMap(in), readMap(in));
  }

  private static Map<String, String> readMap(ModelInput in) throws IOException {
    List<String> keys = in.readStrings();
    List<String> values = in.readStrings();
    Map<String, String> map = new HashMap<>(2 * keys.size());
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }
}
