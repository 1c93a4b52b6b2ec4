package org.kakari.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.internal.Anchors;
import org.kakari.encoder.ArcScores;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Mixture;
import org.kakari.forest.Reading;
import org.kakari.lattice.Lattice;
import org.kakari.project.cases.CaseAnalyzer;

/**
 * Adds predicates and their arguments: the grammar's own, or else the case model's.
 *
 * @param findings whether each argument is to say how it was found
 */
public record ArgumentLayer(CaseAnalyzer cases, @Nullable EncoderAdvice advice, boolean findings)
    implements Layer {
  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    List<Reading.Frame> frames = reading.frames();
    List<Predicate> predicates =
        frames == null
            ? cases.predicates(parse.words(), parse.phrases(), advise(parse, lattice), findings)
            : frames.stream().map(frame -> predicate(frame, parse)).toList();
    return parse.withPredicates(new WholeNames(lattice.text(), parse).of(predicates));
  }

  private CaseAnalyzer.@Nullable Advice advise(Parse parse, Lattice lattice) {
    if (advice == null || parse.phrases().size() < 2) {
      return null;
    }
    ArcScores scores =
        ArcScores.of(advice.encoder().encode(lattice), parse.words(), parse.phrases());
    double weight = advice.mixture().get(Mixture.Weight.CASES);
    int[] ends =
        parse.phrases().stream().mapToInt(p -> parse.words().get(p.to() - 1).end()).toArray();
    return (predicate, argument, relation) ->
        weight * scores.relation(ends[predicate], ends[argument], relation);
  }

  private Predicate predicate(Reading.Frame frame, Parse parse) {
    List<Chunk> phrases = parse.phrases();
    Finding finding = findings ? new Finding(Origin.GRAMMAR, parse.probability()) : null;
    List<Argument> arguments =
        frame.fillers().stream()
            .map(
                f ->
                    new Argument(
                        Anchors.chunkOf(phrases, f.word()),
                        f.lemma(),
                        f.surfaceCase(),
                        f.role(),
                        finding))
            .toList();
    return new Predicate(Anchors.chunkOf(phrases, frame.word()), frame.lemma(), arguments);
  }
}
