package org.kakari.grammar.treebank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.japanese.Marker;

/** A node of a binarised treebank tree, before any sign is known. */
sealed interface BinaryNode {
  /** A word, by its position in its bunsetsu. */
  record Leaf(TypedBunsetsu bunsetsu, int position) implements BinaryNode {}

  /** A schema over its daughters, with the case of the first if that is an argument. */
  record Branch(Schema schema, @Nullable Marker marked, List<BinaryNode> daughters)
      implements BinaryNode {}

  /** A bunsetsu: its words joined from the left, and promoted to a phrase. */
  static BinaryNode of(TypedBunsetsu bunsetsu) {
    BinaryNode chunk = new Leaf(bunsetsu, 0);
    for (int i = 1; i < bunsetsu.size(); i++) {
      chunk = new Branch(bunsetsu.types[i].schema(), null, List.of(chunk, new Leaf(bunsetsu, i)));
    }
    return new Branch(Schema.PROMOTION, null, List.of(chunk));
  }
}
