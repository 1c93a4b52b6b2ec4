package org.kakari.grammar.lfg.solve;

/** Says that a sentence's equations take more time or memory than skimming could save. */
public final class Overwork extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Carries no stack trace, since the parser catches it. */
  public Overwork() {
    super(null, null, false, false);
  }
}
