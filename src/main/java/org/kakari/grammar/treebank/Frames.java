package org.kakari.grammar.treebank;

import org.kakari.japanese.Marker;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;

/** Reads the roles that a sign still wants. */
final class Frames {
  /** The number of sets of roles. */
  static final int SETS = 1 << Schema.ROLES.size();

  private final int[][] slots;
  private final int local;

  Frames(Signature signature) {
    slots = Schema.ROLES.stream().map(role -> signature.path(Tdl.slot(role))).toArray(int[][]::new);
    local = signature.types().type("local");
  }

  /** A bit for each of {@link Schema#ROLES} that the sign wants filled. */
  int wanted(FeatureStructure sign) {
    int roles = 0;
    for (int i = 0; i < slots.length; i++) {
      roles |= sign.type(sign.follow(FeatureStructure.ROOT, slots[i])) == local ? 1 << i : 0;
    }
    return roles;
  }

  /** The case in which a sign wants a role, as the corpora write it, or empty. */
  static String surfaceCase(FeatureStructure sign, Schema role) {
    return Roles.caseOfType(sign.value(Tdl.slot(role) + ".CAT.HEAD.PFORM"))
        .map(Marker::surfaceCase)
        .orElse("");
  }
}
