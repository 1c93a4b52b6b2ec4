package org.kakari.grammar.lfg.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The choices that a backtracking search has made so far, each of which it can take back. */
final class Branches {
  /** Each independent disjunction doubles the branches of a description. */
  private static final int MOST_TRIED = 100_000;

  private final TrailUnifier unifier;
  private final @Nullable IntList script;
  private final IntArrayList choices = new IntArrayList();
  private int tried;

  /** With a script, takes only the branches that an earlier solution took. */
  Branches(TrailUnifier unifier, @Nullable IntList script) {
    this.unifier = unifier;
    this.script = script;
  }

  IntList choices() {
    return choices;
  }

  /** Tries one branch, and undoes its unifications unless it stops the search. */
  boolean attempt(int choice, BooleanSupplier branch) {
    if (script != null
        && (choices.size() >= script.size() || script.getInt(choices.size()) != choice)) {
      return false;
    }
    if (++tried > MOST_TRIED) {
      throw new Overwork();
    }
    TrailUnifier.Checkpoint point = unifier.checkpoint();
    choices.add(choice);
    if (branch.getAsBoolean()) {
      return true;
    }
    choices.popInt();
    unifier.undo(point);
    return false;
  }

  /** Goes on with one more item in a list, and takes it out again unless the search stops. */
  static <T> boolean with(List<T> list, T item, BooleanSupplier next) {
    list.add(item);
    if (next.getAsBoolean()) {
      return true;
    }
    list.remove(list.size() - 1);
    return false;
  }
}
