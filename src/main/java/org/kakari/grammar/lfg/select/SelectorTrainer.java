package org.kakari.grammar.lfg.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.Oracle;
import org.kakari.forest.Ranking;
import org.kakari.grammar.lfg.chart.Network;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Example;
import org.kakari.learn.Trainer;

/** Trains a {@link LfgSelector} towards the optimal analyses that are closest to a treebank's. */
public final class SelectorTrainer {
  private static final Trainer TRAINER = Trainer.online(22, 4, 0.04);

  /** Larger forests are few, and would take most of the memory and time. */
  private static final int MOST_EDGES = 12_000;

  private final Network network;
  private final Knowledge knowledge;
  private final List<Example> examples = new ArrayList<>();

  /** Starts with no sentence. */
  public SelectorTrainer(Network network, Knowledge knowledge) {
    this.knowledge = knowledge;
    this.network = network;
  }

  /** Adds a sentence, unless its forest is too large or has no STANDARD analysis. */
  public void add(Analysis gold, Lattice lattice, Forest forest) {
    if (forest.status() == Status.FULL && forest.edges() <= MOST_EDGES) {
      Edges edges = new Edges(network, forest);
      BitSet closest = Oracle.edges(forest, new Gold(gold, lattice).rewards(forest, edges));
      examples.add(edges.features(lattice, knowledge).example(closest));
    }
  }

  /** Fits the model, and reports each pass as a line. */
  public LfgSelector train(Consumer<String> progress) {
    progress.accept("training on " + examples.size() + " forests");
    return new LfgSelector(network, knowledge, TRAINER.train(examples, progress));
  }

  /** The analysis of a forest that is closest to the treebank's: the paper's upper bound. */
  public static Ranking closest(Network network, Analysis gold, Lattice lattice, Forest forest) {
    return Ranking.best(
        forest, new Gold(gold, lattice).rewards(forest, new Edges(network, forest)), 1);
  }
}
