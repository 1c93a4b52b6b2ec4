package org.kakari.lattice;

import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.FeatureTable;

/** The word model as the search reads it, whether it is being trained or was loaded. */
interface WordScorer {
  /** The class that stands before the first word and after the last. */
  int EDGE_CLASS = 0;

  /** The word list. */
  Lexicon lexicon();

  /** Whether any entry of a surface is visible. */
  default boolean isListed(int firstEntry) {
    return true;
  }

  /** Whether it is being trained, and so must see only the candidates that it has features for. */
  default boolean isLearning() {
    return false;
  }

  /** The entry after the last one of a surface. */
  default int surfaceEnd(int firstEntry) {
    return lexicon().surfaceEnd(firstEntry);
  }

  /** The sum of an entry's context-free features; negative infinity hides the entry. */
  float entryScore(int entry);

  /** Whether the treebank has an entry so often that its span needs no unknown word. */
  boolean isFamiliar(int entry);

  /** The class by which an entry connects to its neighbours. */
  int entryClass(int entry);

  /** The exponentiated score of two classes side by side. */
  float connection(int left, int right);

  /** The score of each factor of a table. */
  double[] score(FeatureTable features);

  /** The class of an unknown word, by its place in {@link UnknownWords#TAGS}. */
  static int unknownClass(int tag) {
    return 1 + tag;
  }
}
