package org.kakari.rank;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kakari.forest.dependency.Role;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;
import org.kakari.learn.neural.Activation;
import org.kakari.learn.neural.Embeddings;
import org.kakari.learn.neural.Graph;
import org.kakari.learn.neural.Lstm;
import org.kakari.learn.neural.Matrix;

/**
 * Scores bunsetsu dependencies with a small recurrent network (after Kiperwasser and Goldberg
 * 2016).
 *
 * <p>One LSTM reads the bunsetsu forwards and one backwards, and a hidden layer joins a dependent,
 * a head and what stands between them. Its errors differ enough from the log-linear model's that
 * the two together beat either. Shared between threads.
 *
 * @param units the rows of {@link #features}
 * @param forward the LSTM that reads from the start
 * @param backward the LSTM that reads from the end
 * @param roles turns a bunsetsu in its context into a vector as a dependent and one as a head
 * @param pairs the rows of the features of two bunsetsu
 * @param output a row for each of the {@link #LABELS}
 */
record ArcNetwork(
    Embeddings units, Matrix forward, Matrix backward, Matrix roles, Matrix pairs, Matrix output) {
  /** An ordinary dependency, and a coordination. */
  static final int LABELS = 2;

  private static final int PAIR_ROWS = 5 * 32;
  private static final double DROPPED_FEATURES = 0.1;

  /** A bunsetsu in its context. */
  record Encoding(Activation asDependent, Activation asHead) {}

  /** An untrained network for a treebank, which starts from word vectors by lemma key. */
  static ArcNetwork start(List<Lesson> treebank, Map<Long, float[]> vectors, int width) {
    Random random = new Random(1);
    int memory = 2 * width / 3;
    List<long[]> seen =
        treebank.stream()
            .flatMap(lesson -> Arrays.stream(lesson.bunsetsu()))
            .map(ArcNetwork::features)
            .toList();
    return new ArcNetwork(
        Embeddings.start(seen, vectors, width, random),
        Lstm.layer(width, memory, random),
        Lstm.layer(width, memory, random),
        Matrix.layer(width + 2 * memory, 2 * width, random),
        Matrix.random(PAIR_ROWS, width, 0.05, random),
        Matrix.random(LABELS, width, 0.1, random));
  }

  static int label(Role role) {
    return role == Role.COORDINATION ? 1 : 0;
  }

  private static long[] features(UnitKeys unit) {
    WordKeys content = unit.content;
    return new long[] {
      content.lemma(),
      Keys.of(2, unit.kind),
      Keys.of(3, Clusters.middle(unit.classes)),
      Keys.of(5, content.category()),
      Keys.of(6, content.lastChar()),
      Keys.of(7, content.notes(), content.shape() / 8),
      Keys.of(8, unit.marker),
      Keys.of(9, unit.functions),
      Keys.of(10, unit.particles),
      Keys.of(11, unit.punctuation, Integer.signum(unit.brackets), unit.quoted ? 1 : 0),
      Keys.of(12, unit.head.lexeme()),
      Keys.of(13, unit.head.tag()),
      Keys.of(14, unit.contentIndex == 0 ? 0 : unit.lead.lemma()),
      Keys.of(15, unit.lead.subpos(), Math.min(unit.contentIndex, 3)),
      Keys.of(17, unit.ending)
    };
  }

  /**
   * Encodes bunsetsu, which may overlap.
   *
   * @param previous by bunsetsu, an earlier one that stands just before it, or -1
   * @param next a later one that stands just after it, or -1
   */
  Encoding[] encode(Graph graph, UnitKeys[] bunsetsu, int[] previous, int[] next) {
    long[][] features = new long[bunsetsu.length][];
    Arrays.setAll(features, i -> features(bunsetsu[i]));
    Activation[] inputs = units.sums(graph, features, DROPPED_FEATURES);
    Graph.Cell[] fromStart = new Graph.Cell[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = graph.dropout(inputs[i]);
      fromStart[i] =
          graph.step(
              forward, previous[i] < 0 ? graph.start(forward) : fromStart[previous[i]], inputs[i]);
    }
    Graph.Cell[] fromEnd = new Graph.Cell[inputs.length];
    Encoding[] encodings = new Encoding[inputs.length];
    for (int i = inputs.length - 1; i >= 0; i--) {
      fromEnd[i] =
          graph.step(backward, next[i] < 0 ? graph.start(backward) : fromEnd[next[i]], inputs[i]);
      Activation both =
          graph.affine(
              roles,
              graph.join(
                  inputs[i],
                  graph.dropout(fromStart[i].output()),
                  graph.dropout(fromEnd[i].output())));
      encodings[i] =
          new Encoding(
              graph.slice(both, 0, pairs.width()), graph.slice(both, pairs.width(), roles.width()));
    }
    return encodings;
  }

  /** An arc's score under each label. Only those of one dependent compare. */
  Activation score(Graph graph, Encoding dependent, Encoding head, int[] pairFeatures) {
    return graph.score(
        output, graph.sum(pairs, pairFeatures, 0, dependent.asDependent, head.asHead));
  }

  /** Five features, each with 32 rows of its own. */
  static int[] pairFeatures(UnitKeys d, UnitKeys h, Between between) {
    int distanceAndRivals = between.distance * 3 + between.rivals;
    int commasTopicsAndTwins =
        (between.commas * 2 + Math.min(between.topics, 1)) * 2 + Math.min(between.twins, 1);
    int echoes = Keys.flag(d.lead.lemma() == h.lead.lemma()) * 2 + Keys.flag(d.ending == h.ending);
    int bracketsAndEchoes = (between.brackets + 1) * 4 + echoes;
    return new int[] {
      distanceAndRivals,
      32 + commasTopicsAndTwins,
      64 + bracketsAndEchoes,
      96 + Likeness.words(d, h),
      128 + Likeness.senses(d, h)
    };
  }

  /** The loss of choosing each bunsetsu's head and label among all later ones. */
  double loss(Graph graph, Lesson lesson) {
    UnitKeys[] path = lesson.bunsetsu();
    int[] previous = new int[path.length];
    int[] next = new int[path.length];
    Arrays.setAll(previous, i -> i - 1);
    Arrays.setAll(next, i -> i + 1 < path.length ? i + 1 : -1);
    Encoding[] encodings = encode(graph, path, previous, next);
    double loss = 0;
    for (int d = 0; d + 1 < path.length; d++) {
      Activation[] arcs = new Activation[path.length - d - 1];
      for (int h = d + 1; h < path.length; h++) {
        Between between = new Between(path, path[d], path[h], d + 1, h, h + 1);
        arcs[h - d - 1] =
            score(graph, encodings[d], encodings[h], pairFeatures(path[d], path[h], between));
      }
      loss += graph.crossEntropy(lesson.shares()[d], arcs);
    }
    return loss;
  }

  void write(ModelOutput out) throws IOException {
    units.write(out);
    for (Matrix matrix : List.of(forward, backward, roles, pairs, output)) {
      matrix.write(out);
    }
  }

  static ArcNetwork read(ModelInput in) throws IOException {
    return new ArcNetwork(
        Embeddings.read(in),
        Matrix.read(in),
        Matrix.read(in),
        Matrix.read(in),
        Matrix.read(in),
        Matrix.read(in));
  }
}
