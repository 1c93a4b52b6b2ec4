package org.kakari.analysis;

/**
 * A word of a sentence.
 *
 * @param begin its first offset in the sentence
 * @param end the offset after it
 * @param surface the original text between those offsets
 * @param lemma its base form
 * @param reading its reading in hiragana, or its surface where that is unknown
 * @param tag its JUMAN tags
 * @param semantics the dictionary's space-separated notes (代表表記, カテゴリ and so on), or empty
 */
public record Word(
    int begin, int end, String surface, String lemma, String reading, Tag tag, String semantics) {

  /** A token of which only the place is known. */
  public static Word untagged(String text, int begin, int end) {
    String surface = text.substring(begin, end);
    return new Word(begin, end, surface, surface, surface, Tag.NONE, "");
  }

  /** The part of speech. */
  public String pos() {
    return tag.pos();
  }

  /** The subdivision of the part of speech. */
  public String subpos() {
    return tag.subpos();
  }

  /** This word with other notes. */
  public Word withSemantics(String newSemantics) {
    return new Word(begin, end, surface, lemma, reading, tag, newSemantics);
  }

  /** This word between other offsets. */
  public Word at(int newBegin, int newEnd) {
    return new Word(newBegin, newEnd, surface, lemma, reading, tag, semantics);
  }
}
