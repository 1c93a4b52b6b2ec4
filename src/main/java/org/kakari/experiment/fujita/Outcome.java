package org.kakari.experiment.fujita;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.kakari.eval.Counts;
import org.kakari.grammar.delphin.select.Features;
import org.kakari.learn.Weights;
import org.kakari.train.selection.ItemReadings;
import org.kakari.train.selection.SelectionTrainer;

/**
 * How one model did on each test item.
 *
 * @param trees whether it chose a gold tree
 * @param meanings whether it chose a reading with a gold tree's semantics
 * @param features the distinct features that tell training readings apart
 */
record Outcome(List<Counts> trees, List<Counts> meanings, boolean semantic, int features) {
  static Outcome of(SelectionTrainer trainer, Features features, List<ItemReadings> test) {
    Weights weights = trainer.weights(features);
    List<Counts> trees = new ArrayList<>();
    List<Counts> meanings = new ArrayList<>();
    for (ItemReadings item : test) {
      int chosen = item.best(features, weights);
      trees.add(Counts.accuracy(item.isRight(chosen, false) ? 1 : 0, 1));
      meanings.add(Counts.accuracy(item.isRight(chosen, true) ? 1 : 0, 1));
    }
    LongSet keys = new LongOpenHashSet();
    trainer.items().forEach(item -> item.forEachFeature(features, keys::add));
    return new Outcome(trees, meanings, features.set().isSemantic(), keys.size());
  }

  List<Counts> by(boolean meaning) {
    return meaning ? meanings : trees;
  }

  /** Returns the accuracy as the paper measures it (section 5). */
  double accuracy() {
    return Counts.sum(by(semantic)).f1();
  }
}
