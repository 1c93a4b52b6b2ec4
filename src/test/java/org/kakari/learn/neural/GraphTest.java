package org.kakari.learn.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;

class GraphTest {
  private static final long[] KEYS = {10, 11, 12};

  /** Reads a sequence of keys with every kind of layer, and chooses between two classes. */
  private record Network(Embeddings words, Matrix recurrent, Matrix hidden, Matrix output) {
    static Network start() {
      Random random = new Random(1);
      return new Network(
          Embeddings.start(
              Collections.nCopies(3, KEYS), Map.of(10L, new float[] {0.6f, 0.8f}), 6, random),
          Lstm.layer(6, 8, random),
          Matrix.layer(14, 20, random),
          Matrix.random(2, 10, 0.5, random));
    }

    Activation scores(Graph graph, long[] sequence) {
      Graph.Cell cell = graph.start(recurrent);
      for (long key : sequence) {
        cell = graph.step(recurrent, cell, words.sums(graph, new long[][] {{key, 99}}, 0)[0]);
      }
      Activation last = words.sums(graph, new long[][] {{sequence[sequence.length - 1]}}, 0)[0];
      Activation both = graph.affine(hidden, graph.dropout(graph.join(cell.output(), last)));
      return graph.score(output, graph.slice(both, 5, 15));
    }

    /** The right class says whether the first key is 10. */
    double loss(Graph graph, long[] sequence) {
      return graph.crossEntropy(
          sequence[0] == 10 ? new float[] {0, 1} : new float[] {1, 0}, scores(graph, sequence));
    }
  }

  @Test
  void gradientsAgreeWithFiniteDifferences() {
    Network network = Network.start();
    Adam adam = new Adam(0);
    Graph graph = new Graph(adam, new SplittableRandom(1));
    network.loss(graph, KEYS);
    graph.backward();
    for (Matrix matrix : List.of(network.recurrent, network.hidden, network.output)) {
      adam.of(matrix).gather();
      for (int row = 0; row < matrix.rows.length; row++) {
        for (int j = 0; j < matrix.width(); j++) {
          double slope = slope(network, matrix.rows[row], j);
          // The slope of the squashing function is itself an approximation.
          assertThat((double) adam.of(matrix).gradient(row)[j])
              .isCloseTo(slope, within(1e-4 + Math.abs(slope) / 20));
        }
      }
    }
  }

  private static double slope(Network network, float[] row, int j) {
    float weight = row[j];
    double[] losses = new double[2];
    for (int side = 0; side < 2; side++) {
      row[j] = weight + (side == 0 ? -1e-4f : 1e-4f);
      losses[side] = network.loss(new Graph(new Adam(0), new SplittableRandom(1)), KEYS);
    }
    row[j] = weight;
    return (losses[1] - losses[0]) / 2e-4;
  }

  @Test
  void learnsToRememberAndKeepsThatWhenStored(@TempDir Path directory) {
    Random random = new Random(2);
    List<long[]> sequences =
        Stream.generate(() -> random.longs(4, 10, 13).toArray()).limit(1600).toList();
    Network trained = Network.start();
    new Learner<long[]>(trained::loss).train(sequences, 8, 0.03, line -> {});
    ModelFile format = new ModelFile("network", 1);
    Path file = directory.resolve("network.bin");
    format.write(
        file,
        out -> {
          trained.words.write(out);
          trained.recurrent.write(out);
          trained.hidden.write(out);
          trained.output.write(out);
        });
    Network read =
        format.read(
            Location.of(file),
            in ->
                new Network(
                    Embeddings.read(in), Matrix.read(in), Matrix.read(in), Matrix.read(in)));
    for (long[] sequence : sequences.subList(0, 100)) {
      Activation scores = read.scores(new Graph(), sequence);
      assertThat(scores.get(1) > scores.get(0)).isEqualTo(sequence[0] == 10);
    }
  }
}
