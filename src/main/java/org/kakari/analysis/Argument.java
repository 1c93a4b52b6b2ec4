package org.kakari.analysis;

/**
 * An argument of a predicate.
 *
 * @param phrase the index of its base phrase, or -1 if the grammar supplies an unspoken argument
 * @param lemma the lemma of its head word
 * @param surfaceCase its case as the Kyoto corpora write it (ガ, ヲ, ニ and so on), or empty
 * @param role the grammar's own role, such as SUBJ or AGENT, or empty
 */
public record Argument(int phrase, String lemma, String surfaceCase, String role) {
  /** This argument at another base phrase. */
  public Argument withPhrase(int newPhrase) {
    return new Argument(newPhrase, lemma, surfaceCase, role);
  }
}
