package org.kakari.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.grammar.ModelNames;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.grammar.phrase.PhraseGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.GoldSentence;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeTrainer;
import org.kakari.lattice.Pruning;
import org.kakari.lattice.lexicon.DictionaryEntry;
import org.kakari.project.PhraseModel;
import org.kakari.rank.Distiller;
import org.kakari.rank.ForestTrainer;

/** Trains the lattice, the projector and the models of the two dependency grammars. */
public final class ParserTrainer {

  private static final int FOLDS = 5;

  /**
   * One sentence in so many loses its full stop, as headlines and typed messages often have none.
   */
  private static final int UNSTOPPED = 14;

  private final List<GoldSentence> sentences = new ArrayList<>();
  private final Knowledge knowledge;
  private final Consumer<String> progress;

  /**
   * Prepares to train, and to report each step as a line.
   *
   * @param primary the treebank whose conventions prevail
   * @param secondary further sentences, whose conventions hold only for text like them
   */
  public ParserTrainer(
      List<Analysis> primary,
      List<Analysis> secondary,
      Knowledge knowledge,
      Consumer<String> progress) {
    this.knowledge = knowledge;
    this.progress = progress;
    for (int i = 0; i < primary.size(); i++) {
      GoldSentence.of(i % UNSTOPPED == 0 ? withoutStop(primary.get(i)) : primary.get(i))
          .ifPresent(sentences::add);
    }
    secondary.forEach(
        analysis ->
            GoldSentence.of(analysis).map(GoldSentence::asSecondary).ifPresent(sentences::add));
    if (sentences.isEmpty()) {
      throw new KakariException(
          "the treebank has no sentence with words, bunsetsu and base phrases");
    }
    progress.accept(
        "training on "
            + sentences.size()
            + " of "
            + (primary.size() + secondary.size())
            + " sentences");
  }

  private static Analysis withoutStop(Analysis sentence) {
    int last = sentence.words().size() - 1;
    if (last < 1 || !sentence.words().get(last).surface().equals("。")) {
      return sentence;
    }
    Parse parse =
        new Parse(
            1,
            sentence.words().subList(0, last),
            cut(sentence.bunsetsu(), last),
            cut(sentence.phrases(), last),
            List.of(),
            null);
    String text = sentence.text().substring(0, sentence.words().get(last).begin());
    return new Analysis(sentence.id(), text, Status.FULL, 1, List.of(parse));
  }

  private static List<Chunk> cut(List<Chunk> chunks, int end) {
    return chunks.stream()
        .map(c -> new Chunk(c.from(), Math.min(c.to(), end), c.head(), c.label()))
        .toList();
  }

  /**
   * Trains from a dictionary, and writes the models for the named grammars into a directory.
   *
   * @param raw sentences in random order, for the HPSG's model to be distilled on; or none
   */
  public void train(
      List<DictionaryEntry> dictionary, List<String> raw, Set<String> grammars, Path directory) {
    Clusters clusters = WordKnowledge.clusters(knowledge);
    Map<Long, float[]> vectors = WordKnowledge.vectors(knowledge);
    LatticeTrainer.Result lattice =
        new LatticeTrainer(sentences, FOLDS, progress).train(dictionary, clusters, vectors);
    lattice.model().write(directory);
    LatticeBuilder onePath = new LatticeBuilder(lattice.model(), Pruning.FAST, List.of());
    PhraseModel.train(sentences, onePath).write(directory);
    if (grammars.contains(ModelNames.HPSG)) {
      Distiller distiller =
          new Distiller(
              HpsgGrammar.shared(HpsgGrammar.top(ModelBundle.shipped()), true),
              onePath,
              knowledge,
              vectors,
              raw);
      new ForestTrainer(
              HpsgGrammar.forTraining(HpsgGrammar.top(ModelBundle.shipped())),
              clusters,
              knowledge,
              progress)
          .trainWithNetwork(sentences, lattice.jackknifed(), distiller)
          .write(directory.resolve(ModelNames.FOREST));
    }
    if (grammars.contains(ModelNames.PHRASE)) {
      new ForestTrainer(new PhraseGrammar(false), clusters, knowledge, progress)
          .trainJoint(sentences, lattice.jackknifed())
          .write(directory.resolve(ModelNames.JOINT));
      new ForestTrainer(new PhraseGrammar(false), Clusters.NONE, null, progress)
          .trainJoint(sentences, lattice.jackknifed())
          .write(directory.resolve(ModelNames.PLAIN));
    }
  }
}
