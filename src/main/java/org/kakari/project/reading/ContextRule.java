package org.kakari.project.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.japanese.DataFile;

/** A line of contexts.txt: a reading or a normal form that the neighbours decide outright. */
record ContextRule(String answer, List<Condition> conditions) {
  private static final Map<String, List<ContextRule>> RULES = load();

  /** Where a neighbour stands. The file explains each. */
  enum Place {
    AFTER,
    BEFORE,
    OF,
    FOR,
    WITH,
    UNDER
  }

  /** That one of some neighbours stands in a place. */
  record Condition(Place place, Set<String> neighbours) {
    boolean holds(Passage passage, int index) {
      return switch (place) {
        case AFTER -> passage.touchesPrevious(index) ? has(passage, index - 1) : isEdge();
        case BEFORE -> passage.touchesPrevious(index + 1) ? has(passage, index + 1) : isEdge();
        case OF -> passage.text(index - 1).equals("の") && has(passage, index - 2);
        case FOR -> passage.text(index + 1).equals("の") && has(passage, index + 2);
        case WITH -> hasArgument(passage, index);
        case UNDER -> neighbours.contains(passage.predicateAfter(index));
      };
    }

    private boolean isEdge() {
      return neighbours.contains("|");
    }

    private boolean has(Passage passage, int index) {
      Word word = passage.word(index);
      return neighbours.contains(passage.text(index))
          || neighbours.contains(word.subpos())
          || neighbours.contains(word.tag().conjugationForm());
    }

    private boolean hasArgument(Passage passage, int index) {
      for (Passage.MarkedNoun noun : passage.argumentsOf(index)) {
        if (neighbours.contains(noun.lemma())) {
          return true;
        }
      }
      return false;
    }
  }

  private static Map<String, List<ContextRule>> load() {
    Map<String, Place> places = new HashMap<>();
    Arrays.stream(Place.values()).forEach(p -> places.put(p.name().toLowerCase(Locale.ROOT), p));
    Map<String, List<ContextRule>> rules = new HashMap<>();
    for (List<String> row : DataFile.rows(ContextRule.class, "contexts.txt")) {
      List<Condition> conditions = new ArrayList<>();
      for (String field : row.subList(2, row.size())) {
        Place place = places.get(field);
        if (place != null) {
          conditions.add(new Condition(place, new HashSet<>()));
        } else {
          conditions.get(conditions.size() - 1).neighbours.add(field);
        }
      }
      ContextRule rule = new ContextRule(row.get(1), conditions);
      for (String word : row.get(0).split(",")) {
        rules.computeIfAbsent(word, unused -> new ArrayList<>()).add(rule);
      }
    }
    return rules;
  }

  /** The rules for a lemma, in the order of the file. */
  static List<ContextRule> of(String lemma) {
    return RULES.getOrDefault(lemma, List.of());
  }

  /** Whether some rule for a lemma has this answer. */
  static boolean gives(String lemma, String answer) {
    return of(lemma).stream().anyMatch(rule -> rule.answer.equals(answer));
  }

  boolean holds(Passage passage, int index) {
    for (Condition condition : conditions) {
      if (!condition.holds(passage, index)) {
        return false;
      }
    }
    return true;
  }
}
