package org.kakari.forest.sign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.Unifier;

/** A unary or binary rule: a mother sign that lists its daughters in ARGS. */
public final class Rule {
  private final String name;
  private final FeatureStructure structure;
  private final int[] daughters;

  /** Finds the daughters of a rule. */
  public Rule(String name, FeatureStructure structure) {
    this.name = name;
    this.structure = structure;
    int args = structure.child(FeatureStructure.ROOT, structure.signature().feature("ARGS"));
    List<Integer> nodes = args == TypeHierarchy.NONE ? List.of() : structure.elements(args);
    if (nodes.isEmpty()) {
      throw new KakariException("the rule " + name + " lists no daughters in ARGS");
    }
    this.daughters = new IntArrayList(nodes).toIntArray();
  }

  /** Returns the rule's name. */
  public String name() {
    return name;
  }

  /** Returns the rule as a structure. */
  public FeatureStructure structure() {
    return structure;
  }

  /** Returns the number of daughters. */
  public int arity() {
    return daughters.length;
  }

  /** Returns the node of a daughter in {@link #structure}. */
  public int daughter(int index) {
    return daughters[index];
  }

  /** Returns the restricted mother of the given daughters, or null if the rule does not apply. */
  public @Nullable FeatureStructure apply(
      Unifier unifier, Restrictor restrictor, FeatureStructure... signs) {
    unifier.reset();
    int mother = unifier.add(structure);
    for (int i = 0; i < daughters.length; i++) {
      if (!unifier.unify(mother + daughters[i], unifier.add(signs[i]))) {
        return null;
      }
    }
    return unifier.copy(mother, restrictor);
  }
}
