package org.kakari.grammar.treebank;

import org.jspecify.annotations.Nullable;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Weights;

/** The treebank grammar's log-linear model over its forests. */
record SignRanker(Weights weights, @Nullable ArcAdviser adviser) implements Ranker {
  @Override
  public Ranking rank(Lattice lattice, Forest forest, int count) {
    SignForest view = new SignForest(lattice, forest);
    double[] scores = view.features().scores(weights);
    if (adviser != null) {
      view.mix(adviser, scores);
    }
    return Ranking.best(forest, scores, count);
  }

  @Override
  public Ranker advisedBy(ArcAdviser newAdviser) {
    return new SignRanker(weights, newAdviser);
  }
}
