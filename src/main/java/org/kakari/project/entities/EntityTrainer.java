package org.kakari.project.entities;

import static org.kakari.project.entities.SpanField.TYPES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Word;
import org.kakari.lattice.Clusters;
import org.kakari.learn.AdaGrad;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Passes;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;
import org.kakari.project.entities.EntityWord.Role;

/** Trains an {@link EntityModel} by online passes over the likelihood of the labelled spans. */
public final class EntityTrainer {
  private static final int BITS = 20;
  private static final int PASSES = 4;
  private static final double RATE = 0.08;

  /** An entity must win by this much in training, which trades precision for recall. */
  private static final double MARGIN = 1;

  /** How often a word's lemma is hidden, so that the other features learn to do without it. */
  private static final double HIDDEN_NAMES = 0.3;

  /**
   * How often a noun's tag is hidden. The parser was trained on the same sentences, so it tags
   * their names far better than it tags new ones.
   */
  private static final double HIDDEN_TAGS = 0.6;

  /** The same for a name that the dictionary has notes on, and so is seldom mistagged. */
  private static final double HIDDEN_LISTED_TAGS = 0.15;

  private final Clusters clusters;
  private final LemmaVectors vectors;
  private final AdaGrad sparse = new AdaGrad(Weights.capacity(BITS), RATE, Trainer.DAMPING);
  private final AdaGrad dense;
  private final VectorWeights vectorWeights;
  private final Random random = new Random(1);
  private double loss;

  /**
   * A sentence to learn from.
   *
   * @param words the parser's words, without white space
   * @param entities its labels, which need not fit those words
   * @param weight how much it counts; a treebank's sentence counts 1
   */
  public record Labelled(List<Word> words, List<Entity> entities, double weight) {}

  /**
   * A sentence as training keeps it.
   *
   * @param allowed the typed spans that agree with the labels
   * @param covered the words of the entities that the field can find
   */
  private record Target(
      EntityWord[] words, SpanField field, int[] allowed, BitSet covered, double weight) {}

  private EntityTrainer(Clusters clusters, LemmaVectors vectors) {
    this.clusters = clusters;
    this.vectors = vectors;
    dense = new AdaGrad(VectorWeights.size(vectors), RATE, Trainer.DAMPING);
    vectorWeights = new VectorWeights(vectors, dense.weights());
  }

  /**
   * Trains, and reports each pass as a line.
   *
   * @param vectors vectors of length 1, by the keys of their lemmas
   */
  public static EntityModel train(
      Stream<Labelled> sentences,
      Clusters clusters,
      Map<Long, float[]> vectors,
      Consumer<String> progress) {
    return new EntityTrainer(clusters, LemmaVectors.of(vectors)).train(sentences, progress);
  }

  private EntityModel train(Stream<Labelled> sentences, Consumer<String> progress) {
    List<Target> targets = sentences.map(this::target).toList();
    new Passes(PASSES, 1, targets.size() / 4 + 1)
        .run(
            targets,
            this::learn,
            pass -> {
              progress.accept(
                  String.format(Locale.ROOT, "pass %d of %d: loss %.1f", pass, PASSES, loss));
              loss = 0;
            },
            sparse,
            dense);
    return new EntityModel(Weights.of(sparse.weights()), clusters, vectors, dense.weights());
  }

  /** Any labelling is right within an entity that is OPTIONAL, or that is not among the spans. */
  private Target target(Labelled sentence) {
    List<Word> words = sentence.words();
    EntityWord[] described = EntityWord.of(words, clusters, vectors);
    SpanField field = new SpanField(described);
    BitSet allowed = new BitSet();
    BitSet covered = new BitSet();
    BitSet free = new BitSet();
    for (Entity entity : sentence.entities()) {
      int exact = indexOf(entity, field, words);
      if (exact >= 0 && covered.get(field.from(exact / TYPES), field.to(exact / TYPES)).isEmpty()) {
        allowed.set(exact);
        covered.set(field.from(exact / TYPES), field.to(exact / TYPES));
        continue;
      }
      for (int at = 0; at < words.size(); at++) {
        if (words.get(at).begin() < entity.end() && words.get(at).end() > entity.begin()) {
          free.set(at);
        }
      }
    }
    free.andNot(covered);
    for (int span = 0; span < field.spans(); span++) {
      if (free.nextClearBit(field.from(span)) >= field.to(span)) {
        allowed.set(span * TYPES, (span + 1) * TYPES);
      }
    }
    return new Target(described, field, allowed.stream().toArray(), covered, sentence.weight());
  }

  private static int indexOf(Entity entity, SpanField field, List<Word> words) {
    for (int i = 0; i < field.spans() * TYPES; i++) {
      if (words.get(field.from(i / TYPES)).begin() == entity.begin()
          && field.entity(i / TYPES, i % TYPES, words).equals(entity)) {
        return i;
      }
    }
    return -1;
  }

  private void learn(Target target) {
    EntityWord[] words = Arrays.stream(target.words).map(this::disguise).toArray(EntityWord[]::new);
    FeatureTable features = EntityFeatures.of(words, target.field);
    double[] factors = sparse.score(features);
    vectorWeights.addTo(factors, words);
    double[] any = EntityFeatures.spanScores(factors, target.field, words.length);
    double[] right = new double[any.length];
    Arrays.fill(right, Double.NEGATIVE_INFINITY);
    Arrays.stream(target.allowed).forEach(i -> right[i] = any[i]);
    for (int i : target.allowed) {
      if (target.covered.get(target.field.from(i / TYPES))) {
        any[i] -= MARGIN;
        right[i] -= MARGIN;
      }
    }
    loss +=
        target.weight
            * (target.field.normalise(any, new BitSet())
                - target.field.normalise(right, target.covered));
    Arrays.setAll(any, i -> target.weight * (any[i] - right[i]));
    double[] gradient = EntityFeatures.factorGradient(any, target.field, words.length);
    sparse.update(features, gradient);
    vectorWeights.update(dense, gradient, words);
  }

  private EntityWord disguise(EntityWord word) {
    if (word.role().compareTo(Role.NOUN) > 0) {
      return word;
    }
    EntityWord shown = random.nextDouble() < HIDDEN_NAMES ? word.withoutName() : word;
    double risk = word.notes().length == 0 ? HIDDEN_TAGS : HIDDEN_LISTED_TAGS;
    return word.role() == Role.NAME && random.nextDouble() < risk ? shown.asCommonNoun() : shown;
  }
}
