package org.kakari.forest.dependency;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.lattice.Lattice;

/** Reads the words and dependencies off a dependency grammar's derivation. */
final class DerivationReader {
  private final DependencyGrammar grammar;
  private final Lattice lattice;
  private final Forest forest;
  private final List<Word> words;
  private final IntArrayList path;
  private final List<Chunk> units = new ArrayList<>();
  private final BitSet inner = new BitSet();

  private DerivationReader(DependencyGrammar grammar, Lattice lattice, Forest forest) {
    this.grammar = grammar;
    this.lattice = lattice;
    this.forest = forest;
    this.words = new ArrayList<>(lattice.size());
    this.path = new IntArrayList(lattice.size());
  }

  static Reading of(
      DependencyGrammar grammar,
      Lattice lattice,
      Forest forest,
      Tree derivation,
      @Nullable DeepStructure deep) {
    DerivationReader found = new DerivationReader(grammar, lattice, forest);
    found.visit(derivation);
    int[] path = found.path.toIntArray();
    return grammar.level() == Level.BUNSETSU
        ? new Reading(found.words, path, found.units, true, List.of(), null, deep)
        : new Reading(found.words, path, found.bunsetsu(), true, found.units, null, deep);
  }

  /** Adds a subtree's words and units. Its head is the last of them. */
  private void visit(Tree tree) {
    int from = words.size();
    Tree left = tree.left();
    Tree right = tree.right();
    if (left == null) {
      path.add(forest.last()[tree.node()]);
      words.add(lattice.word(path.topInt()));
    } else {
      visit(left);
    }
    int dependent = units.size() - 1;
    if (right != null) {
      visit(right);
    }
    Role role = grammar.role(forest, tree.edge());
    if (role.isArc()) {
      Chunk unit = units.get(dependent);
      units.set(dependent, new Chunk(unit.from(), unit.to(), units.size() - 1, role.label()));
    } else if (role.isUnit()) {
      inner.set(units.size(), role == Role.INNER_UNIT);
      units.add(new Chunk(from, words.size(), -1, Label.D));
    }
  }

  /** A bunsetsu depends as its last base phrase does. */
  private List<Chunk> bunsetsu() {
    int[] bunsetsuOf = new int[units.size()];
    for (int i = 1; i < bunsetsuOf.length; i++) {
      bunsetsuOf[i] = bunsetsuOf[i - 1] + (inner.get(i - 1) ? 0 : 1);
    }
    List<Chunk> bunsetsu = new ArrayList<>();
    for (int i = 0, from = 0; i < bunsetsuOf.length; i++) {
      Chunk phrase = units.get(i);
      if (i + 1 == bunsetsuOf.length || bunsetsuOf[i + 1] != bunsetsuOf[i]) {
        int above = phrase.head() < 0 ? -1 : bunsetsuOf[phrase.head()];
        bunsetsu.add(new Chunk(from, phrase.to(), above, phrase.label()));
        from = phrase.to();
      }
    }
    return bunsetsu;
  }
}
