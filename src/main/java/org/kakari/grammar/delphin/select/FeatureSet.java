package org.kakari.grammar.delphin.select;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kakari.analysis.KakariException;

/** A choice of feature families, under the paper's names joined by {@code +}. */
public record FeatureSet(Set<String> families) {
  static final String LOCAL = "SYN-1";
  static final String GRANDPARENTS = "GP";
  static final String NGRAMS = "NGRAM";
  static final String LEXICAL = "SYN-LEX";
  static final String DEPENDENCIES = "SEM-DEP";
  static final String SENSES = "SEM-WS";
  static final String CLASSES = "SEM-CLASS";
  static final String PARTS_OF_SPEECH = "SEM-POS";
  static final String LEVEL = "SEM-L";
  static final String FREQUENT = "SEM-VC";
  static final String VALENCY = "SP";

  private static final String FAMILY =
      "SYN-(1|LEX)|GP|NGRAM|SEM-(DEP|WS|CLASS|POS|L\\d|VC\\d{1,9})|SP";
  private static final Map<String, String> COMBINATIONS =
      Map.of(
          "SYN-GP", "SYN-1+GP",
          "SYN-ALL", "SYN-GP+NGRAM",
          "SEM-ALL1", "SEM-Dep+SEM-Class+SEM-L2+SP",
          "SEM-ALL2", "SEM-ALL1+SEM-WS",
          "SYN-SEM1", "SYN-ALL+SEM-ALL1",
          "SYN-SEM2", "SYN-ALL+SEM-ALL2");

  /** Sorts the families. */
  public FeatureSet {
    families = Collections.unmodifiableSet(new TreeSet<>(families));
  }

  /** Reads a choice such as {@code SYN-ALL+SEM-Dep+SEM-L2}. */
  public static FeatureSet parse(String names) {
    Set<String> families = new TreeSet<>();
    for (String name : names.toUpperCase(Locale.ROOT).split("\\+", -1)) {
      String combination = COMBINATIONS.get(name);
      if (combination != null) {
        families.addAll(parse(combination).families());
      } else if (name.matches(FAMILY)) {
        families.add(name);
      } else {
        throw new KakariException(
            "unknown features '"
                + name
                + "': expected SYN-1, SYN-GP, SYN-ALL, SYN-LEX, SEM-Dep, SEM-POS, SEM-WS, SEM-Class,"
                + " SEM-L2, SEM-VC500, SP, SEM-ALL1, SYN-SEM1 or the like, joined by +");
      }
    }
    FeatureSet set = new FeatureSet(families);
    if (set.numbers(FREQUENT).size() > 1) {
      throw new KakariException("give only one SEM-VC threshold");
    }
    return set;
  }

  boolean has(String family) {
    return families.contains(family);
  }

  /** Returns the numbers that follow a family's prefix, as 2 in SEM-L2. */
  List<Integer> numbers(String prefix) {
    return families.stream()
        .filter(family -> family.startsWith(prefix))
        .map(family -> Integer.valueOf(family.substring(prefix.length())))
        .toList();
  }

  /** Returns the families that need only the derivation tree, or SYN-ALL if there are none. */
  public FeatureSet syntactic() {
    Set<String> syntactic =
        families.stream().filter(family -> !isSemantic(family)).collect(Collectors.toSet());
    return syntactic.isEmpty() ? parse("SYN-ALL") : new FeatureSet(syntactic);
  }

  private static boolean isSemantic(String family) {
    return family.startsWith("SEM-") || family.equals(VALENCY);
  }

  /** Tells whether any family looks at the semantics. */
  public boolean isSemantic() {
    return families.stream().anyMatch(FeatureSet::isSemantic);
  }

  /** Tells whether any family looks at the derivation tree. */
  public boolean isSyntactic() {
    return !families.stream().allMatch(FeatureSet::isSemantic);
  }

  /** Tells whether any family needs an ontology. */
  public boolean needsOntology() {
    return families.stream()
        .anyMatch(f -> isSemantic(f) && !f.equals(DEPENDENCIES) && !f.equals(PARTS_OF_SPEECH));
  }

  /** Tells whether any family needs a valency dictionary. */
  public boolean needsValency() {
    return has(VALENCY);
  }

  @Override
  public String toString() {
    return String.join("+", families);
  }
}
