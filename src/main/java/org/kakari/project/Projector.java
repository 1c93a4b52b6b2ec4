package org.kakari.project;

import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.forest.Reading;
import org.kakari.forest.WordTrees;
import org.kakari.lattice.Lattice;

/** Completes a grammar's reading into a parse. Shared between threads. */
public final class Projector {
  private final List<Layer> layers;

  /** Adds these layers, in this order. */
  public Projector(List<Layer> layers) {
    this.layers = List.copyOf(layers);
  }

  /** The best path with each bunsetsu depending on the next, for a lattice that has no parse. */
  public static Reading chain(Lattice lattice) {
    int[] path = lattice.bestPath();
    int[] heads = new int[path.length];
    Arrays.setAll(heads, word -> word + 1 < path.length ? word + 1 : -1);
    List<Word> words = Arrays.stream(path).mapToObj(lattice::word).toList();
    List<Chunk> bunsetsu = WordTrees.bunsetsu(WordTrees.openings(lattice, path), heads);
    return new Reading(words, path, bunsetsu, true, List.of(), List.of(), null);
  }

  /** The reading with every layer added. */
  public Parse project(Lattice lattice, Reading reading, double probability) {
    Parse parse =
        new Parse(
            probability,
            reading.words(),
            reading.bunsetsu(),
            reading.phrases(),
            List.of(),
            reading.deep());
    for (Layer layer : layers) {
      parse = layer.addTo(parse, reading, lattice);
    }
    return parse;
  }
}
