package org.kakari.rank;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.io.Background;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.AdaGrad;
import org.kakari.learn.Example;
import org.kakari.learn.Passes;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;
import org.kakari.learn.neural.Learner;

/**
 * Gives a bunsetsu grammar's model its network, and then lets raw text improve it.
 *
 * <p>The log-linear model and the network are better together than apart. So together they parse
 * raw text, and a new network and a new light model learn to imitate their marginals before they
 * learn from the treebank (knowledge distillation, after Hinton, Vinyals and Dean 2015).
 */
public final class Distiller {
  /** The networks' widths. The student is as accurate as its teacher, at half the cost. */
  private static final int TEACHER = 64;

  private static final int STUDENT = 48;

  private static final int EPOCHS = 6;
  private static final double RATE = 0.004;

  /** The step size on raw text falls to this, and then to 0 in the passes over the treebank. */
  private static final double TUNING_RATE = 0.002;

  private static final int TUNING_EPOCHS = 4;
  private static final int LIGHT_BITS = 21;
  private static final double LIGHT_RATE = 0.08;
  private static final int LIGHT_SNAPSHOTS = 5;
  private static final int BATCH = 5000;

  private final DependencyGrammar grammar;
  private final LatticeBuilder lattices;
  private final Knowledge knowledge;
  private final Map<Long, float[]> vectors;
  private final List<String> raw;

  /** What a raw sentence teaches the two. */
  private record Taught(Example light, Lesson network) {}

  /**
   * Prepares to parse with a grammar and a lattice builder that keep one chunking.
   *
   * @param vectors word vectors by {@link WordKeys#lemma}, for the networks to start from
   * @param raw sentences in random order, or none
   */
  public Distiller(
      DependencyGrammar grammar,
      LatticeBuilder lattices,
      Knowledge knowledge,
      Map<Long, float[]> vectors,
      List<String> raw) {
    this.grammar = grammar;
    this.lattices = lattices;
    this.knowledge = knowledge;
    this.vectors = vectors;
    this.raw = raw;
  }

  /** Improves a model, given its treebank and the light model's examples from that. */
  ForestModel improve(
      ForestModel model,
      List<GoldSentence> treebank,
      List<Example> examples,
      Consumer<String> progress) {
    List<Lesson> lessons = lessons(treebank, model.clusters());
    ArcNetwork first = ArcNetwork.start(lessons, vectors, raw.isEmpty() ? STUDENT : TEACHER);
    new Learner<Lesson>(first::loss).train(lessons, EPOCHS, RATE, progress);
    ForestModel teacher = model.with(model.light(), first);
    if (raw.isEmpty()) {
      return teacher;
    }
    ArcNetwork second = ArcNetwork.start(lessons, vectors, STUDENT);
    Learner<Lesson> network = new Learner<>(second::loss);
    AdaGrad light = new AdaGrad(Weights.capacity(LIGHT_BITS), LIGHT_RATE, Trainer.DAMPING);
    Background<List<Taught>> next = Background.start(() -> teach(teacher, 0));
    for (int from = 0; from < raw.size(); from += BATCH) {
      List<Taught> batch = next.get();
      int to = Math.min(from + BATCH, raw.size());
      next = Background.start(() -> teach(teacher, to));
      double rate = RATE + (TUNING_RATE - RATE) * from / raw.size();
      for (Taught taught : batch) {
        light.learn(taught.light);
        network.learn(taught.network, rate);
      }
      progress.accept("distilled " + to + " of " + raw.size() + " raw sentences");
    }
    network.train(lessons, TUNING_EPOCHS, TUNING_RATE, progress);
    return model.with(tune(light, examples), second);
  }

  private List<Lesson> lessons(List<GoldSentence> treebank, Clusters clusters) {
    return treebank.stream()
        .map(gold -> Lesson.gold(lattices.keys(gold), gold.bunsetsu(), clusters))
        .toList();
  }

  /** Parses the batch that starts at a sentence. Two bunsetsu leave no choice to learn. */
  private List<Taught> teach(ForestModel teacher, int from) {
    return raw.subList(from, Math.min(from + BATCH, raw.size())).stream()
        .flatMap(sentence -> lattices.build(sentence).stream())
        .filter(lattice -> lattice.size() > 0)
        .map(lattice -> teacher.context(grammar, lattice, grammar.parse(lattice), knowledge))
        .filter(context -> context.length() > 2)
        .map(
            context -> {
              FeatureForest light = ForestFeatures.light(context, ForestFeatures.Use.TRAINING);
              double[] marginals = teacher.marginals(context);
              return new Taught(light.imitation(marginals), Lesson.taught(context, marginals));
            })
        .toList();
  }

  private static Weights tune(AdaGrad light, List<Example> examples) {
    new Passes(1, 0, examples.size() / LIGHT_SNAPSHOTS + 1)
        .run(examples, light::learn, pass -> {}, light);
    return Weights.of(light.weights());
  }
}
