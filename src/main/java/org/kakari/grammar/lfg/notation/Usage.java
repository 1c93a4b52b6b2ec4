package org.kakari.grammar.lfg.notation;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kakari.grammar.lfg.notation.EquationTerm.Designator;
import org.kakari.grammar.lfg.notation.EquationTerm.Step;
import org.kakari.grammar.lfg.notation.Formula.Operator;
import org.kakari.grammar.lfg.notation.Formula.Relation;

/** What a grammar declares of its attributes, and what its equations do with them. */
public final class Usage {
  /** The attribute of a semantic form that gives its name. */
  public static final String FN = "FN";

  /** An attribute that no grammar can spell, for an f-structure to which some PRED gives a role. */
  public static final String THEMATIC = "\u0000thematic";

  private final Set<String> governable = new HashSet<>();
  private final Set<String> semantic = new HashSet<>();
  private final Set<String> nondistributive = new HashSet<>();
  private final Set<String> filled = new HashSet<>();
  private final Set<String> read = new HashSet<>();
  private final Set<String> traversed = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Predicate<String> declaredGovernable;
  private boolean nonThematic;
  private boolean testsNames;
  private boolean testsMembers;

  Usage(XleConfig config, Collection<Formula> formulas) {
    declaredGovernable = config.governable();
    formulas.forEach(this::survey);
    names.addAll(filled);
    names.addAll(read);
    names.stream().filter(declaredGovernable).forEach(governable::add);
    names.stream().filter(config.attributes("SEMANTICFUNCTIONS")).forEach(semantic::add);
    names.stream().filter(config.attributes("NONDISTRIBUTIVES")).forEach(nondistributive::add);
    filled.removeAll(read);
    testsNames |= read.contains(FN);
    testsMembers |= read.contains(EquationTerm.MEMBER);
  }

  /** The steps of a term's uncertain path, if it has one. */
  static Stream<Step> steps(EquationTerm term) {
    return arcs(term).map(State.Arc::label);
  }

  private static Stream<State.Arc<Step>> arcs(EquationTerm term) {
    return term instanceof Designator path && path.pattern() != null
        ? path.pattern().reachable().stream().flatMap(s -> s.arcs().stream())
        : Stream.of();
  }

  private void survey(Formula formula) {
    for (Formula leaf : formula.leaves().toList()) {
      if (leaf instanceof Relation relation) {
        Operator operator = relation.operator();
        survey(relation.left(), operator, false);
        survey(relation.right(), operator, operator == Operator.ADD);
        testsMembers |= operator == Operator.MEMBER || operator == Operator.NOT_MEMBER;
      } else if (leaf instanceof Formula.Complete complete) {
        survey(complete.path(), Operator.EXISTS, false);
      }
    }
  }

  private void survey(EquationTerm term, Operator operator, boolean receivesMember) {
    if (term instanceof EquationTerm.Atom atom) {
      // A computed attribute takes its name from a symbol.
      names.add(atom.name());
    } else if (term instanceof EquationTerm.SemanticForm form) {
      testsNames |= operator != Operator.DEFINE;
      nonThematic |= form.slots().stream().anyMatch(slot -> !slot.thematic());
      form.slots().stream()
          .map(EquationTerm.Slot::path)
          .filter(Objects::nonNull)
          .forEach(path -> read.addAll(path.attributes()));
    } else if (term instanceof Designator path) {
      List<String> attributes = path.attributes();
      for (int i = 0; i < attributes.size(); i++) {
        boolean last = i == attributes.size() - 1;
        (last && receivesMember ? filled : read).add(attributes.get(i));
        if (!last && declaredGovernable.test(attributes.get(i + 1))) {
          traversed.add(attributes.get(i));
        }
      }
      arcs(path).forEach(this::survey);
    }
  }

  private void survey(State.Arc<Step> arc) {
    Step step = arc.label();
    if (arc.target().arcs().stream()
        .anyMatch(a -> declaredGovernable.test(a.label().attribute()))) {
      traversed.add(step.attribute());
    }
    read.add(step.attribute());
    survey(step.offPath());
    if (step.computed() != null) {
      survey(step.computed(), Operator.EXISTS, false);
    }
  }

  /** Whether an attribute must be an argument of the local PRED. */
  public boolean isGovernable(String attribute) {
    return governable.contains(attribute);
  }

  /** Whether an attribute's value, or each member of it, must have a PRED. */
  public boolean isSemantic(String attribute) {
    return semantic.contains(attribute);
  }

  /** Whether an attribute of a set belongs to each member and not to the set. */
  public boolean isDistributive(String attribute) {
    return !nondistributive.contains(attribute);
  }

  /** Whether the grammar only ever adds members to an attribute, so that parsing can forget it. */
  public boolean isWriteOnly(String attribute) {
    return filled.contains(attribute);
  }

  /** Whether some path goes through an attribute to a function inside it, as through XCOMP. */
  public boolean isTraversed(String attribute) {
    return traversed.contains(attribute);
  }

  /** Whether any semantic form has an argument outside its angle brackets. */
  public boolean hasNonThematicArguments() {
    return nonThematic;
  }

  /** Whether any equation looks at the name of a semantic form. */
  public boolean testsNames() {
    return testsNames;
  }

  /** Whether any equation picks out one member of a set. */
  public boolean testsMembers() {
    return testsMembers;
  }
}
