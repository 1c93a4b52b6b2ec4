package org.kakari.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.Status;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Gradients;

class DecodersTest {
  private static final int TRIALS = 150;

  private final Random random = new Random(1);

  @Test
  void countAndKBestAgreeWithEnumeration() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Forest forest = RandomForests.forest(random);
      double[] scores = RandomForests.scores(forest, random);
      List<List<Integer>> all = new ArrayList<>(RandomForests.derivations(forest, forest.root()));
      all.sort(Comparator.comparingDouble(derivation -> -RandomForests.score(derivation, scores)));
      assertThat(forest.count()).isEqualTo(all.size());

      List<Derivation> found = Ranking.derivations(forest, scores, all.size() + 5);
      assertThat(new HashSet<>(found.stream().map(d -> edges(d.tree())).toList()))
          .isEqualTo(new HashSet<>(all));
      assertThat(found).hasSameSizeAs(all);
      for (int rank = 0; rank < all.size(); rank++) {
        assertThat(found.get(rank).tree().score())
            .isCloseTo(RandomForests.score(all.get(rank), scores), within(1e-9));
      }
      assertThat(found.stream().mapToDouble(Derivation::probability).sum())
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void marginalsAgreeWithEnumeration() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Forest forest = RandomForests.forest(random);
      double[] scores = RandomForests.scores(forest, random);
      double[] expected = new double[forest.edges()];
      double total = 0;
      for (List<Integer> derivation : RandomForests.derivations(forest, forest.root())) {
        double weight = Math.exp(RandomForests.score(derivation, scores));
        total += weight;
        derivation.forEach(edge -> expected[edge] += weight);
      }
      double sum = total;
      InsideOutside sums = new InsideOutside(forest, scores);
      assertThat(sums.logTotal()).isCloseTo(Math.log(total), within(1e-9));
      assertThat(sums.marginals())
          .containsExactly(
              Arrays.stream(expected).map(weight -> weight / sum).toArray(), within(1e-9));
    }
  }

  @Test
  void wideBeamFindsTheBestUnderNonLocalScores() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Forest forest = RandomForests.forest(random);
      double[] scores = RandomForests.scores(forest, random);
      double best =
          RandomForests.derivations(forest, forest.root()).stream()
              .mapToDouble(
                  edges ->
                      RandomForests.score(edges, scores)
                          + allPairs(Tree.of(forest, new IntArrayList(edges).toIntArray())))
              .max()
              .orElseThrow();
      List<Tree> beam =
          BeamSearch.best(
              forest, scores, (node, edge, left, right) -> pair(edge, left), (int) forest.count());
      assertThat(beam.get(0).score()).isCloseTo(best, within(1e-9));
    }
  }

  private static double pair(int edge, @Nullable Tree left) {
    return left == null ? 0 : 3 * Math.sin(edge * 31.0 + left.edge());
  }

  private static double allPairs(Tree tree) {
    return pair(tree.edge(), tree.left())
        + tree.children().stream().mapToDouble(DecodersTest::allPairs).sum();
  }

  @Test
  void gradientAgreesWithFiniteDifferences() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Forest forest = RandomForests.forest(random);
      FeatureTable table = new FeatureTable();
      int factors = 4;
      table.open(factors);
      FeatureForest features =
          new FeatureForest(forest, table, random.ints(forest.edges(), 0, 3).toArray(), 3);
      features.attachToGroup(1, random.nextInt(factors));
      features.attachToGroup(1, random.nextInt(factors));
      features.attachToGroup(2, random.nextInt(factors));
      for (int edge = 0; edge < forest.edges(); edge++) {
        features.attach(edge, random.nextInt(factors));
        features.attach(edge, random.nextInt(factors));
      }
      Example example =
          features.example(
              Oracle.edges(forest, random.ints(forest.edges(), -1, 1).asDoubleStream().toArray()));
      Gradients.check(example, random.doubles(factors, -1, 1).toArray());
    }
  }

  @Test
  void countSaturates() {
    assertThat(doubling(5).count()).isEqualTo(1L << 32);
    assertThat(doubling(6).count()).isEqualTo(Long.MAX_VALUE);
    assertThat(doubling(7).count()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void sumsOverMoreDerivationsThanADoubleHolds() {
    Forest forest = doubling(12);
    InsideOutside sums = new InsideOutside(forest, new double[forest.edges()]);
    assertThat(sums.logTotal()).isCloseTo(4096 * Math.log(2), within(1e-6));
    assertThat(sums.marginals()).startsWith(new double[] {2048, 2048, 2048}, within(1e-6));
  }

  @Test
  void ruledOutEdgesGetNoProbability() {
    Forest forest = doubling(1);
    double[] scores = {Double.NEGATIVE_INFINITY, 0, 0, 0};
    assertThat(new InsideOutside(forest, scores).marginals()).containsExactly(0, 2, 1, 1);
    scores[1] = Double.NEGATIVE_INFINITY;
    InsideOutside none = new InsideOutside(forest, scores);
    assertThat(none.logTotal()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(none.marginals()).containsOnly(0);
  }

  /** A leaf with two edges, under levels that each square the number of derivations. */
  private static Forest doubling(int levels) {
    ForestBuilder builder = new ForestBuilder();
    int node = builder.leaf(0, 0, 0, 0);
    builder.edge(node, 0, Forest.NONE, Forest.NONE);
    for (int level = 0; level < levels; level++) {
      int mother = builder.node(0, 0, 0);
      builder.edge(mother, 0, node, node);
      node = mother;
    }
    return builder.build(IntList.of(node), Status.FULL, List.of("rule"));
  }

  private static List<Integer> edges(Tree tree) {
    return Arrays.stream(tree.edges()).boxed().toList();
  }
}
