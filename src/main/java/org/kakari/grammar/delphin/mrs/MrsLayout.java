package org.kakari.grammar.delphin.mrs;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.TypeHierarchy;

/**
 * Where a grammar keeps its semantics. Paths start at the root of a sign.
 *
 * @param icons null if individual constraints are not read
 * @param deletedRoles the features of a relation that are not shown
 * @param inventTop whether the top is a new handle that outscopes the grammar's LTOP
 */
@SuppressWarnings("ArrayRecordComponent")
public record MrsLayout(
    int[] hook,
    int[] rels,
    int[] hcons,
    int @Nullable [] icons,
    String iconsLeft,
    String iconsRight,
    Set<String> deletedRoles,
    boolean inventTop,
    Vpm vpm) {

  /** Returns the nodes of a sign's relations. */
  public List<Integer> relations(FeatureStructure sign) {
    return elements(sign, rels);
  }

  /** Returns the elements of a list, up to the LAST beside it if it is in a difference list. */
  static List<Integer> elements(FeatureStructure sign, int[] path) {
    int wrapper = TypeHierarchy.NONE;
    int list = FeatureStructure.ROOT;
    for (int feature : path) {
      wrapper = list;
      list = sign.child(list, feature);
    }
    return sign.elements(list, sign.child(wrapper, sign.signature().feature("LAST")));
  }
}
