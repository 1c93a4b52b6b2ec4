package org.kakari.analysis;

/** Where an argument comes from. */
public enum Origin {
  /** A dependency links it to the predicate: 本 in 本を買う and in 買った本. */
  DEPENDENCY,
  /** The grammar's own structure has it, as an f-structure has a SUBJ. */
  GRAMMAR,
  /** It is omitted, and stands elsewhere in the sentence: 本 for 読む in 本を買って読む. */
  SENTENCE,
  /** It is omitted, and stands in another sentence of the document. */
  DOCUMENT,
  /**
   * It is outside the text. Its lemma is 著者 (the writer), 読者 (the reader), 不特定:人 (nobody in
   * particular) or 不特定:物 (nothing in particular).
   */
  EXOPHORA
}
