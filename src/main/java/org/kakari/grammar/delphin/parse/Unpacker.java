package org.kakari.grammar.delphin.parse;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.forest.sign.Rule;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.mrs.Mrs;
import org.kakari.grammar.delphin.mrs.MrsExtractor;
import org.kakari.grammar.delphin.mrs.MrsLayout;
import org.kakari.lattice.Lattice;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/**
 * Rebuilds whole signs for the derivations of one forest, on demand and sharing common subtrees. A
 * derivation that held under the restrictor may fail here. It belongs to one thread.
 */
public final class Unpacker {
  /** A sign, with its relations' nodes and the forest node that contributed each. */
  private record Built(FeatureStructure sign, List<Integer> relations, List<Integer> origins) {}

  private final TokenisedSentence sentence;
  private final Forest forest;
  private final Syntax syntax;
  private final MrsLayout layout;
  private final Map<Integer, InputWord> words = new HashMap<>();
  private final IdentityHashMap<Tree, Optional<Built>> built = new IdentityHashMap<>();
  private long bytes;

  Unpacker(DelphinGrammar grammar, Lattice lattice, Forest forest) {
    this.sentence = TokenisedSentence.of(grammar, lattice);
    this.forest = forest;
    this.syntax = grammar.syntax;
    this.layout = grammar.semantics;
    if (forest.nodes() > 0 && !sentence.symbols().equals(forest.symbols())) {
      throw new KakariException("the forest was made with another grammar than " + grammar);
    }
    sentence.words().forEach(word -> words.put(word.index(), word));
  }

  /** Returns the forest. */
  public Forest forest() {
    return forest;
  }

  /** Counts the derivations that hold; returns nothing if there are too many to rebuild. */
  public OptionalLong readings() {
    return ReadingCounter.count(sentence, forest);
  }

  /** Returns the lexeme of an edge without daughters. */
  public EntryMatch lexeme(int edge) {
    return sentence.lexeme(forest.rule()[edge]);
  }

  /** Returns the sense that the user gave a node's first word, or the empty string. */
  public String givenSense(int node) {
    return InputWord.note(word(forest.first()[node]), "SENSE:");
  }

  List<InputWord> inputWords() {
    return sentence.words();
  }

  Word word(int latticeWord) {
    return Objects.requireNonNull(words.get(latticeWord)).word();
  }

  /** Returns the characters under a node. */
  public Mrs.Span span(int node) {
    return new Mrs.Span(
        Objects.requireNonNull(words.get(forest.first()[node])).span().begin(),
        Objects.requireNonNull(words.get(forest.last()[node])).span().end());
  }

  /** Tells whether a derivation of any node but the root unifies; a missing daughter does. */
  public boolean holds(@Nullable Tree tree) {
    if (tree != null && isPrefix(tree)) {
      return holds(tree.left()) && holds(tree.right());
    }
    return tree == null || build(tree) != null;
  }

  /** Returns a derivation's daughters as its rule has them, which may be more than two. */
  List<Tree> daughters(Tree tree) {
    Tree left = tree.left();
    if (left == null || !isPrefix(left)) {
      return tree.children();
    }
    List<Tree> daughters = new ArrayList<>(daughters(left));
    daughters.add(Objects.requireNonNull(tree.right()));
    return daughters;
  }

  private boolean isPrefix(Tree tree) {
    return forest.rule()[tree.edge()] == syntax.prefixSymbol();
  }

  /** Returns the root condition that a derivation of the forest's root meets, or null. */
  public @Nullable String root(Tree derivation) {
    Built top = build(derivation.children().get(0));
    int root = top == null ? -1 : syntax.phrasal.rootOf(sentence.unifier(), top.sign());
    return root < 0 ? null : syntax.rootNames.get(root);
  }

  /** Returns the sign of a derivation that holds. */
  public FeatureStructure sign(Tree derivation) {
    return top(derivation).sign();
  }

  /** Returns the MRS of a derivation that holds. */
  public Mrs mrs(Tree derivation) {
    Built top = top(derivation);
    return MrsExtractor.extract(
        layout, top.sign(), top.origins().stream().map(this::span).toList());
  }

  /** For each predication of {@link #mrs}, the forest node whose entry or rule contributed it. */
  public List<Integer> origins(Tree derivation) {
    return top(derivation).origins();
  }

  private Built top(Tree derivation) {
    Built top = build(derivation.children().get(0));
    if (top == null) {
      throw new KakariException("the derivation does not unify under " + sentence.grammar());
    }
    return top;
  }

  private @Nullable Built build(Tree tree) {
    Optional<Built> known = built.get(tree);
    if (known == null) {
      known = Optional.ofNullable(tree.left() == null ? leaf(tree) : phrase(tree));
      bytes += known.map(found -> Integer.BYTES * found.sign().size()).orElse(0);
      if (bytes > sentence.grammar().limits.bytes()) {
        built.clear();
        bytes = 0;
      }
      built.put(tree, known);
    }
    return known.orElse(null);
  }

  private @Nullable Built leaf(Tree tree) {
    FeatureStructure sign = sentence.sign(lexeme(tree.edge()));
    return sign == null ? null : trace(sign, Map.of(), tree.node());
  }

  private @Nullable Built phrase(Tree tree) {
    List<Built> daughters = new ArrayList<>();
    for (Tree child : daughters(tree)) {
      Built daughter = build(child);
      if (daughter == null) {
        return null;
      }
      daughters.add(daughter);
    }
    Rule rule = syntax.rules.get(forest.rule()[tree.edge()]);
    Unifier unifier = sentence.unifier();
    unifier.reset();
    int mother = unifier.add(rule.structure());
    int[] roots = new int[daughters.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = unifier.add(daughters.get(i).sign());
      if (!unifier.unify(mother + rule.daughter(i), roots[i])) {
        return null;
      }
    }
    FeatureStructure sign = unifier.copy(mother, syntax.wholeSigns());
    return sign == null ? null : trace(sign, inherited(daughters, roots), tree.node());
  }

  /** Follows the daughters' relations into the mother that was just copied. */
  private Map<Integer, Integer> inherited(List<Built> daughters, int[] roots) {
    Map<Integer, Integer> origins = new HashMap<>();
    for (int i = 0; i < roots.length; i++) {
      Built daughter = daughters.get(i);
      for (int k = 0; k < daughter.relations().size(); k++) {
        int relation = sentence.unifier().copied(roots[i] + daughter.relations().get(k));
        if (relation != NONE) {
          origins.putIfAbsent(relation, daughter.origins().get(k));
        }
      }
    }
    return origins;
  }

  private Built trace(FeatureStructure sign, Map<Integer, Integer> inherited, int node) {
    List<Integer> relations = layout.relations(sign);
    List<Integer> origins = new ArrayList<>(relations.size());
    relations.forEach(relation -> origins.add(inherited.getOrDefault(relation, node)));
    return new Built(sign, relations, origins);
  }
}
