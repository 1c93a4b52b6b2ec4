package org.kakari.grammar.delphin.select;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.parse.Unpacker;
import org.kakari.grammar.delphin.select.Part.Leaf;
import org.kakari.learn.Keys;

/**
 * Finds the parts of derivation trees. Each part belongs to the lowest edge that sees all of it, so
 * a bottom-up search can score trees as it builds them.
 */
final class SyntacticParts {
  private static final int MAX_ANCESTORS = 3;
  private static final int LENGTH_BINS = 4;

  private final Forest forest;
  private final long[] labels;
  private final @Nullable Leaf[] leaves;

  SyntacticParts(Unpacker unpacker) {
    this.forest = unpacker.forest();
    this.labels = new long[forest.edges()];
    this.leaves = new Leaf[forest.edges()];
    for (int edge = 0; edge < labels.length; edge++) {
      labels[edge] = Keys.of(forest.symbol(edge));
      if (forest.left()[edge] == Forest.NONE) {
        EntryMatch lexeme = unpacker.lexeme(edge);
        long type = Keys.of(lexeme.entry().type());
        leaves[edge] = new Leaf(type, labels[edge], Keys.of(lexeme.form()));
        labels[edge] = type;
      }
    }
  }

  /** Passes on all the parts of a tree. */
  void ofTree(Tree tree, Consumer<Part> parts) {
    ofEdge(tree.edge(), tree.left(), tree.right(), parts);
    for (Tree child : tree.children()) {
      ofTree(child, parts);
    }
  }

  /** Passes on the parts that an edge adds to its daughters'. */
  void ofEdge(int edge, @Nullable Tree left, @Nullable Tree right, Consumer<Part> parts) {
    if (left == null) {
      parts.accept(Objects.requireNonNull(leaves[edge]));
      return;
    }
    localTrees(0, labels[edge], left, right, parts);
    if (forest.rule()[edge] == Forest.ROOT) {
      parts.accept(new Part.Bigram(Part.NOTHING, first(left)));
    } else if (right == null) {
      parts.accept(new Part.Attachment(labels[edge], last(left), first(left), length(left)));
    } else {
      parts.accept(new Part.Bigram(last(left).type(), first(right)));
      int sizes = (1 + length(right)) * LENGTH_BINS + length(left);
      parts.accept(new Part.Attachment(labels[edge], last(left), core(right), sizes));
    }
  }

  private void localTrees(
      int depth, long context, Tree left, @Nullable Tree right, Consumer<Part> parts) {
    long rightLabel = right == null ? Part.NOTHING : labels[right.edge()];
    parts.accept(new Part.LocalTree(depth, context, labels[left.edge()], rightLabel));
    if (depth < MAX_ANCESTORS) {
      descend(depth + 1, context, left, parts);
      descend(depth + 1, context, right, parts);
    }
  }

  private void descend(int depth, long above, @Nullable Tree tree, Consumer<Part> parts) {
    Tree left = tree == null ? null : tree.left();
    if (tree != null && left != null) {
      localTrees(depth, Keys.of(above, labels[tree.edge()]), left, tree.right(), parts);
    }
  }

  private Leaf first(Tree tree) {
    Tree left = tree.left();
    return left == null ? Objects.requireNonNull(leaves[tree.edge()]) : first(left);
  }

  private Leaf last(Tree tree) {
    Tree next = tree.right() == null ? tree.left() : tree.right();
    return next == null ? first(tree) : last(next);
  }

  /** In a head-final phrase, the left word of the lowest pair on the right edge: often the verb. */
  private Leaf core(Tree tree) {
    Leaf core = first(tree);
    for (Tree at = tree; at != null; at = at.right() == null ? at.left() : at.right()) {
      Tree left = at.left();
      core = left != null && at.right() != null ? last(left) : core;
    }
    return core;
  }

  /** One word, two, up to five, or more. */
  private int length(Tree tree) {
    int more = forest.last()[tree.node()] - forest.first()[tree.node()];
    return more < 2 ? more : more < 5 ? 2 : 3;
  }
}
