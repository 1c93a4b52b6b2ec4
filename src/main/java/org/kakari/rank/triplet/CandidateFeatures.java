package org.kakari.rank.triplet;

import java.util.Arrays;
import org.kakari.analysis.Label;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** The 27 features of Table 1 in Kanayama et al. (2000), under their numbers there. */
final class CandidateFeatures {
  /** The outcomes of formula (6). */
  static final int DEPENDS = 0;

  static final int DOES_NOT = 1;

  // What each feature is combined with, which keeps the models' weights apart.
  private static final int DISTANCE = 1;
  private static final int CANDIDATES = 2;
  private static final int LABEL = 3;

  private final Traits[] row;
  private final FeatureTable table;

  CandidateFeatures(CandidateForest forest, FrequentWords frequent, FeatureTable table) {
    this.row = new Traits[forest.size()];
    this.table = table;
    Arrays.setAll(row, i -> frequent.traits(forest.words(i)));
  }

  /**
   * Formula (6): two factors, with every feature combined with a distance of 1, 2 to 5, or more.
   */
  int pair(int modifier, int modifiee) {
    int distance = modifiee - modifier;
    return one(2, Keys.of(DISTANCE, distance == 1 ? 0 : distance <= 5 ? 1 : 2), modifier, modifiee);
  }

  /** A factor for each dependency label. */
  int labels(int modifier, int modifiee) {
    return one(Label.values().length, Keys.of(LABEL, 0), modifier, modifiee);
  }

  private int one(int outcomes, long context, int modifier, int modifiee) {
    int first = table.open(outcomes);
    addModifier(context, row[modifier]);
    addModifiee(context, modifier, modifiee);
    return first;
  }

  /** Formulas (8) and (9): a factor for each candidate, and each sees all the candidates. */
  int choice(int modifier, int[] candidates) {
    int first = table.open(candidates.length);
    long model = Keys.of(CANDIDATES, candidates.length);
    addModifier(model, row[modifier]);
    for (int n = 0; n < candidates.length; n++) {
      addModifiee(Keys.of(model, n), modifier, candidates[n]);
    }
    return first;
  }

  private void addModifier(long context, Traits m) {
    table.add(1, "triplet:pos", context, m.headPos());
    table.add(2, "triplet:type", context, m.typePos());
    table.add(3, "triplet:particle", context, m.particle());
    table.add(4, "triplet:adverb", context, m.adverb());
    table.add(5, "triplet:type-word", context, m.typeLex());
    table.add(6, "triplet:inflection", context, m.inflection());
    table.add(7, "triplet:comma", context, m.comma());
  }

  private void addModifiee(long context, int modifier, int modifiee) {
    Traits m = row[modifier];
    Traits h = row[modifiee];
    int commas = 0;
    int topics = 0;
    for (int i = modifier + 1; i < modifiee; i++) {
      commas += row[i].comma();
      topics += row[i].wa();
    }
    table.add(8, "triplet:head.pos", context, h.headPos());
    table.add(9, "triplet:head.type", context, h.typePos());
    table.add(10, "triplet:head.word", context, h.headLex());
    table.add(11, "triplet:head.particle", context, h.particle());
    table.add(12, "triplet:head.type-word", context, h.typeLex());
    table.add(13, "triplet:head.inflection", context, h.inflection());
    table.add(14, "triplet:head.comma", context, h.comma());
    table.add(15, "triplet:head.wa", context, h.wa());
    table.add(16, "triplet:head.to", context, h.to());
    table.add(17, "triplet:commas", context, Math.min(commas, 3));
    table.add(18, "triplet:topics", context, Math.min(topics, 2));
    table.add(19, "triplet:type+head.pos", context, m.typePos(), h.headPos());
    table.add(
        20, "triplet:type+comma+head.comma", context, Keys.of(m.typePos(), m.comma(), h.comma()));
    table.add(21, "triplet:particle+head.word", context, m.particle(), h.headLex());
    table.add(22, "triplet:type+head.type", context, m.typePos(), h.typePos());
    table.add(23, "triplet:particle+head.particle", context, m.particle(), h.particle());
    table.add(24, "triplet:type+head.particle", context, m.typePos(), h.particle());
    table.add(25, "triplet:type+head.type-word", context, m.typePos(), h.typeLex());
    table.add(
        26,
        "triplet:type+particle+comma+head.pos",
        context,
        Keys.of(m.typePos(), m.particle(), m.comma(), h.headPos()));
    table.add(
        27,
        "triplet:inflection+head.inflection",
        context,
        Keys.of(m.headPos(), m.typePos(), m.inflection()),
        Keys.of(h.headPos(), h.inflection()));
  }
}
