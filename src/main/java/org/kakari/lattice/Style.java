package org.kakari.lattice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kakari.io.ModelOutput;
import org.kakari.learn.Choices;
import org.kakari.learn.Example;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/**
 * Tells which treebank's conventions suit a sentence.
 *
 * <p>The treebanks disagree: KWDLC splits 2009年|3月 and many lists joined by ・ into bunsetsu, where
 * WAC keeps them whole. Trained on both without this, the model would mix the two at random.
 */
final class Style {
  /** The log odds above which a sentence follows the other treebanks and not the first. */
  private static final double MARGIN = 2;

  private static final Trainer TRAINER = Trainer.online(17, 3, 0.2);

  private final Weights weights;

  Style(Weights weights) {
    this.weights = weights;
  }

  static Style train(List<GoldSentence> sentences, Lattice[] lattices) {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < lattices.length; i++) {
      FeatureTable features = features(lattices[i], new FeatureTable()).trim();
      examples.add(new Choices(features).add(0, 2, sentences.get(i).secondary() ? 1 : 0));
    }
    return new Style(TRAINER.train(examples, line -> {}));
  }

  private static FeatureTable features(Lattice lattice, FeatureTable table) {
    table.open();
    table.open();
    long ending = 0;
    long previous = 0;
    int count = 0;
    for (int word = 0; word < lattice.size(); word++) {
      if (lattice.marginal(word) > 0.5f) {
        WordKeys keys = lattice.keys(word);
        table.add(1, keys.lemma(), keys.form());
        table.add(2, previous, keys.tag());
        long own = keys.kind().isContent() ? keys.tag() : keys.lexeme() + keys.form();
        ending = Keys.of(previous, own);
        previous = own;
        count++;
      }
    }
    table.add(3, ending);
    table.add(4, previous, Math.min(count / 4, 10));
    table.add(5, previous);
    table.add(6, 0);
    return table;
  }

  /** Whether a sentence is clearly unlike those of the first treebank. */
  boolean isSecondary(Lattice lattice) {
    return weights.score(features(lattice, FeatureTable.scratch()))[1] > MARGIN;
  }

  void write(ModelOutput out) throws IOException {
    weights.write(out);
  }
}
