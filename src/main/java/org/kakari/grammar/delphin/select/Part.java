package org.kakari.grammar.delphin.select;

import java.util.List;

/**
 * A piece of an analysis that features are made from. The readings of a sentence share most of
 * theirs. Labels are hashed names: of a rule, or of a word's lexical type.
 */
public sealed interface Part {
  /** Stands for a missing daughter, and for the left periphery of the sentence. */
  long NOTHING = 0;

  /**
   * A tree of depth one under a chain of its ancestors.
   *
   * @param depth how many ancestors the context holds
   * @param context the labels of those ancestors and of the mother
   */
  record LocalTree(int depth, long context, long left, long right) implements Part {}

  /** A word by its lexical type, its entry and its spelling. */
  record Leaf(long type, long entry, long form) implements Part {}

  /** A word after a word of some lexical type. */
  record Bigram(long before, Leaf word) implements Part {}

  /**
   * A rule over words and stretches.
   *
   * @param dependent the last word of the left daughter, or of the only one
   * @param head the first word of the last constituent that the right daughter was built on
   * @param sizes the daughters' lengths, in bins
   */
  record Attachment(long rule, Leaf dependent, Leaf head, int sizes) implements Part {}

  /**
   * A predicate, with the word that it comes from.
   *
   * @param lemma empty unless it is the predicate of a word
   * @param givenSense the sense that the user gave that word, or empty
   */
  record Concept(String predicate, String lemma, String partOfSpeech, String givenSense) {}

  /** The filler of a role, or of a case marker. */
  record Argument(String role, Concept filler) {}

  /**
   * A node of the elementary dependencies.
   *
   * @param conjuncts its arguments again, with each conjunction replaced by its conjuncts
   */
  record Relation(Concept head, List<Argument> arguments, List<Argument> conjuncts)
      implements Part {}

  /** A verb or adjective with its arguments and postpositional phrases, by case marker. */
  record CaseFrame(Concept head, boolean transitive, List<Argument> arguments) implements Part {}
}
