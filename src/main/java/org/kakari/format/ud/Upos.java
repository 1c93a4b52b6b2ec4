package org.kakari.format.ud;

/** The universal parts of speech. */
enum Upos {
  ADJ,
  ADP,
  ADV,
  AUX,
  CCONJ,
  DET,
  INTJ,
  NOUN,
  NUM,
  PART,
  PRON,
  PROPN,
  PUNCT,
  SCONJ,
  SYM,
  VERB,
  X;

  boolean isFunction() {
    return this == ADP || this == AUX || this == PART || this == SCONJ;
  }

  boolean isNominal() {
    return this == NOUN || this == NUM || this == PRON || this == PROPN || this == SYM || this == X;
  }

  boolean isPredicate() {
    return this == VERB || this == ADJ;
  }

  boolean isPredicateOrAuxiliary() {
    return isPredicate() || this == AUX;
  }
}
