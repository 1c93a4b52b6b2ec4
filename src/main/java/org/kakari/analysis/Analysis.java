package org.kakari.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An analysed sentence.
 *
 * @param id its identifier
 * @param text its original text
 * @param begin where that text begins in the text that it was cut from
 * @param status how it got its parses
 * @param readings how many complete analyses the grammar licenses, up to {@link Long#MAX_VALUE}
 * @param parses its parses, best first; there is always one, whatever the status
 * @param source the id of the table row that it is from, or null if it is from no table
 */
public record Analysis(
    String id,
    String text,
    int begin,
    Status status,
    long readings,
    List<Parse> parses,
    @Nullable String source) {
  /** Copies the list, which must not be empty. */
  public Analysis {
    if (parses.isEmpty()) {
      throw new IllegalArgumentException("an analysis needs a parse");
    }
    parses = List.copyOf(parses);
  }

  /** A sentence that is from no table. */
  public Analysis(
      String id, String text, int begin, Status status, long readings, List<Parse> parses) {
    this(id, text, begin, status, readings, parses, null);
  }

  /** A sentence that stands alone. */
  public Analysis(String id, String text, Status status, long readings, List<Parse> parses) {
    this(id, text, 0, status, readings, parses);
  }

  /** The best parse. */
  public Parse best() {
    return parses.get(0);
  }

  /** The words of the best parse. */
  public List<Word> words() {
    return best().words();
  }

  /** The bunsetsu of the best parse. */
  public List<Chunk> bunsetsu() {
    return best().bunsetsu();
  }

  /** The base phrases of the best parse. */
  public List<Chunk> phrases() {
    return best().phrases();
  }

  /** The predicates of the best parse. */
  public List<Predicate> predicates() {
    return best().predicates();
  }

  /** The bracketed asides, each as a sentence whose {@link #begin} is its place in this one. */
  public List<Analysis> asides() {
    return best().marks(Aside.class).stream().map(Aside::sentence).toList();
  }

  /** The named entities of the best parse, if they were asked for. */
  public List<Entity> entities() {
    return best().entities();
  }

  /** The original text of a bunsetsu or base phrase of the best parse. */
  public String textOf(Chunk chunk) {
    return text.substring(words().get(chunk.from()).begin(), words().get(chunk.to() - 1).end());
  }

  /** This analysis under another identifier. */
  public Analysis withId(String newId) {
    return new Analysis(newId, text, begin, status, readings, parses, source);
  }

  /** This analysis at another place in the text that it was cut from. */
  public Analysis withBegin(int newBegin) {
    return new Analysis(id, text, newBegin, status, readings, parses, source);
  }

  /** This analysis with other parses, best first. */
  public Analysis withParses(List<Parse> newParses) {
    return new Analysis(id, text, begin, status, readings, newParses, source);
  }

  /** This analysis as a sentence of the table row with this id, or of no table. */
  public Analysis withSource(@Nullable String newSource) {
    return new Analysis(id, text, begin, status, readings, parses, newSource);
  }
}
