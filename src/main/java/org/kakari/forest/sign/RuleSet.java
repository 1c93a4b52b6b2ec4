package org.kakari.forest.sign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.KakariException;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.QuickCheck;
import org.kakari.unify.Restrictor;
import org.kakari.unify.Signature;
import org.kakari.unify.Unifier;

/** A grammar's rules and root conditions, with what makes applying them cheap. Immutable. */
public final class RuleSet {
  private final Signature signature;
  private final List<Rule> rules;
  private final List<FeatureStructure> roots;
  private final Restrictor restrictor;
  private final QuickCheck quickCheck;

  /** The quick-check vector of each daughter of each rule. */
  private final int[][][] demands;

  /**
   * Prepares unary and binary rules.
   *
   * @param restrictor applied to every mother; it must remove ARGS, or no two signs are alike
   * @param quickCheckPaths the paths that fail most often, or none to have them guessed
   */
  public RuleSet(
      Signature signature,
      List<Rule> rules,
      Collection<FeatureStructure> roots,
      Restrictor restrictor,
      List<int[]> quickCheckPaths) {
    this.signature = signature;
    this.rules = List.copyOf(rules);
    this.roots = List.copyOf(roots);
    this.restrictor = restrictor;
    this.quickCheck =
        new QuickCheck(
            signature, quickCheckPaths.isEmpty() ? QuickCheckPaths.of(rules) : quickCheckPaths);
    this.demands = new int[rules.size()][][];
    Unifier unifier = new Unifier(signature);
    for (int index = 0; index < demands.length; index++) {
      Rule rule = rules.get(index);
      if (rule.arity() > 2) {
        throw new KakariException("the rule " + rule.name() + " has more than two daughters");
      }
      unifier.reset();
      int mother = unifier.add(rule.structure());
      demands[index] = new int[rule.arity()][];
      for (int side = 0; side < rule.arity(); side++) {
        demands[index][side] = quickCheck.vector(unifier, mother + rule.daughter(side));
      }
    }
  }

  /** Prepares rules given by name, in the map's order, and guesses the quick-check paths. */
  public static RuleSet of(
      Signature signature,
      Map<String, FeatureStructure> rules,
      Collection<FeatureStructure> roots,
      Restrictor restrictor) {
    List<Rule> named = new ArrayList<>();
    for (Map.Entry<String, FeatureStructure> rule : rules.entrySet()) {
      named.add(new Rule(rule.getKey(), rule.getValue()));
    }
    return new RuleSet(signature, named, roots, restrictor, List.of());
  }

  /** Returns the signature. */
  public Signature signature() {
    return signature;
  }

  /** Returns the rules; a rule's index is its symbol in a forest. */
  public List<Rule> rules() {
    return rules;
  }

  /** Returns the restrictor that mothers are copied under. */
  public Restrictor restrictor() {
    return restrictor;
  }

  /** Returns the quick check. */
  public QuickCheck quickCheck() {
    return quickCheck;
  }

  /** Tells whether a sign with this quick-check vector may be a given daughter of a rule. */
  public boolean admits(int rule, int side, int[] vector) {
    return quickCheck.compatible(demands[rule][side], vector);
  }

  /** Returns the index of the first root condition that a sign meets, or -1. */
  public int rootOf(Unifier unifier, FeatureStructure sign) {
    for (int root = 0; root < roots.size(); root++) {
      if (unifier.unify(sign, roots.get(root)) != null) {
        return root;
      }
    }
    return -1;
  }
}
