package org.kakari.grammar.delphin.token;

import org.kakari.unify.FeatureStructure;

/**
 * A token or lexical item between two vertices of a chart. Two items are never equal.
 *
 * <p>Input word {@code i} lies between the vertices {@code i} and {@code i + 1}; a rule that splits
 * a token adds fractional ones.
 */
public final class ChartItem {
  private final double from;
  private final double to;
  private final FeatureStructure structure;
  private final Object origin;

  /** Creates a token. */
  public ChartItem(double from, double to, FeatureStructure structure) {
    this(from, to, structure, new Object());
  }

  /**
   * Creates a lexical item. Items of one origin hold the very same tokens, which cannot play two
   * parts at once, so as in ACE no rule matches two of them.
   */
  public ChartItem(double from, double to, FeatureStructure structure, Object origin) {
    this.origin = origin;
    this.from = from;
    this.to = to;
    this.structure = structure;
  }

  /** Returns its first vertex. */
  public double from() {
    return from;
  }

  /** Returns its last vertex. */
  public double to() {
    return to;
  }

  /** Returns its structure. */
  public FeatureStructure structure() {
    return structure;
  }

  boolean sharesOrigin(ChartItem other) {
    return origin == other.origin;
  }

  boolean isLike(ChartItem other) {
    return from == other.from && to == other.to && structure.equals(other.structure);
  }
}
