package org.kakari.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FeatureTableTest {
  private static final int BITS = 12;

  private static Weights weights() {
    float[] exact = new float[Weights.capacity(BITS)];
    exact[slot(Keys.of(1, 7))] = 1;
    exact[slot(Keys.of(1, 7)) + 1] = 16;
    exact[slot(Keys.of(2, 7, 8))] = 2;
    exact[slot(3)] = 8;
    return Weights.of(exact);
  }

  private static int slot(long key) {
    return Keys.slot(key) & ((1 << BITS) - 1);
  }

  private static FeatureTable filled(FeatureTable table) {
    table.open(2);
    table.add(1, "arc:marker", 7);
    table.add(2, "arc:marker+distance", 7, 8);
    table.addReal(3, "lattice:words", 0.5);
    return table;
  }

  @Test
  void namesLeaveTheKeysAsTheyAre() {
    assertThat(weights().score(filled(new FeatureTable()))).containsExactly(7, 16);
    assertThat(weights().score(filled(FeatureTable.named()))).containsExactly(7, 16);
  }

  @Test
  void itemisesSumsOfFactorsByName() {
    Map<String, Double> items = new HashMap<>();
    weights()
        .itemise(
            filled(FeatureTable.named()),
            new double[] {2, -1},
            (name, value) -> items.merge(name, value, Double::sum));
    assertThat(items)
        .isEqualTo(Map.of("arc:marker", -14.0, "arc:marker+distance", 4.0, "lattice:words", 8.0));
  }

  @Test
  void leavesOutTemplatesAndFamiliesByTheirWholeNames() {
    assertThat(without(new Ablation("arc:marker"))).isEqualTo(6);
    assertThat(without(new Ablation("arc"))).isEqualTo(4);
    Ablation misspelt = new Ablation("ar,lattice:words");
    assertThat(without(misspelt)).isEqualTo(3);
    assertThat(misspelt.unmet()).containsExactly("ar");
  }

  private static double without(Ablation ablation) {
    return weights().score(filled(new FeatureTable(false, ablation)))[0];
  }
}
