package org.kakari.uima;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.forest.Ranking;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Settings;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;
import org.kakari.uima.internal.Forests;
import org.kakari.uima.internal.Lattices;
import org.kakari.uima.internal.Rankings;
import org.kakari.uima.internal.Snapshot;
import org.kakari.uima.internal.TypeNames;

/**
 * The third stage: ranks each forest's derivations with a maximum-entropy model. A model with
 * semantic features uses the CAS's word senses, where it has any.
 */
@ResourceMetaData(name = "Kakari Parse Disambiguator")
@TypeCapability(
    inputs = {TypeNames.LATTICE, TypeNames.FOREST},
    outputs = TypeNames.RANKING)
public final class ParseDisambiguator extends StageAnnotator {
  /** How many parses each sentence gets, at most. */
  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(name = PARAM_NBEST, defaultValue = "1")
  private int nbest;

  @Override
  Settings settings(@Nullable String grammar, @Nullable String model, Effort effort) {
    return new Settings(grammar, model, effort, nbest, false, List.of());
  }

  @Override
  void annotate(JCas cas) {
    cas.removeAllIncludingSubtypes(ForestRanking.type);
    Snapshot<WordSense> senses = Snapshot.of(cas, WordSense.class);
    for (ParseForest stored : require(cas, ParseForest.class, ChartParser.class).all()) {
      PassedSettings choice = follow(stored);
      Lattice lattice =
          withSenses(
              Lattices.load(Forests.latticeOf(stored)), senses.within(stored), stored.getBegin());
      Ranking ranking = pipeline(choice).rank(lattice, Forests.load(stored, lattice));
      choice.publish(Rankings.store(cas, ranking, stored));
    }
  }

  /** Notes each sense on the candidate words that start where it does. */
  static Lattice withSenses(Lattice lattice, List<WordSense> senses, int offset) {
    if (senses.isEmpty()) {
      return lattice;
    }
    Map<Integer, String> notes = new HashMap<>();
    senses.stream()
        .filter(sense -> sense.getValue() != null)
        .forEach(
            sense ->
                notes.merge(
                    sense.getBegin() - offset, " SENSE:" + sense.getValue(), String::concat));
    List<Word> words = new ArrayList<>();
    for (Word word : lattice.words()) {
      String semantics = word.semantics() + notes.getOrDefault(word.begin(), "");
      words.add(
          new Word(
              word.begin(),
              word.end(),
              word.surface(),
              word.lemma(),
              word.reading(),
              word.tag(),
              semantics));
    }
    return new Lattice(lattice.text(), words, lattice.scores(), lattice.links(), lattice.skipped());
  }
}
