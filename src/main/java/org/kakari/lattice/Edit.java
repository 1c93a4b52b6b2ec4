package org.kakari.lattice;

import org.kakari.analysis.Tag;
import org.kakari.japanese.Juman;

/**
 * One way to turn some typed units into their standard spelling: ん into ら in 帰んない.
 *
 * @param from the first typed unit
 * @param to the unit after the last; equal to {@code from} if something was left out there
 * @param standard what the units stand for, which may be nothing
 * @param place where in a word the edit may lie
 * @param words the words that it may make
 * @param score what such a word gains or loses, in log units
 */
record Edit(int from, int to, String standard, Place place, Words words, float score) {

  /** Where in a word an edit may lie. */
  enum Place {
    ANYWHERE,
    START,
    /** Anywhere but at the start. */
    LATER,
    INSIDE,
    END;

    boolean admits(boolean atStart, boolean atEnd) {
      return switch (this) {
        case ANYWHERE -> true;
        case START -> atStart;
        case LATER -> !atStart;
        case INSIDE -> !atStart && !atEnd;
        case END -> atEnd && !atStart;
      };
    }
  }

  /** The words that an edit may make. */
  enum Words {
    ANY,
    /** Verbs, adjectives and the function words that conjugate. */
    CONJUGATING,
    /** Words that conjugate as 高い does, in any form but the bare stem. */
    ADJECTIVE,
    /** The te-form of a verb or of a verbal suffix. */
    TE_FORM,
    /** The form in う or よう. */
    VOLITIONAL,
    /** Verbs that are suffixes of a te-form, as いく and おく are. */
    SUFFIX,
    PARTICLE,
    /** Nouns, pronouns and other demonstratives. */
    NOMINAL;

    boolean admits(Tag tag) {
      String form = tag.conjugationForm();
      return switch (this) {
        case ANY -> !tag.pos().equals(Juman.SPECIAL);
        case CONJUGATING -> !form.equals("*") && !form.equals(Juman.STEM);
        case ADJECTIVE -> tag.conjugationType().startsWith("イ形容詞") && !form.equals(Juman.STEM);
        case TE_FORM -> form.equals(Juman.TE_FORM) && tag.conjugationType().contains("動詞");
        case VOLITIONAL -> form.equals("意志形");
        case SUFFIX -> tag.subpos().equals(Juman.VERBAL_SUFFIX) && !form.equals(Juman.STEM);
        case PARTICLE -> tag.pos().equals(Juman.PARTICLE);
        case NOMINAL -> tag.pos().equals(Juman.NOUN) || tag.pos().equals(Juman.DEMONSTRATIVE);
      };
    }
  }
}
