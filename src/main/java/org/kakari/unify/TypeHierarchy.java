package org.kakari.unify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * A partial order of types in which every compatible pair has one greatest lower bound.
 *
 * <p>Types are numbered so that each comes after its supertypes. The greatest lower bound of two
 * types is therefore the first of their common subtypes.
 */
public final class TypeHierarchy {
  /** The most general type. */
  public static final int TOP = 0;

  /** Stands for an unknown type or feature, a missing node, or an inconsistent pair of types. */
  public static final int NONE = -1;

  /** Keeps a remembered bound in a {@code char}, where 0 means "not computed yet". */
  private static final int BIAS = 2;

  static final int MAX_TYPES = Character.MAX_VALUE - BIAS;

  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet[] subtypes;

  /** Filled without locks: racing threads can only write the same values. */
  private final char[][] bounds;

  TypeHierarchy(List<String> names, BitSet[] subtypes) {

    this.names = List.copyOf(names);
    this.subtypes = subtypes;
    this.bounds = new char[names.size()][];
    for (int type = 0; type < names.size(); type++) {
      numbers.put(names.get(type), type);
    }
  }

  /**
   * Orders the declared types, and adds those that greatest lower bounds need.
   *
   * @param names the top type first, and every other type after its parents
   * @param parents for each type, the positions of its parents in {@code names}
   */
  public static TypeHierarchy close(List<String> names, List<int[]> parents) {
    return new GlbClosure(names, parents).hierarchy();
  }

  /** Returns the number of types. */
  public int size() {
    return subtypes.length;
  }

  /** Returns the name of a type. */
  public String name(int type) {
    return names.get(type);
  }

  /** Returns the type of that exact name, or {@link #NONE}. */
  public int type(String name) {
    return numbers.getOrDefault(name, NONE);
  }

  /** Tells whether {@code specific} is {@code general} or one of its subtypes. */
  public boolean subsumes(int general, int specific) {
    return subtypes[general].get(specific);
  }

  /** Returns the greatest lower bound of two types, or {@link #NONE}. */
  int glb(int first, int second) {
    char[] row = bounds[first];
    if (row != null && row[second] != 0) {
      return row[second] - BIAS;
    }
    return computeGlb(first, second);
  }

  private int computeGlb(int first, int second) {
    BitSet common = (BitSet) subtypes[first].clone();
    common.and(subtypes[second]);
    int bound = common.nextSetBit(0);
    char[] row = bounds[first];
    if (row == null) {
      row = new char[size()];
      bounds[first] = row;
    }
    row[second] = (char) (bound + BIAS);
    return bound;
  }

  /** Returns the immediate supertypes of a type. */
  public List<Integer> parents(int type) {
    List<Integer> parents = new ArrayList<>();
    for (int candidate = type - 1; candidate >= 0; candidate--) {
      if (subsumes(candidate, type) && !subsumesAny(candidate, parents)) {
        parents.add(candidate);
      }
    }
    return parents;
  }

  private boolean subsumesAny(int general, List<Integer> types) {
    for (int type : types) {
      if (subsumes(general, type)) {
        return true;
      }
    }
    return false;
  }

  BitSet subtypes(int type) {
    return subtypes[type];
  }

  void write(ModelOutput out) throws IOException {
    out.writeStrings(names);
    for (int type = 0; type < size(); type++) {
      out.writeInts(subtypes[type].stream().toArray());
    }
  }

  static TypeHierarchy read(ModelInput in) throws IOException {
    List<String> names = in.readStrings();
    BitSet[] subtypes = new BitSet[names.size()];
    for (int type = 0; type < subtypes.length; type++) {
      subtypes[type] = new BitSet();
      for (int subtype : in.readInts()) {
        subtypes[type].set(subtype);
      }
    }
    return new TypeHierarchy(names, subtypes);
  }
}
