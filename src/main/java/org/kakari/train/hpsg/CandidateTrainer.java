package org.kakari.train.hpsg;

import java.util.List;
import java.util.Optional;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Trainer;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.rank.triplet.CandidateForest;
import org.kakari.rank.triplet.CandidateModel;
import org.kakari.rank.triplet.Marks;

/** Trains the models of Kanayama et al. (2000) on a treebank's own words and bunsetsu. */
public final class CandidateTrainer {
  /** The settings of the shipped models, chosen on the development sets. */
  public static final Trainer SETTINGS = Trainer.gaussian(20, 0.15, 25);

  private CandidateTrainer() {}

  /** A sentence's forest with its gold heads; empty if it is blank or too long for one chart. */
  public static Optional<CandidateModel.Sample> sample(
      Pipeline pipeline, DependencyGrammar grammar, Marks marks, Analysis gold) {
    List<Lattice> lattices = pipeline.lattices(Input.of(gold, Keep.CHUNKS));
    if (lattices.size() != 1 || lattices.get(0).size() == 0) {
      return Optional.empty();
    }
    Lattice lattice = lattices.get(0);
    CandidateForest forest = new CandidateForest(grammar, marks, lattice, grammar.parse(lattice));
    return forest.size() == gold.bunsetsu().size()
        ? Optional.of(new CandidateModel.Sample(forest, gold.bunsetsu()))
        : Optional.empty();
  }

  /** The sentences to learn from: those that the grammar parses in full. */
  public static List<CandidateModel.Sample> samples(
      DependencyGrammar grammar, Marks marks, List<Analysis> sentences) {
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    List<CandidateModel.Sample> samples =
        sentences.stream()
            .flatMap(gold -> sample(pipeline, grammar, marks, gold).stream())
            .filter(CandidateModel.Sample::isCovered)
            .toList();
    if (samples.isEmpty()) {
      throw new KakariException("the treebank has no sentence that the grammar parses");
    }
    return samples;
  }
}
