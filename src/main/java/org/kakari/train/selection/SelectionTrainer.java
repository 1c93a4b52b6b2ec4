package org.kakari.train.selection;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.select.FeatureSet;
import org.kakari.grammar.delphin.select.Features;
import org.kakari.grammar.delphin.select.Part;
import org.kakari.grammar.delphin.select.SelectionModel;
import org.kakari.grammar.delphin.sense.Ontology;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.learn.Trainer;
import org.kakari.learn.Weights;

/** Fits maximum entropy rankers to parsed items, by L-BFGS under a Gaussian prior (section 4.1). */
public record SelectionTrainer(
    List<ItemReadings> items,
    Ontology ontology,
    ValencyDictionary valency,
    Consumer<String> progress) {

  /** The features of the shipped model. They need no ontology. */
  public static final String DEFAULT_FEATURES = "SYN-ALL+SYN-LEX+SEM-Dep+SEM-POS";

  /** Chosen on the development profile, where variances from 0.03 to 1 differ by a point or so. */
  private static final Trainer TRAINER = Trainer.gaussian(20, 0.1, 15);

  /** Refuses a treebank that has nothing to teach. */
  public SelectionTrainer {
    if (items.isEmpty()) {
      throw new KakariException(
          "no ambiguous item has a preferred tree that this grammar can build;"
              + " was the treebank made with it?");
    }
  }

  /** Returns a trainer whose resources hold only the words of a grammar, for a smaller model. */
  public SelectionTrainer restrictedTo(DelphinGrammar grammar) {
    Set<String> lemmas =
        grammar.lexicon().entries().stream()
            .map(entry -> String.join("", entry.stem()))
            .collect(Collectors.toSet());
    return new SelectionTrainer(
        items, ontology.restrictedTo(lemmas), valency.restrictedTo(lemmas), progress);
  }

  /** Returns the predicates of all the right readings. */
  public List<Part.Concept> corpus() {
    return items.stream().flatMap(item -> item.concepts().stream()).toList();
  }

  /** Prepares a feature set for these items. */
  public Features features(FeatureSet set) {
    return Features.of(set, ontology, valency, corpus());
  }

  /** Trains the weights of some features. */
  public Weights weights(Features features) {
    boolean byMeaning = !features.set().isSyntactic();
    return TRAINER.train(
        items.stream().map(item -> item.example(features, byMeaning)).toList(), progress);
  }

  /** Trains a model for both passes of selection. */
  public SelectionModel train(FeatureSet set) {
    Features features = features(set);
    Weights firstPass = weights(features.syntactic());
    return new SelectionModel(
        features, firstPass, set.isSemantic() ? weights(features) : firstPass);
  }
}
