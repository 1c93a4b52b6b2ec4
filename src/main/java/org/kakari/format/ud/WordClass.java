package org.kakari.format.ud;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.kakari.japanese.DataFile;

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
  CLAUSAL_SUBJECT_MARKING,
  OBJECT_MARKING,
  QUOTATIVE_MARKING,
  VERB_OF_SAYING;

  private static final Map<WordClass, Predicate<String>> MEMBERS = new EnumMap<>(WordClass.class);

  static {
    DataFile.lists(WordClass.class, "word-classes.txt")
        .forEach((name, regex) -> MEMBERS.put(valueOf(name), matcher(regex.get(0))));
  }

  /** Tests for a whole match. A plain list of words is looked up, as every word meets several. */
  private static Predicate<String> matcher(String regex) {
    boolean plain = regex.codePoints().allMatch(c -> c == '|' || Character.isLetter(c));
    return plain
        ? new HashSet<>(List.of(regex.split("\\|")))::contains
        : Pattern.compile(regex).asMatchPredicate();
  }

  boolean contains(String form) {
    return Objects.requireNonNull(MEMBERS.get(this)).test(form);
  }
}
