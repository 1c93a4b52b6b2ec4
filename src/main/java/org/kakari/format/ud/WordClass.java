package org.kakari.format.ud;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The closed classes that {@code word-classes.txt} lists. */
enum WordClass {
  CONJUNCTIVE_ENDING,
  AUXILIARY_ENDING,
  PARTICLE_PIECE,
  PRONOUN,
  DETERMINER,
  CONNECTIVE_ADVERB,
  ADJECTIVE_ENDING,
  NOMINALISER,
  LIGHT_VERB,
  FULL_VERB_SUFFIX,
  PARTICLE_SUFFIX,
  COPULA,
  PUNCTUATION,
  COMMA,
  OPENING_BRACKET,
  SUBJECT_MARKING,
  OBJECT_MARKING,
  QUOTATIVE_MARKING,
  VERB_OF_SAYING;

  private static final Map<WordClass, Predicate<String>> MEMBERS = new EnumMap<>(WordClass.class);

  static {
    for (String[] row : RuleFile.rows("word-classes.txt")) {
      MEMBERS.put(valueOf(row[0]), RuleFile.matcher(row[1]));
    }
  }

  boolean contains(String form) {
    return Objects.requireNonNull(MEMBERS.get(this)).test(form);
  }
}
