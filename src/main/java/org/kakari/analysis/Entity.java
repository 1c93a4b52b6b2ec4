package org.kakari.analysis;

/**
 * A named entity. Those of one parse are in the order of the text.
 *
 * @param begin its first offset in the sentence
 * @param end the offset after it
 * @param type what it names
 */
public record Entity(int begin, int end, Type type) implements Mark {
  /** The types of the IREX evaluation. The order is part of the models' formats. */
  public enum Type {
    ORGANIZATION,
    PERSON,
    LOCATION,
    /** A product, a work, a law or a prize. */
    ARTIFACT,
    DATE,
    TIME,
    MONEY,
    PERCENT,
    /** A treebank's mark on a doubtful span, which no score counts. The parser never gives it. */
    OPTIONAL
  }

  /** Its text, given its sentence's. */
  public String textIn(String sentence) {
    return sentence.substring(begin, end);
  }

  @Override
  public Entity at(int newBegin, int newEnd) {
    return new Entity(newBegin, newEnd, type);
  }
}
