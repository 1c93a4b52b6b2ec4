package org.kakari.grammar.lfg.select;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.grammar.lfg.chart.Parser;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Weights;

/** A maximum-entropy model over the forests of the Japanese grammar (Riezler et al. 2002). */
public final class LfgSelector implements Ranker {
  private static final ModelFile FORMAT = new ModelFile("LFG selection model", 1);

  /** The weight of the lattice's log probabilities of words and bunsetsu, tuned on dev. */
  private static final double LATTICE = 4;

  /** The weight of a Likely or Unlikely mark beyond what training gives it. */
  private static final double PREFERENCE = 0.2;

  private static final double LEAST_PROBABILITY = 1e-6;

  private final Network network;
  private final Knowledge knowledge;
  private final Weights weights;

  LfgSelector(Network network, Knowledge knowledge, Weights weights) {
    this.network = network;
    this.knowledge = knowledge;
    this.weights = weights;
  }

  /** Reads a model for a grammar. */
  public static LfgSelector read(Network network, Knowledge knowledge, Location file) {
    return new LfgSelector(
        network,
        knowledge,
        Shared.get(Weights.class, List.of(FORMAT, file), () -> FORMAT.read(file, Weights::read)));
  }

  /** A model without features, which follows the lattice and the Likely and Unlikely marks. */
  public static LfgSelector untrained(Network network, Knowledge knowledge) {
    return new LfgSelector(network, knowledge, Weights.of(new float[Weights.capacity(0)]));
  }

  /** Writes the model. */
  public void write(Path file) {
    FORMAT.write(file, weights::write);
  }

  @Override
  public Ranking rank(Lattice lattice, Forest forest, int count) {
    return Ranking.best(forest, scores(lattice, forest, new Edges(network, forest)), count);
  }

  /** Only a grammar that names its bunsetsu has edges that are dependencies between them. */
  @Override
  public @Nullable Ranker advisedBy(ArcAdviser adviser) {
    return network.knowsBunsetsu()
        ? (lattice, forest, count) -> Ranking.best(forest, advised(lattice, forest, adviser), count)
        : null;
  }

  private double[] advised(Lattice lattice, Forest forest, ArcAdviser adviser) {
    Edges edges = new Edges(network, forest);
    double[] scores = scores(lattice, forest, edges);
    ArcAdviser.Arcs arcs = adviser.bunsetsu(lattice);
    for (int edge = 0; edge < scores.length; edge++) {
      scores[edge] *= adviser.ownWeight();
      if (forest.rule()[edge] >= 0 && edges.isDependency(edge)) {
        int dependent = forest.last()[forest.left()[edge]];
        int head = forest.last()[forest.right()[edge]];
        scores[edge] += arcs.score(lattice.word(dependent).end(), lattice.word(head).end(), null);
      }
    }
    return scores;
  }

  private double[] scores(Lattice lattice, Forest forest, Edges edges) {
    double[] scores = edges.features(lattice, knowledge).scores(weights);
    for (int edge = 0; edge < scores.length; edge++) {
      if (forest.rule()[edge] >= 0) {
        scores[edge] += PREFERENCE * edges.preference(edge);
      }
      scores[edge] +=
          LATTICE
              * Math.log(Math.max(LEAST_PROBABILITY, probability(lattice, forest, edges, edge)));
    }
    return scores;
  }

  /** The probability of the link that an edge closes, with or without a bunsetsu boundary. */
  private double probability(Lattice lattice, Forest forest, Edges edges, int edge) {
    int link = Parser.link(lattice, forest, edge);
    if (link < 0 || forest.rule()[edge] == Forest.ROOT) {
      return link < 0 ? 1 : lattice.conditional(link);
    }
    double opens = lattice.links().bunsetsu()[link];
    return lattice.conditional(link)
        * (!network.knowsBunsetsu() ? 1 : edges.isDependency(edge) ? opens : 1 - opens);
  }
}
