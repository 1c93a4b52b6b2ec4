package org.kakari.train.hpsg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.grammar.treebank.Conversion;
import org.kakari.grammar.treebank.Failure;
import org.kakari.grammar.treebank.LexiconExtractor;
import org.kakari.grammar.treebank.TreebankGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.learn.Example;
import org.kakari.learn.Trainer;

/** Extracts a grammar from a treebank and trains its model, as Yoshida (2005) does. */
public final class TreebankGrammarTrainer {
  /** The settings of the shipped model. */
  public static final Trainer SETTINGS = Trainer.gaussian(21, 0.3, 20);

  /** The few forests larger than this would take much of the time and memory. */
  private static final int MOST_EDGES = 20_000;

  private TreebankGrammarTrainer() {}

  /** Writes the grammar and its model into a directory, and reports its progress as lines. */
  public static void train(
      List<Analysis> sentences, Trainer trainer, Path directory, Consumer<String> progress) {
    HpsgTreebank treebank = HpsgTreebank.of(sentences);
    List<Conversion.Converted> converted = treebank.converted();
    progress.accept("converted " + converted.size() + " of " + sentences.size() + " sentences");
    for (Failure cause : Failure.values()) {
      progress.accept("  " + treebank.failures(cause) + " failed: " + cause.description());
    }
    if (converted.isEmpty()) {
      throw new KakariException("the treebank has no sentence that converts to a derivation");
    }
    LexiconExtractor lexicon = new LexiconExtractor();
    converted.forEach(lexicon::add);
    lexicon.write(ModelBundle.shipped(), directory);
    List<Example> examples = examples(TreebankGrammar.untrained(directory), converted);
    progress.accept("training on " + examples.size() + " forests");
    TreebankGrammar.writeModel(directory, trainer.train(examples, progress));
  }

  private static List<Example> examples(
      TreebankGrammar grammar, List<Conversion.Converted> converted) {
    List<Example> examples = new ArrayList<>();
    for (Conversion.Converted sentence : converted) {
      Forest forest = grammar.parse(sentence.lattice());
      if (forest.status() == Status.FULL && forest.edges() <= MOST_EDGES) {
        examples.add(TreebankGrammar.example(sentence, forest));
      }
    }
    return examples;
  }
}
