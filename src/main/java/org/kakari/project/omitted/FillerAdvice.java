package org.kakari.project.omitted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Parse;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.FillerScores;
import org.kakari.encoder.Mixture.Weight;
import org.kakari.lattice.Lattice;
import org.kakari.project.omitted.FillerOptions.Place;

/**
 * The encoder's say on omitted arguments.
 *
 * @param lattices gives the lattices of a sentence's text, which say what the encoder reads of it
 */
public record FillerAdvice(EncoderAdvice advice, Function<String, List<Lattice>> lattices) {
  /** The advice on one parse. */
  interface Scores {
    /** Weights the model's own scores, by {@link FillerOptions#factor}, and adds the encoder's. */
    void mixInto(double[] scores, FillerOptions options);
  }

  Scores on(Analysis sentence, Parse parse, List<Analysis> before) {
    List<FillerScores.Sentence> sentences = new ArrayList<>();
    sentences.add(new FillerScores.Sentence(parse, lattices.apply(sentence.text())));
    for (Analysis other : before) {
      sentences.add(new FillerScores.Sentence(other.best(), lattices.apply(other.text())));
    }
    FillerScores encoder = new FillerScores(advice.encoder(), sentences);
    double ownWeight = advice.mixture().get(Weight.OWN_FILLERS);
    double weight = advice.mixture().get(Weight.FILLERS);
    return (scores, options) -> {
      float[] advised =
          encoder.of(
              options.predicate(),
              options.phrases().stream().mapToInt(Place::back).toArray(),
              options.phrases().stream().mapToInt(Place::phrase).toArray());
      for (int i = 0; i < advised.length; i++) {
        scores[i] = ownWeight * scores[i] + weight * advised[i];
      }
    };
  }
}
