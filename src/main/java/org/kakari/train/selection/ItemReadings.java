package org.kakari.train.selection;

import it.unimi.dsi.fastutil.shorts.ShortArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.kakari.grammar.delphin.select.Features;
import org.kakari.grammar.delphin.select.Part;
import org.kakari.grammar.delphin.select.Parts.Dissection;
import org.kakari.learn.Choices;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Weights;

/**
 * The readings of one treebank item, and which of them are right.
 *
 * <p>Parts that occur in the same readings form one group, which is scored once; those that all
 * readings share cannot affect the choice, and are dropped.
 */
public final class ItemReadings {
  /** Parts, and a reading's index for each time that they occur in it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Group(List<Part> parts, short[] readings) {}

  private final int size;
  private final BitSet rightTree;
  private final BitSet rightMeaning = new BitSet();
  private final List<Group> groups = new ArrayList<>();
  private final List<Part.Concept> concepts = new ArrayList<>();

  /** Takes at most {@link Short#MAX_VALUE} readings, and the gold ones, listed there or not. */
  ItemReadings(List<Dissection> readings, BitSet rightTree, List<Dissection> gold) {
    this.size = readings.size();
    this.rightTree = rightTree;
    Set<Long> meanings = new HashSet<>();
    gold.forEach(reading -> meanings.add(reading.meaning()));
    for (Part part : gold.get(0).parts()) {
      if (part instanceof Part.Relation relation) {
        concepts.add(relation.head());
      }
    }
    Map<Part, ShortArrayList> occurrences = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      rightMeaning.set(i, meanings.contains(readings.get(i).meaning()));
      for (Part part : readings.get(i).parts()) {
        occurrences.computeIfAbsent(part, unused -> new ShortArrayList()).add((short) i);
      }
    }
    Map<ShortArrayList, List<Part>> grouped = new LinkedHashMap<>();
    occurrences.forEach(
        (part, where) -> grouped.computeIfAbsent(where, unused -> new ArrayList<>()).add(part));
    grouped.forEach(
        (where, parts) -> {
          if (!isEverywhereOnce(where)) {
            groups.add(new Group(List.copyOf(parts), where.toShortArray()));
          }
        });
  }

  private boolean isEverywhereOnce(ShortArrayList readings) {
    boolean everywhere = readings.size() == size;
    for (int i = 0; everywhere && i < size; i++) {
      everywhere = readings.getShort(i) == i;
    }
    return everywhere;
  }

  /** Returns the predicates of the right reading. */
  List<Part.Concept> concepts() {
    return concepts;
  }

  /** Tells whether a reading has a gold tree or, if that is enough, a gold tree's semantics. */
  public boolean isRight(int reading, boolean byMeaning) {
    return (byMeaning ? rightMeaning : rightTree).get(reading);
  }

  /** Returns the chance that a random choice is right. */
  public double chance(boolean byMeaning) {
    return (double) (byMeaning ? rightMeaning : rightTree).cardinality() / Math.max(1, size);
  }

  /** Returns the reading with the highest score; the first wins a tie. */
  public int best(Features features, Weights weights) {
    List<short[]> where = new ArrayList<>();
    double[] scores = readingScores(weights.score(table(features, where)), where);
    return LogMath.argmax(scores, 0, size);
  }

  /** Passes on every feature that tells some readings apart. */
  public void forEachFeature(Features features, LongConsumer keys) {
    groups.forEach(group -> group.parts().forEach(part -> features.extract(part, keys)));
  }

  /** Makes a factor of each group that has features, and lists those groups' readings. */
  private FeatureTable table(Features features, List<short[]> where) {
    FeatureTable table = new FeatureTable();
    for (Group group : groups) {
      int before = where.size();
      LongConsumer add =
          key -> {
            if (where.size() == before) {
              table.open();
              where.add(group.readings());
            }
            table.add(key);
          };
      group.parts().forEach(part -> features.extract(part, add));
    }
    return table.trim();
  }

  private double[] readingScores(double[] factorScores, List<short[]> where) {
    double[] scores = new double[size];
    for (int factor = 0; factor < factorScores.length; factor++) {
      for (short reading : where.get(factor)) {
        scores[reading] += factorScores[factor];
      }
    }
    return scores;
  }

  /**
   * Returns the choice of a right reading. A model that sees only semantics aims at the meaning.
   */
  Example example(Features features, boolean byMeaning) {
    List<short[]> where = new ArrayList<>();
    FeatureTable table = table(features, where);
    int[] right = (byMeaning ? rightMeaning : rightTree).stream().toArray();
    // The choice is among readings, whose scores are sums of the factors'.
    Choices choice = new Choices(table).add(0, size, right);
    return new Example() {
      @Override
      public FeatureTable features() {
        return table;
      }

      @Override
      public double loss(double[] factorScores, double[] gradient) {
        double[] excess = new double[size];
        double loss = choice.loss(readingScores(factorScores, where), excess);
        for (int factor = 0; factor < factorScores.length; factor++) {
          for (short reading : where.get(factor)) {
            gradient[factor] += excess[reading];
          }
        }
        return loss;
      }
    };
  }
}
