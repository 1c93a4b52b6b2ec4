package org.kakari.grammar.delphin.lexicon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stems that a surface form may have, and the rules that lead from each back towards it. */
public final class Spellings {
  private record Step(int rule, String result) {}

  private final String surface;
  private final Map<String, List<Step>> steps = new LinkedHashMap<>();

  Spellings(String surface) {
    this.surface = surface;
    steps.put(surface, new ArrayList<>());
  }

  /** Records that a rule makes a form of a stem. */
  void add(String stem, int rule, String form) {
    steps.computeIfAbsent(stem, unused -> new ArrayList<>()).add(new Step(rule, form));
  }

  Set<String> forms() {
    return steps.keySet();
  }

  /** Returns the surface form. */
  public String surface() {
    return surface;
  }

  /** Returns the forms on the way to the surface that a rule makes of any of these. */
  public Set<String> after(Set<String> forms, int rule) {
    Set<String> results = new HashSet<>();
    for (String form : forms) {
      for (Step step : steps.getOrDefault(form, List.of())) {
        if (step.rule() == rule) {
          results.add(step.result());
        }
      }
    }
    return results;
  }
}
