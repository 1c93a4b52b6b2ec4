package org.kakari.acquire;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Skip-gram with negative sampling (Mikolov et al. 2013), on one thread so that it repeats exactly.
 *
 * <p>Left and right contexts have separate output vectors. That costs no time, and words that come
 * out close then also share their syntax, which is what a parser asks of them.
 */
final class SkipGram {
  private static final int WINDOW = 4;
  private static final int NEGATIVES = 5;
  private static final double SUBSAMPLING = 1e-4;
  private static final double NOISE_POWER = 0.75;
  private static final float RATE = 0.05f;
  private static final int NOISE_PER_WORD = 32;
  private static final int SIGMOID_LIMIT = 6;
  private static final int SIGMOID_STEPS = 128;
  private static final float[] SIGMOID = sigmoidTable();

  private final SplittableRandom random;
  private final float[][] inputs;
  private final float[][] left;
  private final float[][] right;
  private final float[] keepChance;
  private final float[] gradient;

  /** Shuffled once and then read in order, which spares a cache miss for each sample. */
  private final int[] noise;

  private int noiseAt;

  SkipGram(long[] counts, int dimension, long seed) {
    random = new SplittableRandom(seed);
    inputs = new float[counts.length][dimension];
    left = new float[counts.length][dimension];
    right = new float[counts.length][dimension];
    gradient = new float[dimension];
    keepChance = new float[counts.length];
    double threshold = SUBSAMPLING * Math.max(1e6, (double) Arrays.stream(counts).sum());
    for (int word = 0; word < counts.length; word++) {
      double ratio = threshold / (double) counts[word];
      keepChance[word] = (float) (Math.sqrt(ratio) + ratio);
      for (int i = 0; i < dimension; i++) {
        inputs[word][i] = (float) ((random.nextDouble() - 0.5) / dimension);
      }
    }
    noise = noiseTable(counts);
  }

  private static float[] sigmoidTable() {
    float[] table = new float[2 * SIGMOID_LIMIT * SIGMOID_STEPS + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) (1 / (1 + StrictMath.exp(SIGMOID_LIMIT - (double) i / SIGMOID_STEPS)));
    }
    return table;
  }

  private int[] noiseTable(long[] counts) {
    double[] shares =
        Arrays.stream(counts).mapToDouble(c -> StrictMath.pow((double) c, NOISE_POWER)).toArray();
    int[] table = new int[counts.length * NOISE_PER_WORD];
    double step = Arrays.stream(shares).sum() / table.length;
    double reached = shares[0];
    int word = 0;
    for (int i = 0; i < table.length; i++) {
      while (reached < (i + 0.5) * step && word < shares.length - 1) {
        reached += shares[++word];
      }
      int other = random.nextInt(i + 1);
      table[i] = table[other];
      table[other] = word;
    }
    return table;
  }

  /** Learns from the tokens of a shard, with so much of all training, from 0 to 1, done. */
  void learn(IntArrayList tokens, double done) {
    float rate = (float) (RATE * Math.max(1e-3, 1 - done));
    int[] sentence = new int[tokens.size()];
    int length = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int word = tokens.getInt(i);
      if (word == Shard.END) {
        noiseAt = random.nextInt(noise.length);
        for (int centre = 0; centre < length; centre++) {
          learn(sentence, length, centre, rate);
        }
        length = 0;
      } else if (random.nextDouble() < keepChance[word]) {
        sentence[length++] = word;
      }
    }
  }

  private void learn(int[] sentence, int length, int centre, float rate) {
    float[] input = inputs[sentence[centre]];
    int reach = 1 + random.nextInt(WINDOW);
    for (int at = Math.max(0, centre - reach); at <= Math.min(length - 1, centre + reach); at++) {
      if (at != centre) {
        float[][] outputs = at < centre ? left : right;
        Arrays.fill(gradient, 0);
        update(input, outputs[sentence[at]], 1, rate);
        for (int i = 0; i < NEGATIVES; i++) {
          noiseAt = noiseAt + 1 == noise.length ? 0 : noiseAt + 1;
          if (noise[noiseAt] != sentence[at]) {
            update(input, outputs[noise[noiseAt]], 0, rate);
          }
        }
        VectorMath.addScaled(input, gradient, 1);
      }
    }
  }

  private void update(float[] input, float[] output, int label, float rate) {
    int index = (int) ((VectorMath.dot(input, output) + SIGMOID_LIMIT) * SIGMOID_STEPS + 0.5f);
    float predicted = index <= 0 ? 0 : index >= SIGMOID.length ? 1 : SIGMOID[index];
    float step = (label - predicted) * rate;
    if (step != 0) {
      VectorMath.addScaled(gradient, output, step);
      VectorMath.addScaled(output, input, step);
    }
  }

  /** Ends training: unit vectors, less the direction that all words share. */
  List<float[]> finish() {
    float[] mean = new float[gradient.length];
    for (float[] input : inputs) {
      VectorMath.normalise(input);
      VectorMath.addScaled(mean, input, 1f / inputs.length);
    }
    for (float[] input : inputs) {
      VectorMath.addScaled(input, mean, -1);
      VectorMath.normalise(input);
    }
    return List.of(inputs);
  }
}
