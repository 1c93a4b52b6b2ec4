package org.kakari.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.forest.Reading;
import org.kakari.lattice.Lattice;

/** Puts back the words that no grammar sees, each in the chunks of the word before it. */
public final class SkippedWordLayer implements Layer {
  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    if (lattice.skipped().isEmpty()) {
      return parse;
    }
    List<Word> words = new ArrayList<>(parse.words());
    words.addAll(lattice.skipped());
    words.sort(Comparator.comparingInt(Word::begin));
    Parse whole = Anchors.onto(parse, words);
    List<Chunk> one = List.of(new Chunk(0, words.size(), -1, Label.D));
    return parse.words().isEmpty() ? whole.withChunks(one, one) : whole;
  }
}
