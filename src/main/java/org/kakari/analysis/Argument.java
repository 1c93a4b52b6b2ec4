package org.kakari.analysis;

import org.jspecify.annotations.Nullable;

/**
 * An argument of a predicate.
 *
 * @param phrase the index of its base phrase, or -1 if the sentence has no phrase for it
 * @param lemma the lemma of its head word, or a name such as 著者 for what lies outside the text
 * @param surfaceCase its case as the Kyoto corpora write it (ガ, ヲ, ニ and so on), or empty
 * @param role the grammar's own role, such as SUBJ or AGENT, or empty
 * @param finding how it was found, or null unless omitted arguments were asked for
 */
public record Argument(
    int phrase, String lemma, String surfaceCase, String role, @Nullable Finding finding) {
  /** An argument that does not say how it was found. */
  public Argument(int phrase, String lemma, String surfaceCase, String role) {
    this(phrase, lemma, surfaceCase, role, null);
  }

  /** Its phrase in another sentence, or null if it is in none. */
  public @Nullable Antecedent antecedent() {
    return finding == null ? null : finding.antecedent();
  }

  /** This argument at another base phrase. */
  public Argument withPhrase(int newPhrase) {
    return new Argument(newPhrase, lemma, surfaceCase, role, finding);
  }

  /** This argument as found in another way. */
  public Argument withFinding(@Nullable Finding newFinding) {
    return new Argument(phrase, lemma, surfaceCase, role, newFinding);
  }
}
