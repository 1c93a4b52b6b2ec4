package org.kakari.acquire;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Clusters unit vectors by cosine. */
final class KMeans {
  /** Only the vectors of so many frequent words, which are the reliable ones, move the centres. */
  private static final int FITTED = 30_000;

  private static final int ITERATIONS = 15;

  /** Component by cluster, so that one pass over an array scores every cluster. */
  private final float[][] centres;

  private final float[] scores;

  private KMeans(int dimension, int clusters) {
    centres = new float[dimension][clusters];
    scores = new float[clusters];
  }

  /** The cluster of each vector; the vectors come most frequent first, and there is one. */
  static int[] cluster(List<float[]> vectors, int clusters, long seed) {
    List<float[]> fitted = vectors.subList(0, Math.min(FITTED, vectors.size()));
    KMeans means = new KMeans(fitted.get(0).length, Math.min(clusters, fitted.size()));
    means.start(fitted, new Random(seed));
    for (int i = 0; i < ITERATIONS; i++) {
      means.refine(fitted);
    }
    return vectors.stream().mapToInt(means::nearest).toArray();
  }

  /** k-means++: each centre is a vector drawn by its squared distance from those before. */
  private void start(List<float[]> vectors, Random random) {
    double[] distances = new double[vectors.size()];
    Arrays.fill(distances, 2);
    for (int cluster = 0; cluster < scores.length; cluster++) {
      double point = random.nextDouble() * Arrays.stream(distances).sum();
      int drawn = 0;
      while (drawn < distances.length - 1 && point >= distances[drawn]) {
        point -= distances[drawn++];
      }
      float[] centre = vectors.get(drawn);
      place(cluster, centre);
      Arrays.setAll(
          distances,
          i -> Math.min(distances[i], Math.max(0, 1 - VectorMath.dot(centre, vectors.get(i)))));
    }
  }

  /** A centre that attracts nothing stays where it is. */
  private void refine(List<float[]> vectors) {
    float[][] sums = new float[scores.length][centres.length];
    for (float[] vector : vectors) {
      VectorMath.addScaled(sums[nearest(vector)], vector, 1);
    }
    for (int cluster = 0; cluster < sums.length; cluster++) {
      if (VectorMath.dot(sums[cluster], sums[cluster]) > 0) {
        VectorMath.normalise(sums[cluster]);
        place(cluster, sums[cluster]);
      }
    }
  }

  private void place(int cluster, float[] centre) {
    for (int i = 0; i < centre.length; i++) {
      centres[i][cluster] = centre[i];
    }
  }

  private int nearest(float[] vector) {
    Arrays.fill(scores, 0);
    for (int i = 0; i < vector.length; i++) {
      VectorMath.addScaled(scores, centres[i], vector[i]);
    }
    int best = 0;
    for (int cluster = 1; cluster < scores.length; cluster++) {
      best = scores[cluster] > scores[best] ? cluster : best;
    }
    return best;
  }
}
