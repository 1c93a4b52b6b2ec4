package org.kakari.grammar.lfg.solve;

import java.util.List;

/** The f-structure of a constituent, or of the daughters so far, with what it still waits for. */
public final class Structure {
  private final FNode root;
  private final List<Pending> pending;

  Structure(FNode root, List<Pending> pending) {
    this.root = root;
    this.pending = pending;
  }

  /** A structure of which nothing is known. */
  public static Structure blank() {
    return new Structure(new FNode(), List.of());
  }

  /** The outermost f-structure. */
  public FNode root() {
    return root.find();
  }

  List<Pending> pending() {
    return pending;
  }
}
