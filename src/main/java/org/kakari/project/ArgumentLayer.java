package org.kakari.project;

import java.util.List;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.internal.Anchors;
import org.kakari.forest.Reading;
import org.kakari.lattice.Lattice;
import org.kakari.project.cases.CaseAnalyzer;

/** Adds predicates and their arguments: the grammar's own, or else the case model's. */
public record ArgumentLayer(CaseAnalyzer cases) implements Layer {
  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    List<Reading.Frame> frames = reading.frames();
    return parse.withPredicates(
        frames == null
            ? cases.predicates(parse.words(), parse.phrases())
            : frames.stream().map(frame -> predicate(frame, parse.phrases())).toList());
  }

  private static Predicate predicate(Reading.Frame frame, List<Chunk> phrases) {
    List<Argument> arguments =
        frame.fillers().stream()
            .map(
                f ->
                    new Argument(
                        Anchors.chunkOf(phrases, f.word()), f.lemma(), f.surfaceCase(), f.role()))
            .toList();
    return new Predicate(Anchors.chunkOf(phrases, frame.word()), frame.lemma(), arguments);
  }
}
