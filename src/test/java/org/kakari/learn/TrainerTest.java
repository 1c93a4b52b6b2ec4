package org.kakari.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainerTest {
  private static final int BITS = 8;

  /** A coin that shows its second side three times in four. */
  private static List<Example> coin() {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      examples.add(new Choices(sides()).add(0, 2, i % 4 == 0 ? 0 : 1));
    }
    return examples;
  }

  private static FeatureTable sides() {
    FeatureTable table = new FeatureTable();
    table.open();
    table.open();
    table.add(1, 1);
    return table;
  }

  @Test
  void weakPriorGivesTheObservedOdds() {
    Weights weights = Trainer.gaussian(BITS, 1e6, 50).train(coin(), line -> {});
    assertThat(weights.score(sides())[1]).isCloseTo(Math.log(3), within(0.02));
  }

  @Test
  void strongPriorBalancesTheGradient() {
    double variance = 0.01;
    double weight =
        Trainer.gaussian(BITS, variance, 50).train(coin(), line -> {}).score(sides())[1];
    assertThat(300 - 400 / (1 + Math.exp(-weight))).isCloseTo(weight / variance, within(1.5));
  }

  @Test
  void lassoDropsWhatDoesNotPay() {
    assertThat(Trainer.lasso(BITS, 150, 50).train(coin(), line -> {}).score(sides())[1]).isZero();
    assertThat(Trainer.lasso(BITS, 10, 50).train(coin(), line -> {}).score(sides())[1])
        .isCloseTo(Math.log(290.0 / 110), within(0.03));
  }

  @Test
  void objectiveGradientAgreesWithFiniteDifferences() {
    Random random = new Random(1);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      FeatureTable table = new FeatureTable();
      for (int part = 0; part < 2; part++) {
        table.open(3);
        random.ints(4, 0, 12).forEach(value -> table.add(1, value));
        table.addReal(Keys.of(2, part), "noise", random.nextGaussian());
      }
      examples.add(new Choices(table).add(0, 6, random.nextInt(6), 5));
    }
    int[] active = IntStream.range(0, Weights.capacity(4)).toArray();
    double[] scales = random.doubles(active.length, 0.5, 2).toArray();
    Objective objective = new Objective(examples, new float[active.length], active, scales, 0.7);
    objective.setParameters(random.doubles(active.length, -0.3, 0.3).toArray());
    double[] gradient = new double[active.length];
    objective.getValueGradient(gradient);
    for (int i = 0; i < active.length; i++) {
      double at = objective.getParameter(i);
      objective.setParameter(i, at + 0.01);
      double above = objective.getValue();
      objective.setParameter(i, at - 0.01);
      assertThat(gradient[i]).isCloseTo((above - objective.getValue()) / 0.02, within(0.01));
      objective.setParameter(i, at);
    }
  }
}
