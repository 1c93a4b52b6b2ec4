package org.kakari.unify;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Avm;

/**
 * An immutable, acyclic, well-formed typed feature structure.
 *
 * <p>Nodes are ints, and two paths are coreferent when they lead to the same int. Nodes are stored
 * in depth-first order, so equivalent structures have equal arrays, and the hash code depends only
 * on the grammar's text: it is the same in every JVM.
 */
public final class FeatureStructure {
  /** The root node of every structure. */
  public static final int ROOT = 0;

  final int[] cells;
  private final Signature signature;
  private int hash;

  FeatureStructure(Signature signature, int[] cells) {
    this.signature = signature;
    this.cells = cells;
  }

  /** Returns the signature that the types and features belong to. */
  public Signature signature() {
    return signature;
  }

  /** Returns the number of ints stored, which is greater than every node. */
  public int size() {
    return cells.length;
  }

  /** Returns the type of a node. */
  public int type(int node) {
    return cells[node];
  }

  /** Tells whether a node, which may be missing, is a string. */
  public boolean isString(int node) {
    return node != NONE && cells[node] == signature.literalType;
  }

  /** Returns the string at a dotted path from the root, or an empty one if there is none. */
  public String string(String path) {
    return string(follow(ROOT, signature.path(path)));
  }

  /** Returns the string that a node is, or an empty one if it is missing or something else. */
  public String string(int node) {
    return isString(node) ? label(node) : "";
  }

  /** Tells whether a node is a regular expression. */
  public boolean isPattern(int node) {
    return cells[node] == signature.patternType;
  }

  /** Returns the text of a string or regular expression, and the type name of any other node. */
  public String label(int node) {
    return signature.isText(cells[node])
        ? Cells.text(cells, node)
        : signature.types().name(cells[node]);
  }

  /** Returns the features that have a value at a node, in ascending order. */
  public int[] features(int node) {
    int[] appropriate = signature.appropriate[cells[node]];
    int[] present = new int[appropriate.length];
    int count = 0;
    for (int i = 0; i < appropriate.length; i++) {
      if (cells[node + 1 + i] != Cells.ABSENT) {
        present[count++] = appropriate[i];
      }
    }
    return Arrays.copyOf(present, count);
  }

  /** Returns a feature's value, or {@link TypeHierarchy#NONE} if the node or the arc is missing. */
  public int child(int node, int feature) {
    return node == NONE ? NONE : Cells.child(signature, cells, node, feature);
  }

  /** Returns the node at the end of a path, or {@link TypeHierarchy#NONE}. */
  public int follow(int node, int[] path) {
    int reached = node;
    for (int feature : path) {
      reached = child(reached, feature);
    }
    return reached;
  }

  /** Returns the {@link #label} at a dotted path from the root, or null if there is no node. */
  public @Nullable String value(String path) {
    int node = follow(ROOT, signature.path(path));
    return node == NONE ? null : label(node);
  }

  /** Returns the elements of the FIRST/REST list at a node, as far as they are known. */
  public List<Integer> elements(int list) {
    return elements(list, NONE);
  }

  /** Returns the elements of a list that come before its tail {@code end}. */
  public List<Integer> elements(int list, int end) {
    int first = signature.feature("FIRST");
    int rest = signature.feature("REST");
    List<Integer> elements = new ArrayList<>();
    for (int cons = list; cons != end && child(cons, first) != NONE; cons = child(cons, rest)) {
      elements.add(child(cons, first));
    }
    return elements;
  }

  /** Tells whether every type, arc and coreference of this structure also holds in the other. */
  public boolean subsumes(FeatureStructure other) {
    int[] images = new int[cells.length];
    Arrays.fill(images, NONE);
    return subsumes(ROOT, other, ROOT, images);
  }

  private boolean subsumes(int node, FeatureStructure other, int image, int[] images) {
    if (images[node] != NONE) {
      return images[node] == image;
    }
    images[node] = image;
    if (!signature.types().subsumes(cells[node], other.cells[image])) {
      return false;
    }
    if (signature.isText(cells[node])) {
      return cells[node] == other.cells[image]
          ? Cells.sameText(cells, node, other.cells, image)
          : other.label(image).matches(label(node));
    }
    for (int feature : features(node)) {
      int value = other.child(image, feature);
      if (value == NONE || !subsumes(child(node, feature), other, value, images)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the structure as a matrix for display. */
  public Avm toAvm() {
    return new Display(this).avm();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeatureStructure that && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = Arrays.hashCode(cells);
      hash = known;
    }
    return known;
  }

  /** Returns the structure in TDL notation, on one line. */
  @Override
  public String toString() {
    return new Display(this).tdl();
  }
}
