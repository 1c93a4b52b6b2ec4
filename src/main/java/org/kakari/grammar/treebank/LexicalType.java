package org.kakari.grammar.treebank;

import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Voice;
import org.kakari.japanese.WordKind;
import org.kakari.japanese.WordLists;

/** The lexical types of {@code types.tdl}, and the heuristics that give one to each word. */
enum LexicalType {
  NOUN_WORD,
  FORMAL_NOUN,
  MODIFIER_WORD,
  STRANDED,
  NOUN_SUFFIX,
  PUNCTUATION,
  PREDICATE,
  BOUND_PREDICATE,
  POSTPOSITION,
  FOCUS_PARTICLE,
  NOMINALISER,
  AUXILIARY,
  PASSIVE_AUXILIARY,
  CAUSATIVE_AUXILIARY;

  private static final Set<String> SHORT_CAUSATIVES = WordLists.named("short-causatives");
  private static final Set<String> CASE_NEUTRAL = WordLists.named("case-neutral-particles");

  /**
   * The type of a word.
   *
   * @param opens whether it is the first of its bunsetsu
   * @param afterPredicate whether the words before it make a chunk with a frame
   */
  static LexicalType of(Word word, boolean opens, boolean afterPredicate) {
    return switch (WordKind.of(word.tag())) {
      case COMMA, STOP, CLOSING -> PUNCTUATION;
      case MODIFIER -> MODIFIER_WORD;
      case PARTICLE -> opens ? STRANDED : ofParticle(word);
      case NOUN_SUFFIX -> opens ? STRANDED : NOUN_SUFFIX;
      case VERB, ADJECTIVE, AUXILIARY, COPULA ->
          opens ? PREDICATE : afterPredicate ? ofAuxiliary(word) : BOUND_PREDICATE;
      case NOUN, PREFIX, OPENING, SYMBOL ->
          !word.subpos().equals(Juman.FORMAL_NOUN) ? NOUN_WORD : opens ? FORMAL_NOUN : NOMINALISER;
    };
  }

  private static LexicalType ofParticle(Word word) {
    boolean neutral =
        word.subpos().equals(Juman.FOCUS_PARTICLE) || CASE_NEUTRAL.contains(word.lemma());
    return neutral ? FOCUS_PARTICLE : POSTPOSITION;
  }

  private static LexicalType ofAuxiliary(Word word) {
    if (!word.pos().equals(Juman.SUFFIX)) {
      return AUXILIARY;
    }
    return switch (Voice.givenBy(word.lemma())) {
      case PASSIVE -> PASSIVE_AUXILIARY;
      case CAUSATIVE -> CAUSATIVE_AUXILIARY;
      default -> SHORT_CAUSATIVES.contains(word.lemma()) ? CAUSATIVE_AUXILIARY : AUXILIARY;
    };
  }

  /** Whether such a word has a frame of its own. */
  boolean bearsFrame() {
    return this == PREDICATE || this == BOUND_PREDICATE;
  }

  /** Whether it passes on the frame of the words before it. */
  boolean keepsFrame() {
    return this == PUNCTUATION || (schema() == Schema.SPECIFIER_HEAD && this != NOUN_SUFFIX);
  }

  /** The schema that joins it to the words before it. */
  Schema schema() {
    return switch (this) {
      case NOUN_WORD, MODIFIER_WORD -> Schema.COMPOUND_NOUN;
      case PUNCTUATION -> Schema.HEAD_MODIFIER;
      default -> Schema.SPECIFIER_HEAD;
    };
  }
}
