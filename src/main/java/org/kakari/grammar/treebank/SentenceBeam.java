package org.kakari.grammar.treebank;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import org.kakari.forest.Chart;
import org.kakari.forest.ForestBuilder;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Weights;

/** Beam thresholding (Tsuruoka et al. 2004) for one sentence, under the model's own scores. */
final class SentenceBeam implements Chart.Beam {
  private static final int WIDTH = 32;
  private static final double THRESHOLD = 10;

  private final SignFeatures features;
  private final Weights weights;
  private final ForestBuilder builder;
  private final FeatureTable table = new FeatureTable();
  private final Long2DoubleOpenHashMap groups = new Long2DoubleOpenHashMap();

  /** The best inside scores of the nodes within bunsetsu. */
  private final Int2DoubleOpenHashMap inside = new Int2DoubleOpenHashMap();

  SentenceBeam(SignFeatures features, Weights weights, ForestBuilder builder) {
    this.features = features;
    this.weights = weights;
    this.builder = builder;
  }

  void noteLeaf(int node, int word) {
    inside.put(node, score(features.leaf(word, builder.label(node))));
  }

  void noteEdge(int mother, int left, int right) {
    inside.mergeDouble(mother, inside.get(left) + inside.get(right), Math::max);
  }

  private double score(long group) {
    if (group == SignFeatures.NONE) {
      return 0;
    }
    if (!groups.containsKey(group)) {
      table.clear();
      table.open();
      features.add(group, table);
      groups.put(group, weights.score(table)[0]);
    }
    return groups.get(group);
  }

  @Override
  public double lexical(int node) {
    return inside.get(node);
  }

  @Override
  public double edge(int rule, int parent, int left, int right) {
    Schema schema = Signs.schema(rule);
    if (schema == null || !schema.joinsPhrases()) {
      return 0;
    }
    int dependent = features.unitOf(builder.last(left));
    int head = features.unitOf(builder.last(right));
    return score(features.arc(dependent, head))
        + score(features.role(dependent, head, schema))
        + score(features.valence(dependent, schema, builder.label(right)));
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public double threshold() {
    return THRESHOLD;
  }
}
