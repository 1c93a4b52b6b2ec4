package org.kakari.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/**
 * Trains the lattice's models, and jackknifes them.
 *
 * <p>Each training sentence gets a lattice from models that never saw its fold, so later stages
 * learn from lattices as faulty as those of new text.
 */
public final class LatticeTrainer {
  private static final Trainer LINKS = Trainer.online(21, 4, 0.1);
  private static final Trainer COARSE_LINKS = Trainer.online(18, 4, 0.3);

  /**
   * What training gives.
   *
   * @param model the models from all the sentences
   * @param jackknifed by sentence, its lattice under the models of the other folds
   */
  public record Result(LatticeModel model, List<Lattice> jackknifed) {}

  private final List<GoldSentence> sentences;
  private final int folds;
  private final Consumer<String> progress;

  /** Prepares to train on sentences in so many folds, and to report each step as a line. */
  public LatticeTrainer(List<GoldSentence> sentences, int folds, Consumer<String> progress) {
    this.sentences = sentences;
    this.folds = folds;
    this.progress = progress;
  }

  /** Trains from a dictionary, with word clusters, and word vectors by {@link WordKeys#lemma}. */
  public Result train(
      List<DictionaryEntry> dictionary, Clusters clusters, Map<Long, float[]> vectors) {
    Lattice[] lattices = new Lattice[sentences.size()];
    return links(words(dictionary, lattices), lattices, clusters, vectors);
  }

  private WordModel words(List<DictionaryEntry> dictionary, Lattice[] lattices) {
    TrainingLexicon vocabulary = new TrainingLexicon(dictionary, sentences, folds);
    WordClasses classes = new WordClasses(vocabulary);
    EntryFeatures features = new EntryFeatures(vocabulary);
    progress.accept(vocabulary.entries().size() + " entries in " + classes.size() + " classes");

    List<WordModel> whole = Collections.synchronizedList(new ArrayList<>());
    eachFold(
        "word model",
        fold -> {
          WordLearner learner = new WordLearner(vocabulary, classes, features, folds, fold);
          learner.train(sentences);
          for (int i : members(fold)) {
            lattices[i] = learner.lattice(sentences.get(i), Pruning.TRAINING);
          }
          if (fold < 0) {
            whole.add(learner.compile());
          }
        });
    return whole.get(0);
  }

  private Result links(
      WordModel words, Lattice[] lattices, Clusters clusters, Map<Long, float[]> vectors) {
    List<LinkExample> examples =
        IntStream.range(0, lattices.length)
            .parallel()
            .mapToObj(i -> fineExample(lattices[i], sentences.get(i), clusters))
            .toList();
    Lattice[] jackknifed = new Lattice[lattices.length];
    List<Weights> whole = Collections.synchronizedList(new ArrayList<>());
    eachFold(
        "link model",
        fold -> {
          List<LinkExample> others =
              IntStream.range(0, lattices.length)
                  .filter(i -> sentences.get(i).fold(folds) != fold)
                  .mapToObj(examples::get)
                  .toList();
          Weights weights = LINKS.train(others, line -> {});
          for (int i : members(fold)) {
            double[] factors =
                LinkField.closeEnds(lattices[i], weights.score(examples.get(i).features()));
            jackknifed[i] =
                LinkField.parsing(lattices[i], factors)
                    .pruned(Pruning.TRAINING.linkFloor(), List.of());
          }
          if (fold < 0) {
            whole.add(weights);
          }
        });
    BoundaryNetwork network =
        BoundaryNetwork.train(sentences, List.of(jackknifed), clusters, vectors);
    progress.accept("boundary network");
    LinkModel links =
        new LinkModel(
            coarseLinks(lattices),
            whole.get(0),
            network,
            Style.train(sentences, lattices),
            clusters);
    return new Result(new LatticeModel(words, links), List.of(jackknifed));
  }

  private static LinkExample fineExample(Lattice lattice, GoldSentence gold, Clusters clusters) {
    return new LinkExample(
        lattice,
        gold,
        new LinkFeatures(new Neighbours(lattice), clusters, gold.secondary(), new FeatureTable())
            .addAll());
  }

  private Weights coarseLinks(Lattice[] lattices) {
    List<LinkExample> examples = new ArrayList<>();
    for (int i = 0; i < lattices.length; i++) {
      examples.add(
          new LinkExample(
              lattices[i], sentences.get(i), LinkFeatures.coarse(lattices[i], new FeatureTable())));
    }
    return COARSE_LINKS.train(examples, line -> {});
  }

  /** Runs a job for each held-out fold, and for -1, which holds none out. */
  private void eachFold(String name, IntConsumer job) {
    IntStream.range(-1, folds)
        .parallel()
        .forEach(
            fold -> {
              job.accept(fold);
              progress.accept(name + (fold < 0 ? " on all folds" : " without fold " + (fold + 1)));
            });
  }

  private int[] members(int fold) {
    return IntStream.range(0, sentences.size())
        .filter(i -> sentences.get(i).fold(folds) == fold)
        .toArray();
  }
}
