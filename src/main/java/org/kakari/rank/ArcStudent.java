package org.kakari.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kakari.analysis.KakariException;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Forest;
import org.kakari.forest.InsideOutside;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.learn.AdaGrad;
import org.kakari.learn.Example;
import org.kakari.learn.Weights;
import org.kakari.learn.neural.Learner;

/**
 * Goes on training a bunsetsu grammar's three models, so that each imitates a better parser
 * (knowledge distillation, after Hinton, Vinyals and Dean 2015).
 */
public final class ArcStudent {
  private static final double LIGHT_RATE = 0.05;
  private static final double FULL_RATE = 0.02;
  private static final double DAMPING = 1;
  private static final double NETWORK_RATE = 0.003;
  private static final double SHORTLIST_FLOOR = 0.01;

  /** The probability of an arc that none of the teacher's parses has. */
  private static final double UNSEEN = 1e-4;

  private static final int BATCH = 4000;

  private final ForestModel start;
  private final DependencyGrammar grammar;
  private final LatticeBuilder lattices;
  private final Knowledge knowledge;

  /** What one sentence teaches the light model, the full model and the network. */
  private record Examples(Example light, Optional<Example> full, Lesson network) {}

  /** Prepares to teach a model, whose network then changes in place. */
  public ArcStudent(
      ForestModel start, DependencyGrammar grammar, LatticeBuilder lattices, Knowledge knowledge) {
    this.start = start;
    this.grammar = grammar;
    this.lattices = lattices;
    this.knowledge = knowledge;
  }

  /** Makes one pass over sentences in the order given, and reports each batch as a line. */
  public ForestModel learn(List<TaughtSentence> sentences, Consumer<String> progress) {
    ArcNetwork network = start.network();
    if (network == null) {
      throw new KakariException("the model to be taught has no arc network");
    }
    Learner<Lesson> learner = new Learner<>(network::loss);
    AdaGrad light = new AdaGrad(start.light(), LIGHT_RATE, DAMPING);
    AdaGrad full = new AdaGrad(start.full(), FULL_RATE, DAMPING);
    for (int from = 0; from < sentences.size(); from += BATCH) {
      int to = Math.min(from + BATCH, sentences.size());
      Weights pruner = Weights.of(light.weights());
      List<Examples> batch =
          sentences.subList(from, to).parallelStream()
              .flatMap(s -> examples(s, pruner).stream())
              .toList();
      double rate = NETWORK_RATE * (1 - (double) from / sentences.size());
      for (Examples examples : batch) {
        light.learn(examples.light);
        examples.full.ifPresent(full::learn);
        learner.learn(examples.network, rate);
      }
      if (2 * to > sentences.size()) {
        light.snapshot();
        full.snapshot();
      }
      progress.accept("dependencies: " + to + " of " + sentences.size() + " sentences");
    }
    light.average();
    full.average();
    return start.with(Weights.of(light.weights()), network).withFull(Weights.of(full.weights()));
  }

  /** Two bunsetsu leave no choice to learn, and a sentence in pieces has no one forest. */
  private Optional<Examples> examples(TaughtSentence taught, Weights pruner) {
    GoldSentence best = taught.best();
    if (best.bunsetsu().size() < 3) {
      return Optional.empty();
    }
    List<Lattice> pieces =
        lattices.keep(best.analysis().text(), best.words(), best.bunsetsu(), best.phrases());
    if (pieces.size() > 1) {
      return Optional.empty();
    }
    Lattice lattice = pieces.get(0);
    Context context = start.context(grammar, lattice, grammar.parse(lattice), knowledge);
    if (context.length() != best.bunsetsu().size()) {
      return Optional.empty();
    }
    Lesson lesson = Lesson.listed(context, taught);
    double[] scores = teacherScores(context, taught);
    FeatureForest light = ForestFeatures.light(context, ForestFeatures.Use.TRAINING);
    Shortlist shortlist = new Shortlist(context.view(), light.scores(pruner), SHORTLIST_FLOOR);
    Refinement refined = shortlist.refinement();
    Optional<Example> full =
        refined.isAmbiguous()
            ? Optional.of(
                imitation(
                    ForestFeatures.full(context, shortlist, ForestFeatures.Use.TRAINING),
                    refined.forest(),
                    refined.lift(scores)))
            : Optional.empty();
    return Optional.of(
        new Examples(imitation(light, context.view().forest(), scores), full, lesson));
  }

  private static Example imitation(FeatureForest features, Forest forest, double[] scores) {
    return features.imitation(new InsideOutside(forest, scores).marginals());
  }

  /** By edge, the log of the probability that the teacher gives its arc. */
  private static double[] teacherScores(Context context, TaughtSentence taught) {
    DependencyForest view = context.view();
    double[] byArc = new double[view.arcEnd()];
    for (int arc = 1; arc < byArc.length; arc++) {
      int edge = view.edgeOf(arc);
      int dependent = context.before(view.dependent(edge)) + 1;
      int head = context.before(view.governor(edge)) + 1;
      byArc[arc] = Math.log(UNSEEN + taught.share(dependent, head, view.role(edge).label()));
    }
    return Arrays.stream(view.arcs()).mapToDouble(arc -> byArc[arc]).toArray();
  }
}
