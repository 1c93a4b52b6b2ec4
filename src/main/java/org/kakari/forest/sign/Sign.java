package org.kakari.forest.sign;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.kakari.unify.FeatureStructure;

/** An interned sign and what has been learnt about it. The table's lock guards what changes. */
final class Sign {
  final FeatureStructure structure;
  final int label;
  final int[] vector;

  /** The rule filter: the binary rules that the sign may be the left or right daughter of. */
  final BitSet asLeft = new BitSet();

  final BitSet asRight = new BitSet();

  /**
   * By rule and side, the quick-check vector of the other daughter once this sign is unified in:
   * all that an active edge would know, without the cost of copying one.
   */
  final int[] @Nullable [] sisterDemands;

  volatile int @Nullable [] unary;
  volatile @Nullable Boolean root;

  Sign(FeatureStructure structure, int[] vector, RuleSet rules) {
    this.structure = structure;
    this.label = structure.hashCode();
    this.vector = vector;
    this.sisterDemands = new int[2 * rules.rules().size()][];
    for (int rule = 0; rule < rules.rules().size(); rule++) {
      if (rules.rules().get(rule).arity() == 2) {
        asLeft.set(rule, rules.admits(rule, 0, vector));
        asRight.set(rule, rules.admits(rule, 1, vector));
      }
    }
  }
}
