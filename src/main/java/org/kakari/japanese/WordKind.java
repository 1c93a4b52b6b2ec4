package org.kakari.japanese;

import org.kakari.analysis.Tag;

/** The parts that words play in a bunsetsu. */
public enum WordKind {
  NOUN,
  VERB,
  ADJECTIVE,
  /** Adverbs, adnominals, conjunctions and interjections. */
  MODIFIER,
  PREFIX,
  NOUN_SUFFIX,
  /** Suffixes that inflect, and auxiliaries. */
  AUXILIARY,
  COPULA,
  PARTICLE,
  COMMA,
  STOP,
  OPENING,
  CLOSING,
  SYMBOL;

  /** Whether it is a mark and no word. */
  public boolean isMark() {
    return this == COMMA || this == STOP || this == OPENING || this == CLOSING || this == SYMBOL;
  }

  /** Whether it can be the content of a base phrase. */
  public boolean isContent() {
    return this == NOUN || this == VERB || this == ADJECTIVE || this == MODIFIER;
  }

  /** Whether it inflects. */
  public boolean isPredicate() {
    return this == VERB || this == ADJECTIVE || this == AUXILIARY || this == COPULA;
  }

  /** The kind of a word with these tags. */
  public static WordKind of(Tag tag) {
    return switch (tag.pos()) {
      case Juman.VERB -> VERB;
      case Juman.ADJECTIVE -> ADJECTIVE;
      case Juman.ADVERB, Juman.ADNOMINAL, Juman.CONJUNCTION, Juman.INTERJECTION -> MODIFIER;
      case Juman.DEMONSTRATIVE -> tag.subpos().equals(Juman.PRONOUN) ? NOUN : MODIFIER;
      case Juman.PREFIX -> PREFIX;
      case Juman.SUFFIX -> Juman.isNounSuffix(tag) ? NOUN_SUFFIX : AUXILIARY;
      case Juman.AUXILIARY -> AUXILIARY;
      case Juman.COPULA -> COPULA;
      case Juman.PARTICLE -> PARTICLE;
      case Juman.SPECIAL -> ofMark(tag.subpos());
      default -> NOUN;
    };
  }

  private static WordKind ofMark(String subpos) {
    return switch (subpos) {
      case Juman.COMMA -> COMMA;
      case Juman.STOP -> STOP;
      case Juman.OPENING -> OPENING;
      case Juman.CLOSING -> CLOSING;
      default -> SYMBOL;
    };
  }
}
