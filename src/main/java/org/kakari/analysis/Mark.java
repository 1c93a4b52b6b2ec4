package org.kakari.analysis;

/**
 * Something that a layer adds to a parse. It is anchored by offsets in the sentence, so it stays
 * true when the words around it are cut differently.
 */
public interface Mark {
  /** Its first offset. */
  int begin();

  /** The offset after it. */
  int end();

  /** This mark between other offsets. */
  Mark at(int newBegin, int newEnd);
}
