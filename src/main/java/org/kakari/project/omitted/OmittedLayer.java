package org.kakari.project.omitted;

import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.project.DocumentLayer;

/** Fills each predicate's empty ガ, ヲ and ニ, in every parse of a sentence. */
public record OmittedLayer(FillerModel model, @Nullable FillerAdvice advice)
    implements DocumentLayer {
  @Override
  public Analysis addTo(Analysis sentence, Document earlier) {
    return sentence.withParses(
        sentence.parses().stream()
            .map(parse -> model.guess(sentence, parse, earlier, advice).accept(model.thresholds()))
            .toList());
  }
}
