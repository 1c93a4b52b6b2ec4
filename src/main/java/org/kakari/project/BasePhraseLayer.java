package org.kakari.project;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.encoder.ArcScores;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Mixture;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Reading;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;

/**
 * Adds base phrases and their heads, and the labels of dependencies, where a grammar gives none.
 */
public record BasePhraseLayer(PhraseModel model, @Nullable EncoderAdvice advice) implements Layer {
  @Override
  public Parse addTo(Parse parse, Reading reading, Lattice lattice) {
    if (!parse.phrases().isEmpty()) {
      return parse;
    }
    int[] path = reading.path();
    List<WordKeys> keys = new ArrayList<>(path.length);
    for (int i = 0; i < path.length; i++) {
      keys.add(path[i] < 0 ? WordKeys.of(reading.words().get(i)) : lattice.keys(path[i]));
    }
    List<Chunk> bunsetsu = parse.bunsetsu();
    List<Chunk> spans = spans(lattice, path, bunsetsu);
    List<Chunk> phrases =
        model.attach(
            keys, bunsetsu, spans, reading.labelled(), advise(lattice, parse.words(), spans));
    return parse.withChunks(reading.labelled() ? bunsetsu : labelled(bunsetsu, phrases), phrases);
  }

  private PhraseModel.@Nullable Advice advise(
      Lattice lattice, List<Word> words, List<Chunk> spans) {
    if (advice == null || spans.size() < 2) {
      return null;
    }
    ArcScores scores = ArcScores.of(advice.encoder().encode(lattice), words, spans);
    ArcAdviser.Arcs arcs = advice.weighted(scores, Mixture.Weight.PHRASE_HEADS);
    int[] ends = spans.stream().mapToInt(span -> words.get(span.to() - 1).end()).toArray();
    return (phrase, head, label) -> arcs.score(ends[phrase], ends[head], label);
  }

  /** Splits each bunsetsu where the lattice expects a base phrase more than it expects none. */
  private static List<Chunk> spans(Lattice lattice, int[] path, List<Chunk> bunsetsu) {
    List<Chunk> spans = new ArrayList<>();
    for (Chunk chunk : bunsetsu) {
      int from = chunk.from();
      for (int word = from + 1; word < chunk.to(); word++) {
        int link =
            Math.min(path[word - 1], path[word]) < 0
                ? -1
                : lattice.link(path[word - 1], path[word]);
        if (link >= 0
            && 2 * lattice.links().phrase()[link] - lattice.links().bunsetsu()[link] > 1) {
          spans.add(new Chunk(from, word, -1, Label.D));
          from = word;
        }
      }
      spans.add(new Chunk(from, chunk.to(), -1, Label.D));
    }
    return spans;
  }

  /** A bunsetsu has the label of its last base phrase. */
  private static List<Chunk> labelled(List<Chunk> bunsetsu, List<Chunk> phrases) {
    return bunsetsu.stream()
        .map(
            b ->
                new Chunk(
                    b.from(),
                    b.to(),
                    b.head(),
                    phrases.get(Anchors.chunkOf(phrases, b.to() - 1)).label()))
        .toList();
  }
}
