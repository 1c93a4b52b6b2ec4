package org.kakari.grammar;

/** The names of the two dependency grammars, and of their files in a model directory. */
public final class ModelNames {
  /** The underspecified HPSG. */
  public static final String HPSG = "hpsg";

  /** The base-phrase grammar. */
  public static final String PHRASE = "phrase";

  /** The HPSG's feature forest. */
  public static final String FOREST = "hpsg/forest.bin";

  /** The joint model. */
  public static final String JOINT = "phrase/joint.bin";

  /** The joint model without lexical knowledge. */
  public static final String PLAIN = "phrase/plain.bin";

  private ModelNames() {}
}
