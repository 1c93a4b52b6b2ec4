package org.kakari.forest;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.Status;

class ChartTest {
  private static final int[] NONE = {};

  /** Equal signs join into the same sign, and sign 9 turns into 8 and back. */
  private static final Chart.Rules RULES =
      new Chart.Rules() {
        @Override
        public int[] unary(int sign) {
          return sign >= 8 ? new int[] {0, 17 - sign} : NONE;
        }

        @Override
        public int[] binary(int left, int right) {
          return left == right && left < 8 ? new int[] {0, left} : NONE;
        }

        @Override
        public boolean isRoot(int sign) {
          return true;
        }

        @Override
        public int label(int sign) {
          return sign;
        }
      };

  private final ForestBuilder builder = new ForestBuilder();

  private Chart chart(int... signs) {
    Chart chart = new Chart(RULES, Tokens.chain(signs.length), builder);
    for (int i = 0; i < signs.length; i++) {
      chart.add(i, i, signs[i], builder.leaf(i, i, signs[i], 0));
    }
    return chart;
  }

  private Forest build(IntList tops) {
    return builder.build(tops, Status.FULL, List.of("rule"));
  }

  @Test
  void packsEveryBracketing() {
    Chart chart = chart(1, 1, 1, 1, 1, 1, 1);
    assertThat(chart.fill(1000)).isTrue();
    Forest forest = build(chart.roots());
    assertThat(forest.count()).as("the sixth Catalan number").isEqualTo(132);
    assertThat(forest.nodes()).as("one for each span, and the root").isEqualTo(29);
  }

  @Test
  void joinsTheFewestFragments() {
    Chart chart = chart(1, 1, 1, 2, 2, 3);
    chart.fill(1000);
    assertThat(chart.roots().toIntArray()).isEmpty();
    Forest forest = build(chart.fragments(sign -> true));
    assertThat(forest.count()).isEqualTo(2);
    assertThat(Arrays.stream(forest.rule()).filter(rule -> rule == Forest.FRAGMENT)).hasSize(2);
  }

  @Test
  void stillCoversTheSentencePastItsLimit() {
    Chart chart = chart(1, 1, 1, 1, 1, 1, 1);
    assertThat(chart.fill(12)).isFalse();
    Forest forest = build(chart.fragments(sign -> true));
    assertThat(forest.first()[forest.root()]).isZero();
    assertThat(forest.last()[forest.root()]).isEqualTo(6);
  }

  @Test
  void breaksCyclesOfUnaryRules() {
    Chart chart = chart(9);
    assertThat(chart.fill(1000)).isTrue();
    Forest forest = build(chart.roots());
    assertThat(forest.count()).as("9, 8 over it, and 9 over that").isEqualTo(3);
  }
}
