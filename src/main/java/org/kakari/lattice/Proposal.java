package org.kakari.lattice;

import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/**
 * A candidate that no entry spells, with a score and a class that it borrows from one.
 *
 * @param from its first unit
 * @param to the unit after its last
 * @param wordClass the class by which it connects
 * @param score its own score
 * @param lemma its standard lemma
 * @param reading its reading
 * @param tag its tags
 * @param semantics the notes of its standard word
 */
record Proposal(
    int from,
    int to,
    int wordClass,
    float score,
    String lemma,
    String reading,
    Tag tag,
    String semantics) {

  /** A candidate with the lemma, reading, tags and notes of a standard word. */
  Proposal(int from, int to, int wordClass, float score, Word like) {
    this(from, to, wordClass, score, like.lemma(), like.reading(), like.tag(), like.semantics());
  }

  /** This candidate as a word of the original sentence. */
  Word word(FoldedText text) {
    int begin = text.begins()[from];
    String surface = text.surface(from, to);
    return new Word(begin, begin + surface.length(), surface, lemma, reading, tag, semantics);
  }
}
