package org.kakari.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Feature templates to leave out, in parsing and training alike, to measure what they are worth.
 */
public final class Ablation {
  /** What {@code -Dkakari.without} lists. */
  public static final Ablation REQUESTED = new Ablation(System.getProperty("kakari.without", ""));

  private final List<String> listed;
  private final Set<String> met = ConcurrentHashMap.newKeySet();

  /** Reads names of templates, or of families such as {@code sibling}, with commas between. */
  Ablation(String list) {
    listed = Arrays.stream(list.split(",")).filter(name -> !name.isEmpty()).toList();
  }

  boolean isEmpty() {
    return listed.isEmpty();
  }

  boolean omits(String template) {
    boolean omitted = false;
    for (String name : listed) {
      if (template.equals(name)
          || (template.startsWith(name) && template.charAt(name.length()) == ':')) {
        met.add(name);
        omitted = true;
      }
    }
    return omitted;
  }

  /** The listed names that have matched no feature so far, and so may be misspelt. */
  public List<String> unmet() {
    return listed.stream().filter(name -> !met.contains(name)).toList();
  }
}
