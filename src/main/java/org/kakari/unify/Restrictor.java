package org.kakari.unify;

import java.util.Collection;

/** The features that a copy leaves out: some at the root only, some everywhere (Shieber 1985). */
public final class Restrictor {
  final boolean[] atRoot;
  final boolean[] everywhere;

  private Restrictor(boolean[] atRoot, boolean[] everywhere) {
    this.atRoot = atRoot;
    this.everywhere = everywhere;
  }

  /** Names the features to leave out. A name that the grammar lacks restricts nothing. */
  public static Restrictor of(
      Signature signature, Collection<String> atRoot, Collection<String> everywhere) {
    Restrictor restrictor =
        new Restrictor(
            new boolean[signature.featureCount()], new boolean[signature.featureCount()]);
    mark(signature, atRoot, restrictor.atRoot);
    mark(signature, everywhere, restrictor.atRoot);
    mark(signature, everywhere, restrictor.everywhere);
    return restrictor;
  }

  private static void mark(Signature signature, Collection<String> names, boolean[] marks) {
    for (String name : names) {
      int feature = signature.feature(name);
      if (feature != TypeHierarchy.NONE) {
        marks[feature] = true;
      }
    }
  }
}
