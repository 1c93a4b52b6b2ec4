package org.kakari.unify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.KakariException;

/**
 * Completes a hierarchy to a meet semilattice. A type is coded as the set of declared types at or
 * below it, and the codes are closed under intersection.
 */
final class GlbClosure {
  private final List<String> names;
  private final Set<String> declaredNames;
  private final List<BitSet> codes = new ArrayList<>();
  private final int declared;

  /** Types with several children and a multiple inheritor below them; no others need a bound. */
  private final List<BitSet> forks = new ArrayList<>();

  GlbClosure(List<String> names, List<int[]> parents) {
    this.names = new ArrayList<>(names);
    this.declaredNames = new HashSet<>(names);
    this.declared = names.size();
    for (int type = 0; type < declared; type++) {
      addCode(new BitSet());
    }
    BitSet joins = new BitSet();
    int[] children = new int[declared];
    for (int type = declared - 1; type >= 0; type--) {
      BitSet code = codes.get(type);
      code.set(type);
      if (children[type] > 1 && code.intersects(joins)) {
        forks.add(code);
      }
      joins.set(type, parents.get(type).length > 1);
      for (int parent : parents.get(type)) {
        codes.get(parent).or(code);
        children[parent]++;
      }
    }
  }

  TypeHierarchy hierarchy() {
    addIntersections();
    List<Integer> order = new ArrayList<>();
    int[] sizes = new int[codes.size()];
    for (int type = 0; type < codes.size(); type++) {
      order.add(type);
      sizes[type] = codes.get(type).cardinality();
    }
    order.sort(Comparator.comparingInt(type -> -sizes[type]));
    int[] numbers = new int[order.size()];
    List<String> orderedNames = new ArrayList<>();
    for (int type : order) {
      numbers[type] = orderedNames.size();
      orderedNames.add(names.get(type));
    }
    BitSet[] subtypes = new BitSet[order.size()];
    for (int type : order) {
      subtypes[numbers[type]] = subtypes(codes.get(type), numbers);
    }
    return new TypeHierarchy(orderedNames, subtypes);
  }

  /** Every intersection of codes is reached by adding one declared type at a time. */
  private void addIntersections() {
    Set<BitSet> known = new HashSet<>(codes);
    int declaredForks = forks.size();
    BitSet common = new BitSet();
    for (int later = 0; later < forks.size(); later++) {
      BitSet code = forks.get(later);
      for (int earlier = 0; earlier < Math.min(later, declaredForks); earlier++) {
        if (code.intersects(forks.get(earlier))) {
          common.clear();
          common.or(code);
          common.and(forks.get(earlier));
          if (!known.contains(common)) {
            known.add(addType(common));
          }
        }
      }
    }
  }

  private BitSet addType(BitSet members) {
    BitSet code = new BitSet();
    code.or(members);
    addCode(code);
    forks.add(code);
    String name = "glbtype" + (codes.size() - declared);
    while (declaredNames.contains(name)) {
      name += "*";
    }
    names.add(name);
    return code;
  }

  private void addCode(BitSet code) {
    if (codes.size() == TypeHierarchy.MAX_TYPES) {
      throw new KakariException(
          "the grammar has more than %d types, counting their greatest lower bounds"
              .formatted(TypeHierarchy.MAX_TYPES));
    }
    codes.add(code);
  }

  private BitSet subtypes(BitSet code, int[] numbers) {
    BitSet subtypes = new BitSet();
    for (int type = code.nextSetBit(0); type >= 0; type = code.nextSetBit(type + 1)) {
      subtypes.set(numbers[type]);
    }
    if (subtypes.cardinality() > 1) {
      for (int added = declared; added < codes.size(); added++) {
        if (contains(code, codes.get(added))) {
          subtypes.set(numbers[added]);
        }
      }
    }
    return subtypes;
  }

  private static boolean contains(BitSet whole, BitSet part) {
    for (int type = part.nextSetBit(0); type >= 0; type = part.nextSetBit(type + 1)) {
      if (!whole.get(type)) {
        return false;
      }
    }
    return true;
  }
}
