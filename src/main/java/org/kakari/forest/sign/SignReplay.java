package org.kakari.forest.sign;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/** Unifies a derivation again, in a forest whose first symbols are the rules of a rule set. */
public final class SignReplay {
  private final RuleSet rules;
  private final Forest forest;
  private final IntFunction<FeatureStructure> given;
  private final Unifier unifier;

  /** Takes the sign of each symbol that is not a rule. */
  public SignReplay(RuleSet rules, Forest forest, IntFunction<FeatureStructure> given) {
    this.rules = rules;
    this.forest = forest;
    this.given = given;
    this.unifier = new Unifier(rules.signature());
  }

  /** Returns a derivation's sign. Of fragments, the last one's sign stands for the whole. */
  public FeatureStructure sign(Tree tree) {
    int symbol = forest.rule()[tree.edge()];
    List<Tree> children = tree.children();
    if (symbol < 0) {
      return sign(children.get(children.size() - 1));
    } else if (symbol >= rules.rules().size()) {
      return given.apply(symbol);
    }
    FeatureStructure[] daughters =
        children.stream().map(this::sign).toArray(FeatureStructure[]::new);
    return Objects.requireNonNull(
        rules.rules().get(symbol).apply(unifier, rules.restrictor(), daughters));
  }
}
