package org.kakari.lattice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.learn.Keys;
import org.kakari.learn.neural.Activation;
import org.kakari.learn.neural.Embeddings;
import org.kakari.learn.neural.Graph;
import org.kakari.learn.neural.Learner;
import org.kakari.learn.neural.Matrix;

/**
 * Tells the kind of boundary at a link from the four words on either side, through one hidden
 * layer. It is asked only where the link model is in doubt, about once a sentence.
 *
 * @param words the rows of a word's features
 * @param hidden the layer over the eight words' sums
 * @param output a row for each kind of boundary
 */
record BoundaryNetwork(Embeddings words, Matrix hidden, Matrix output) {
  private static final int SIDE = 4;
  private static final int WIDTH = 32;
  private static final int HIDDEN = 64;
  private static final int EPOCHS = 6;
  private static final double RATE = 0.004;
  private static final double DROPPED_FEATURES = 0.1;

  /**
   * Of the links that the link model finds this sure and gets right, training takes one in seven.
   */
  private static final float EASY = 0.998f;

  private static final int EASY_STRIDE = 7;

  /** The features of the words around a link, and its right kind. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Window(long[][] features, int kind) {}

  private static long[] features(WordKeys word, Clusters clusters, boolean secondary) {
    int classes = clusters.get(word);
    return new long[] {
      word.lemma(),
      Keys.of(2, word.tag()),
      Keys.of(3, word.subpos(), secondary ? 1 : 0),
      Keys.of(4, Clusters.middle(classes)),
      Keys.of(5, word.category()),
      Keys.of(6, word.notes()),
      Keys.of(7, word.shape()),
      Keys.of(8, word.lastChar()),
      Keys.of(9, word.lexeme()),
      Keys.of(10, Clusters.frequency(classes))
    };
  }

  /** Each kind's score at a link. */
  Activation score(Neighbours around, int link, Clusters clusters, boolean secondary) {
    long[][] features = new long[2 * SIDE][];
    int left = around.lattice().links().from()[link];
    int right = around.lattice().links().to()[link];
    for (int i = 0; i < SIDE; i++, left = around.previous(left), right = around.next(right)) {
      features[SIDE - 1 - i] = features(around.lattice().keys(left), clusters, secondary);
      features[SIDE + i] = features(around.lattice().keys(right), clusters, secondary);
    }
    return score(new Graph(), features);
  }

  private Activation score(Graph graph, long[][] features) {
    Activation[] inputs = words.sums(graph, features, DROPPED_FEATURES);
    return graph.score(output, graph.affine(hidden, graph.dropout(graph.join(inputs))));
  }

  /** Trains on the best paths of jackknifed lattices, starting from word vectors by lemma key. */
  static BoundaryNetwork train(
      List<GoldSentence> sentences,
      List<Lattice> lattices,
      Clusters clusters,
      Map<Long, float[]> vectors) {
    List<long[]> seen = new ArrayList<>();
    List<List<Window>> lessons = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      lessons.add(windows(sentences.get(i), lattices.get(i), clusters, seen));
    }
    Random random = new Random(1);
    BoundaryNetwork network =
        new BoundaryNetwork(
            Embeddings.start(seen, vectors, WIDTH, random),
            Matrix.layer(2 * SIDE * WIDTH, HIDDEN, random),
            Matrix.random(LinkFeatures.KINDS, HIDDEN, 0.1, random));
    new Learner<List<Window>>(network::loss).train(lessons, EPOCHS, RATE, line -> {});
    return network;
  }

  private static List<Window> windows(
      GoldSentence gold, Lattice lattice, Clusters clusters, List<long[]> seen) {
    int[] path = lattice.bestPath();
    long[][] padded = new long[path.length + 2 * SIDE][];
    Arrays.setAll(
        padded,
        i ->
            features(
                i < SIDE || i >= path.length + SIDE ? WordKeys.EDGE : lattice.keys(path[i - SIDE]),
                clusters,
                gold.secondary()));
    seen.addAll(Arrays.asList(padded));
    List<Window> windows = new ArrayList<>();
    for (int i = 1; i < path.length; i++) {
      int link = lattice.link(path[i - 1], path[i]);
      int kind = gold.boundaryAt(lattice.word(path[i]).begin());
      boolean easy =
          kind == LinkFeatures.BUNSETSU
              ? lattice.links().bunsetsu()[link] > EASY
              : kind == LinkFeatures.INSIDE && 1 - lattice.links().phrase()[link] > EASY;
      if (!easy || (seen.size() + i) % EASY_STRIDE == 0) {
        windows.add(new Window(Arrays.copyOfRange(padded, i, i + 2 * SIDE), kind));
      }
    }
    return windows;
  }

  private double loss(Graph graph, List<Window> windows) {
    double loss = 0;
    for (Window window : windows) {
      float[] right = new float[LinkFeatures.KINDS];
      right[window.kind] = 1;
      loss += graph.crossEntropy(right, score(graph, window.features));
    }
    return loss;
  }

  void write(ModelOutput out) throws IOException {
    words.write(out);
    hidden.write(out);
    output.write(out);
  }

  static BoundaryNetwork read(ModelInput in) throws IOException {
    return new BoundaryNetwork(Embeddings.read(in), Matrix.read(in), Matrix.read(in));
  }
}
