package org.kakari.grammar.treebank;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.sign.Rule;
import org.kakari.japanese.Marker;
import org.kakari.lattice.Lattice;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.StructureBuilder;
import org.kakari.unify.tdl.TdlGrammar;

/**
 * Inverse schema application: unifies a tree's schemata from the root down. That checks the tree,
 * and leaves at each leaf the sign that the word must have. For one thread.
 */
final class InverseSchemata {
  private final Signature signature;
  private final Unifier unifier;
  private final FeatureStructure root;
  private final Map<Schema, Rule> rules = new EnumMap<>(Schema.class);
  private final StructureBuilder builder;
  private final Map<String, FeatureStructure> descriptions = new HashMap<>();
  private final Map<String, int[]> paths = new HashMap<>();

  /** The leaves so far, each with its sign in the unifier. */
  private final Map<BinaryNode.Leaf, Integer> leaves = new LinkedHashMap<>();

  InverseSchemata(TdlGrammar grammar) {
    signature = grammar.signature();
    unifier = new Unifier(signature);
    builder = grammar.builder();
    root = builder.build("[ " + Tdl.CAT + " saturated ]");
    for (Schema schema : Schema.values()) {
      rules.put(schema, new Rule(schema.tdlName(), grammar.instance(schema.tdlName())));
    }
  }

  Conversion apply(BinaryNode tree, Lattice lattice, List<Attachment> attachments) {
    unifier.reset();
    leaves.clear();
    Failure failure = descend(tree, unifier.add(root));
    if (failure != null) {
      return new Conversion.Failed(failure);
    }
    List<Conversion.Terminal> terminals = new ArrayList<>();
    leaves.forEach((leaf, sign) -> terminals.add(terminal(leaf, sign)));
    return new Conversion.Converted(lattice, attachments, terminals);
  }

  private @Nullable Failure descend(BinaryNode node, int sign) {
    if (node instanceof BinaryNode.Leaf leaf) {
      leaves.put(leaf, sign);
      return assignHeadFeatures(leaf, sign);
    }
    BinaryNode.Branch branch = (BinaryNode.Branch) node;
    Rule rule = Objects.requireNonNull(rules.get(branch.schema()));
    int mother = unifier.add(rule.structure());
    if (!unifier.unify(sign, mother)) {
      return Failure.ROLE_TWICE;
    }
    Marker marked = branch.marked();
    if (marked != null && !constrain(mother + rule.daughter(0), pform(Tdl.name(marked)))) {
      return Failure.CASE_CLASH;
    }
    Failure failure = null;
    // From the head leftwards, so that each word's demands are in place before its specifier.
    for (int i = rule.arity() - 1; i >= 0 && failure == null; i--) {
      failure = descend(branch.daughters().get(i), mother + rule.daughter(i));
    }
    return failure;
  }

  private @Nullable Failure assignHeadFeatures(BinaryNode.Leaf leaf, int sign) {
    LexicalType type = leaf.bunsetsu().types[leaf.position()];
    String pform = ownPform(leaf);
    // Found before unifying, since a failure leaves the signs unreadable.
    boolean argument = Roles.caseOfType(value(sign, Tdl.CAT + ".HEAD.PFORM")).isPresent();
    if (constrain(sign, Tdl.name(type)) && (pform.isEmpty() || constrain(sign, pform(pform)))) {
      return null;
    }
    return argument ? Failure.CASE_CLASH : Failure.VOICE_CLASH;
  }

  private static String ownPform(BinaryNode.Leaf leaf) {
    return leaf.bunsetsu().types[leaf.position()] == LexicalType.POSTPOSITION
        ? Roles.pform(leaf.bunsetsu().word(leaf.position()))
        : "";
  }

  private static String pform(String value) {
    return "[ " + Tdl.CAT + ".HEAD.PFORM " + value + " ]";
  }

  private boolean constrain(int sign, String description) {
    return unifier.unify(
        sign, unifier.add(descriptions.computeIfAbsent(description, builder::build)));
  }

  /** Keeps of a leaf's sign what belongs to the word, and drops what its neighbours brought. */
  private Conversion.Terminal terminal(BinaryNode.Leaf leaf, int sign) {
    LexicalType type = leaf.bunsetsu().types[leaf.position()];
    boolean bearer = type.bearsFrame();
    List<String> frame = new ArrayList<>();
    for (Schema role : bearer ? Schema.ROLES : List.<Schema>of()) {
      String pform = value(sign, Tdl.slot(role) + ".CAT.HEAD.PFORM");
      frame.add(pform.isEmpty() ? Tdl.NONE : pform);
    }
    Template template =
        new Template(
            Tdl.name(type),
            ownPform(leaf),
            bearer ? "" : value(sign, Tdl.CAT + ".VAL.SPR.CAT.HEAD"),
            bearer && value(sign, Tdl.CAT + ".HEAD.PASSIVE").equals("+"),
            bearer && value(sign, Tdl.CAT + ".HEAD.CAUSATIVE").equals("+"),
            List.copyOf(frame));
    String modifiee = value(sign, Tdl.CAT + ".HEAD.MOD.RIGHT.LOCAL.CAT.HEAD.HOST");
    return new Conversion.Terminal(
        leaf.bunsetsu().word(leaf.position()), template, modifiee.isEmpty() ? null : modifiee);
  }

  /** The type at a path, or empty if the sign has no such path. */
  private String value(int sign, String path) {
    int node = sign;
    for (int feature : paths.computeIfAbsent(path, signature::path)) {
      node = unifier.child(node, feature);
      if (node == TypeHierarchy.NONE) {
        return "";
      }
    }
    return signature.types().name(unifier.type(node));
  }
}
