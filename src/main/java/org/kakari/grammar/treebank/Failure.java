package org.kakari.grammar.treebank;

/** Why a sentence could not be converted into an HPSG derivation. */
public enum Failure {
  UNREADABLE("no bunsetsu, or too many for one chart"),
  NOT_HEAD_FINAL("a bunsetsu has no head on its right"),
  CROSSING("dependencies cross"),
  ROLE_TWICE("two phrases fill one role"),
  CASE_CLASH("an argument's particle contradicts its case"),
  VOICE_CLASH("the voice auxiliaries contradict each other");

  private final String description;

  Failure(String description) {
    this.description = description;
  }

  /** The cause in words. */
  public String description() {
    return description;
  }
}
