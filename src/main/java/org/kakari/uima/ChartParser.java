package org.kakari.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Pipeline;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;
import org.kakari.type.WordLattice;
import org.kakari.uima.internal.Forests;
import org.kakari.uima.internal.Lattices;
import org.kakari.uima.internal.TypeNames;

/** The second stage: parses each lattice into a packed forest. */
@ResourceMetaData(name = "Kakari Chart Parser")
@TypeCapability(inputs = TypeNames.LATTICE, outputs = TypeNames.FOREST)
public final class ChartParser extends StageAnnotator {
  /**
   * The most words that a sentence may have, or 0 for no limit. A longer one is not parsed: each of
   * its bunsetsu depends on the next, and its status is fallback.
   */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "0")
  private int maxSentenceLength;

  @Override
  void annotate(JCas cas) {
    cas.removeAllIncludingSubtypes(ParseForest.type);
    cas.removeAllIncludingSubtypes(ForestRanking.type);
    for (WordLattice stored : require(cas, WordLattice.class, LatticeAnnotator.class).all()) {
      PassedSettings choice = choose(PassedSettings.of(stored));
      Pipeline pipeline = pipeline(choice);
      if (stored.getGrammar() == null && pipeline.hasOwnWords()) {
        throw new KakariException(
            "the grammar "
                + choice.grammar()
                + " has words of its own: set it on LatticeAnnotator");
      }
      Lattice lattice = Lattices.load(stored);
      Forest forest =
          isTooLong(lattice)
              ? Forest.empty(Status.FALLBACK)
              : pipeline.forest(lattice, stored.getPiece());
      choice.withGrammar(pipeline.grammarName()).publish(Forests.store(cas, forest, stored));
    }
  }

  private boolean isTooLong(Lattice lattice) {
    return maxSentenceLength > 0
        && lattice.size() > maxSentenceLength
        && lattice.bestPath().length > maxSentenceLength;
  }
}
