package org.kakari.rank;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Oracle;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.GoldCosts;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Example;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/**
 * Trains a {@link ForestModel} by inside-outside. Each pass learns from the jackknifed output of
 * the one before it.
 */
public final class ForestTrainer {
  private static final int FOLDS = 3;

  private static final Trainer LIGHT = new Trainer(20, 2, 0.08, 12, 0.25, 0);
  private static final Trainer FULL = new Trainer(22, 2, 0.04, 15, 0.08, 0);

  /** Online training is close enough for the jackknife. */
  private static final Trainer QUICK_LIGHT = Trainer.online(20, 3, 0.08);

  private static final Trainer QUICK_FULL = Trainer.online(21, 2, 0.04);

  private final DependencyGrammar grammar;
  private final Clusters clusters;
  private final @Nullable Knowledge knowledge;
  private final Consumer<String> progress;

  /** A training sentence with its shortlist, and the rewards by edge of its whole forest. */
  @SuppressWarnings("ArrayRecordComponent")
  record Prepared(int fold, Context context, Shortlist shortlist, double[] rewards) {
    FeatureForest features() {
      return ForestFeatures.full(context, shortlist, ForestFeatures.Use.TRAINING);
    }

    Example example(FeatureForest features) {
      return features.example(
          Oracle.edges(shortlist.refinement().forest(), shortlist.refinement().lift(rewards)));
    }
  }

  /** The light model from all sentences, and each sentence's shortlist from the other folds'. */
  private record Shortlisted(
      Weights light, List<Example> lightExamples, List<Prepared> sentences) {}

  /** Prepares to train for a grammar, with knowledge or without, and to report each step. */
  public ForestTrainer(
      DependencyGrammar grammar,
      Clusters clusters,
      @Nullable Knowledge knowledge,
      Consumer<String> progress) {
    this.grammar = grammar;
    this.clusters = clusters;
    this.knowledge = knowledge;
    this.progress = progress;
  }

  /** Trains a bunsetsu grammar's model, on sentences with their lattices. */
  public ForestModel trainWithNetwork(
      List<GoldSentence> sentences, List<Lattice> lattices, Distiller distiller) {
    Shortlisted shortlisted = shortlist(sentences, lattices);
    return distiller.improve(
        fit(shortlisted, false), sentences, shortlisted.lightExamples, progress);
  }

  /** Trains a model with the beam search, on sentences with their lattices. */
  public ForestModel trainJoint(List<GoldSentence> sentences, List<Lattice> lattices) {
    return fit(shortlist(sentences, lattices), true);
  }

  private ForestModel fit(Shortlisted shortlisted, boolean joint) {
    List<Prepared> sentences = shortlisted.sentences;
    List<FeatureForest> features = sentences.parallelStream().map(Prepared::features).toList();
    List<Example> examples = each(sentences, i -> sentences.get(i).example(features.get(i)));
    Weights full = FULL.train(examples, progress);
    Weights frames = null;
    if (joint) {
      List<Weights> others = jackknife(QUICK_FULL, examples, i -> sentences.get(i).fold);
      frames =
          FrameTrainer.train(
              sentences,
              each(sentences, i -> features.get(i).scores(others.get(sentences.get(i).fold))),
              progress);
    }
    return new ForestModel(
        grammar.level(), clusters, knowledge != null, shortlisted.light, full, frames, null);
  }

  private Shortlisted shortlist(List<GoldSentence> sentences, List<Lattice> lattices) {
    List<Context> contexts =
        each(
            lattices,
            i ->
                new Context(
                    new DependencyForest(grammar, lattices.get(i), grammar.parse(lattices.get(i))),
                    clusters,
                    knowledge));
    List<FeatureForest> features =
        each(contexts, i -> ForestFeatures.light(contexts.get(i), ForestFeatures.Use.TRAINING));
    List<double[]> rewards =
        each(contexts, i -> GoldCosts.rewards(contexts.get(i).view(), sentences.get(i)));
    List<Example> examples =
        each(
            features,
            i ->
                features
                    .get(i)
                    .example(Oracle.edges(contexts.get(i).view().forest(), rewards.get(i))));
    progress.accept("parsed " + sentences.size() + " sentences");
    List<Weights> lights = jackknife(QUICK_LIGHT, examples, i -> sentences.get(i).fold(FOLDS));
    progress.accept("trained the light models");
    return new Shortlisted(
        LIGHT.train(examples, line -> {}),
        examples,
        each(
            sentences,
            i -> {
              int fold = sentences.get(i).fold(FOLDS);
              Shortlist shortlist =
                  new Shortlist(
                      contexts.get(i).view(),
                      features.get(i).scores(lights.get(fold)),
                      Shortlist.FLOOR);
              return new Prepared(fold, contexts.get(i), shortlist, rewards.get(i));
            }));
  }

  /** For each fold, a model from the others. */
  private static List<Weights> jackknife(
      Trainer trainer, List<Example> examples, IntUnaryOperator foldOf) {
    return IntStream.range(0, FOLDS)
        .parallel()
        .mapToObj(
            fold ->
                trainer.train(
                    IntStream.range(0, examples.size())
                        .filter(i -> foldOf.applyAsInt(i) != fold)
                        .mapToObj(examples::get)
                        .toList(),
                    line -> {}))
        .toList();
  }

  private static <T> List<T> each(List<?> items, IntFunction<T> function) {
    return IntStream.range(0, items.size()).parallel().mapToObj(function).toList();
  }
}
