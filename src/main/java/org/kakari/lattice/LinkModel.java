package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.LatinNames;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.LogMath;
import org.kakari.learn.Weights;
import org.kakari.learn.neural.Activation;

/**
 * Scores each kind of boundary at each link, coarse to fine.
 *
 * <p>Three features settle most links. The other forty are read only where those leave doubt, or
 * where the words themselves are in doubt. Where doubt remains, a network has half the say.
 *
 * @param coarse the weights of the three
 * @param fine the weights of all
 * @param network the last resort
 * @param style tells whose conventions apply
 * @param clusters the word classes that the fine features read
 */
record LinkModel(
    Weights coarse, Weights fine, BoundaryNetwork network, Style style, Clusters clusters) {
  /** A link on every path has a marginal of 1, but for rounding. */
  private static final float ON_EVERY_PATH = 0.9999f;

  /** The least marginal of a link that the network is asked about. */
  private static final float LIKELY = 0.03f;

  /**
   * The log odds against a bunsetsu inside a name. Chunks that the user gives can overrule them.
   */
  private static final double INSIDE_NAME = 20;

  private static final int KINDS = LinkFeatures.KINDS;

  /** The factors for a {@link LinkField}. */
  double[] factors(Lattice lattice, Pruning pruning) {
    double[] factors = learnt(lattice, pruning);
    if (lattice.size() == 0) {
      return factors;
    }
    int from = lattice.word(0).begin();
    int to = lattice.word(lattice.size() - 1).end();
    for (LatinNames.Name name : LatinNames.find(lattice.text(), from, to)) {
      keepWhole(name, lattice, factors);
    }
    return factors;
  }

  /** Keeps a name in one bunsetsu, and leaves each of its links as likely as it was. */
  private static void keepWhole(LatinNames.Name name, Lattice lattice, double[] factors) {
    Links links = lattice.links();
    for (int link = 0; link < links.size(); link++) {
      if (links.from()[link] != Lattice.START
          && links.to()[link] < lattice.size()
          && name.holds(lattice.word(links.from()[link]).end() - 1)
          && name.holds(lattice.word(links.to()[link]).begin())) {
        int phrase = KINDS * link + LinkFeatures.PHRASE;
        int bunsetsu = KINDS * link + LinkFeatures.BUNSETSU;
        factors[phrase] = LogMath.sum(factors, phrase, bunsetsu + 1);
        factors[bunsetsu] = factors[phrase] - INSIDE_NAME;
      }
    }
  }

  private double[] learnt(Lattice lattice, Pruning pruning) {
    double[] factors =
        LinkField.closeEnds(
            lattice, coarse.score(LinkFeatures.coarse(lattice, FeatureTable.scratch())));
    IntArrayList doubtful = new IntArrayList();
    for (int link = 0; link < lattice.links().size(); link++) {
      if (lattice.links().marginal()[link] < ON_EVERY_PATH
          || lead(factors, link) < pruning.certainty()) {
        doubtful.add(link);
      }
    }
    if (doubtful.isEmpty()) {
      return factors;
    }
    clusters.prefetch(lattice);
    Neighbours around = new Neighbours(lattice);
    boolean secondary = style.isSecondary(lattice);
    FeatureTable table = FeatureTable.scratch();
    LinkFeatures features = new LinkFeatures(around, clusters, secondary, table);
    for (int i = 0; i < doubtful.size(); i++) {
      features.add(doubtful.getInt(i));
    }
    double[] scores = fine.score(table);
    for (int i = 0; i < doubtful.size(); i++) {
      System.arraycopy(scores, KINDS * i, factors, KINDS * doubtful.getInt(i), KINDS);
    }
    LinkField.closeEnds(lattice, factors);
    for (int i = 0; i < doubtful.size(); i++) {
      int link = doubtful.getInt(i);
      if (lattice.links().marginal()[link] > LIKELY && lead(factors, link) < pruning.doubt()) {
        pool(factors, KINDS * link, network.score(around, link, clusters, secondary));
      }
    }
    return factors;
  }

  /** Averages a link's factors with the network's, and leaves the link as likely as it was. */
  private static void pool(double[] factors, int first, Activation scores) {
    double total = LogMath.sum(factors, first, first + KINDS);
    for (int kind = 0; kind < KINDS; kind++) {
      factors[first + kind] = (factors[first + kind] + scores.get(kind)) / 2;
    }
    double lost = total - LogMath.sum(factors, first, first + KINDS);
    for (int kind = 0; kind < KINDS; kind++) {
      factors[first + kind] += lost;
    }
  }

  private static double lead(double[] factors, int link) {
    int best = LogMath.argmax(factors, KINDS * link, KINDS * link + KINDS);
    double lead = Double.POSITIVE_INFINITY;
    for (int other = KINDS * link; other < KINDS * link + KINDS; other++) {
      double gap = factors[best] - factors[other];
      lead = other != best && gap < lead ? gap : lead;
    }
    return lead;
  }

  void write(ModelOutput out) throws IOException {
    coarse.write(out);
    fine.write(out);
    network.write(out);
    style.write(out);
    clusters.write(out);
  }

  static LinkModel read(ModelInput in) throws IOException {
    return new LinkModel(
        Weights.read(in),
        Weights.read(in),
        BoundaryNetwork.read(in),
        new Style(Weights.read(in)),
        Clusters.read(in));
  }
}
