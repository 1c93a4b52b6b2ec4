package org.kakari.grammar.delphin.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.sense.ValencyDictionary.Pattern;
import org.kakari.grammar.delphin.sense.ValencyDictionary.Slot;

/** Figure 11: the pattern that best fits a predicate's arguments, and how well each slot fits. */
public record PatternMatch(Pattern pattern, List<SlotMatch> slots) {
  private static final double LITERAL_SCORE = 10_000;
  private static final double LEAF_SCORE = 100;
  private static final double TOP_SCORE = 60;
  private static final double OTHER_ROLE = 0.5;
  private static final Map<String, Double> ROLE_WEIGHTS =
      Map.of(
          "N1", 1.5, "N2", 2.0, "N3", 2.0, "N4", 1.0, "N5", 1.0, "N6", 0.8, "N7", 0.8, "N8", 0.8);

  /** How a filler relates to a slot's restriction. */
  public enum Kind {
    UNFILLED,
    CLASH,
    UNRESTRICTED,
    CHILD,
    SAME,
    LITERAL
  }

  /** A word with its case marker and its classes from the root down. */
  public record Filler(String marker, String lemma, List<String> lineage) {}

  /** The fit of one slot, before its role is weighed. */
  public record SlotMatch(String role, Kind kind, double score) {}

  /** Returns the best match, the earlier pattern winning a tie, or null if there is no pattern. */
  public static @Nullable PatternMatch best(
      ValencyDictionary valency, String lemma, boolean transitive, List<Filler> fillers) {
    PatternMatch best = null;
    for (Pattern pattern : valency.patterns(lemma)) {
      if (pattern.isTransitive() == transitive) {
        List<SlotMatch> slots = new ArrayList<>();
        pattern.slots().forEach(slot -> slots.add(match(slot, fillers)));
        PatternMatch match = new PatternMatch(pattern, slots);
        best = best == null || match.score() > best.score() ? match : best;
      }
    }
    return best;
  }

  private static SlotMatch match(Slot slot, List<Filler> fillers) {
    SlotMatch best = new SlotMatch(slot.role(), Kind.UNFILLED, 0);
    for (Filler filler : fillers) {
      if (!filler.marker().equals(slot.marker())) {
        continue;
      }
      if (slot.restrictions().isEmpty()) {
        return new SlotMatch(slot.role(), Kind.UNRESTRICTED, TOP_SCORE);
      }
      for (String restriction : slot.restrictions()) {
        SlotMatch match = match(slot.role(), restriction, filler);
        best = best.kind() == Kind.UNFILLED || match.score() > best.score() ? match : best;
      }
    }
    return best;
  }

  private static SlotMatch match(String role, String restriction, Filler filler) {
    if (restriction.equals('"' + filler.lemma() + '"')) {
      return new SlotMatch(role, Kind.LITERAL, LITERAL_SCORE);
    }
    int level = filler.lineage().indexOf(restriction);
    int leaf = filler.lineage().size() - 1;
    if (level < 0) {
      return new SlotMatch(role, Kind.CLASH, 0);
    }
    return level == leaf
        ? new SlotMatch(role, Kind.SAME, LEAF_SCORE)
        : new SlotMatch(role, Kind.CHILD, TOP_SCORE + (LEAF_SCORE - TOP_SCORE) * level / leaf);
  }

  /** Returns the slots' scores, weighed by their roles. */
  public double score() {
    return slots.stream()
        .mapToDouble(slot -> slot.score() * ROLE_WEIGHTS.getOrDefault(slot.role(), OTHER_ROLE))
        .sum();
  }

  /** Returns the number of slots that have a filler. */
  public int filled() {
    return (int) slots.stream().filter(slot -> slot.kind() != Kind.UNFILLED).count();
  }
}
