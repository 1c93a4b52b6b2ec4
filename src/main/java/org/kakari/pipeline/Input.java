package org.kakari.pipeline;

import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/**
 * A sentence, with whatever of its analysis is given.
 *
 * @param text its text
 * @param words its words, or none
 * @param bunsetsu its bunsetsu, or none; their heads are ignored
 * @param phrases its base phrases, or none; their heads are ignored
 * @param tokenised whether an outside grammar is to cut it by its own rules alone
 */
public record Input(
    String text, List<Word> words, List<Chunk> bunsetsu, List<Chunk> phrases, boolean tokenised) {

  /** A sentence of running text. */
  public static Input of(String text) {
    return new Input(text, List.of(), List.of(), List.of(), false);
  }

  /** A line or a test item. */
  public static Input line(String text) {
    return new Input(text, List.of(), List.of(), List.of(), true);
  }

  /** What is to be kept of an annotated sentence. */
  public static Input of(Analysis annotated, Keep keep) {
    return new Input(
        annotated.text(),
        keep == Keep.TEXT ? List.of() : annotated.words(),
        keep == Keep.CHUNKS ? annotated.bunsetsu() : List.of(),
        keep == Keep.CHUNKS ? annotated.phrases() : List.of(),
        false);
  }

  /** Whether words are given in some other scheme than JUMAN's. */
  boolean isForeign() {
    return !words.isEmpty() && words.stream().anyMatch(word -> word.tag().equals(Tag.NONE));
  }
}
