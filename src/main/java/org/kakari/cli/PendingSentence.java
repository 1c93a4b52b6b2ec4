package org.kakari.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;

/**
 * A sentence on its way to the parser.
 *
 * @param id its identifier, or empty
 * @param begin where it starts in its file or table cell, in code points
 * @param lattice the candidate words that the input supplied, if it did
 * @param fields the columns of a tsdb item, which a profile that is written keeps
 * @param source the id of its table row, if it is from one
 * @param opensDocument whether it is the first sentence of a paragraph, a table row or another
 *     document
 */
record PendingSentence(
    String id,
    long begin,
    Input input,
    @Nullable Lattice lattice,
    Map<String, String> fields,
    @Nullable String source,
    boolean opensDocument) {

  /** Goes on from what {@link #latticesOf} gave. */
  Analysis parseWith(Pipeline pipeline, List<Lattice> lattices) {
    return (lattice == null ? pipeline.parse(input, lattices) : pipeline.parse(lattice))
        .withId(id)
        .withSource(source);
  }

  List<Lattice> latticesOf(Pipeline pipeline) {
    return lattice == null ? pipeline.lattices(input) : List.of(lattice);
  }
}
