package org.kakari.unify;

import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A quasi-destructive unifier: one worker's scratch space, reused from one unification to the next.
 *
 * <p>Structures are {@linkplain #add added} by a block copy, merged in place with forwarding
 * pointers, and {@linkplain #copy copied} out only on success, so the inputs are never touched.
 * When two types meet in a third, its constraint is unified in, which keeps results well-formed.
 * After a failure the scratch space is inconsistent until {@link #reset}.
 */
public final class Unifier {
  /** Recursive type constraints unfold for ever on a cyclic list; so deep a descent is a cycle. */
  private static final int MAX_DEPTH = 2500;

  private static final int INITIAL_CELLS = 1 << 10;

  private final Signature signature;
  private final TypeHierarchy types;
  private final Restrictor keepAll;
  private final Copier copier;
  private final Map<String, Pattern> patterns = new HashMap<>();

  /** Nodes as {@link Cells} lays them out; a merged node has {@code ~target} for its type. */
  private int[] heap = new int[INITIAL_CELLS];

  private int used;
  private int clashing = NONE;
  private int clashingOther = NONE;

  /** Creates empty scratch space. */
  public Unifier(Signature signature) {
    this.signature = signature;
    this.types = signature.types();
    this.keepAll = Restrictor.of(signature, List.of(), List.of());
    this.copier = new Copier(signature);
  }

  /** Returns the unification of two structures, or null if there is none. */
  public @Nullable FeatureStructure unify(FeatureStructure first, FeatureStructure second) {
    return unify(first, new int[0], second);
  }

  /** Returns {@code whole} with {@code part} unified in at a path, or null on failure. */
  public @Nullable FeatureStructure unify(
      FeatureStructure whole, int[] path, FeatureStructure part) {
    reset();
    int root = add(whole);
    int target = descend(root, path);
    return target != NONE && unify(target, add(part)) ? copy(root) : null;
  }

  /** Merges two nodes of the scratch space, and tells whether they were compatible. */
  public boolean unify(int first, int second) {
    return merge(first, second, 0);
  }

  /** Forgets all nodes. */
  public void reset() {
    used = 0;
  }

  /** Adds a structure and returns its root. Its node {@code n} becomes {@code root + n}. */
  public int add(FeatureStructure structure) {
    return append(structure.cells);
  }

  /** Adds a string and returns its node. */
  public int addString(String text) {
    return append(Cells.encode(signature.literalType, text));
  }

  /** Adds a regular expression, which unifies with the strings that it matches in full. */
  public int addPattern(String regex) {
    return append(Cells.encode(signature.patternType, regex));
  }

  /** Adds a node without arcs or constraint, from which the type's constraint can be built. */
  public int addBare(int type) {
    int[] cells = new int[1 + signature.appropriate[type].length];
    cells[0] = type;
    return append(cells);
  }

  /** Narrows a node to a type, and tells whether that was possible. */
  public boolean constrain(int node, int type) {
    return types.subsumes(type, type(node)) || unify(node, add(signature.constraint(type)));
  }

  /** Returns a feature's value, narrowing the node so that it bears the feature, or else NONE. */
  public int descend(int node, int feature) {
    if (!constrain(node, signature.introducer(feature))) {
      return NONE;
    }
    int slot = Cells.slot(signature, heap, resolve(heap, node), feature);
    if (heap[slot] == Cells.ABSENT) {
      int value = addBare(TypeHierarchy.TOP);
      heap[slot] = value - slot;
    }
    return slot + heap[slot];
  }

  /** Descends along a whole path; returns NONE if a node cannot bear its feature. */
  public int descend(int node, int[] path) {
    int reached = node;
    for (int i = 0; i < path.length && reached != NONE; i++) {
      reached = descend(reached, path[i]);
    }
    return reached;
  }

  /** Returns a feature's value without changing anything, or NONE. */
  public int child(int node, int feature) {
    return node == NONE ? NONE : Cells.child(signature, heap, resolve(heap, node), feature);
  }

  /** Returns the present type of a node. */
  public int type(int node) {
    return heap[resolve(heap, node)];
  }

  /** Returns the string that a node now is, or null if it is something else. */
  public @Nullable String string(int node) {
    return type(node) == signature.literalType ? Cells.text(heap, resolve(heap, node)) : null;
  }

  int textHash(int node) {
    return Cells.textHash(heap, resolve(heap, node));
  }

  /** Returns the structure under a node, or null if it is cyclic. */
  public @Nullable FeatureStructure copy(int node) {
    return copy(node, keepAll);
  }

  /** Returns the restricted structure under a node, or null if what is kept is cyclic. */
  public @Nullable FeatureStructure copy(int node, Restrictor restrictor) {
    return copier.copy(heap, used, node, restrictor);
  }

  /** Returns the node that a node became in the latest successful copy, or else NONE. */
  public int copied(int node) {
    return copier.copied(node);
  }

  /** Puts a string in the place of a node, whatever that was. Chart mapping rewrites this way. */
  public void overwrite(int node, String text) {
    int replacement = addString(text);
    heap[resolve(heap, node)] = ~replacement;
  }

  /** Describes why the last unification failed, for an error message. */
  public String clash() {
    return clashing == NONE
        ? "the structure is cyclic"
        : label(clashing) + " is incompatible with " + label(clashingOther);
  }

  private String label(int node) {
    return signature.isText(type(node))
        ? '"' + Cells.text(heap, resolve(heap, node)) + '"'
        : types.name(type(node));
  }

  static int resolve(int[] heap, int node) {
    int current = node;
    while (heap[current] < 0) {
      current = ~heap[current];
    }
    return current;
  }

  private int append(int[] cells) {
    int start = used;
    used += cells.length;
    if (used > heap.length) {
      heap = Arrays.copyOf(heap, used * 2);
    }
    System.arraycopy(cells, 0, heap, start, cells.length);
    return start;
  }

  private boolean merge(int firstNode, int secondNode, int depth) {
    int first = resolve(heap, firstNode);
    int second = resolve(heap, secondNode);
    if (first == second) {
      return true;
    }
    int firstType = heap[first];
    int secondType = heap[second];
    int type = firstType == secondType ? firstType : types.glb(firstType, secondType);
    if (type == firstType) {
      return absorb(first, second, depth);
    }
    if (type == secondType) {
      return absorb(second, first, depth);
    }
    if (type == NONE) {
      return fail(first, second);
    }
    int met = add(signature.constraint(type));
    return absorb(met, first, depth) && merge(met, second, depth + 1);
  }

  /** Forwards a node to one whose type is at least as specific, and so has all its features. */
  private boolean absorb(int specific, int general, int depth) {
    int generalType = heap[general];
    if (signature.isText(generalType) && !textAgrees(specific, general)) {
      return fail(specific, general);
    }
    if (depth > MAX_DEPTH) {
      return fail(NONE, NONE);
    }
    int[] offered = signature.appropriate[generalType];
    int[] borne = signature.appropriate[heap[specific]];
    heap[general] = ~specific;
    int position = 0;
    for (int i = 0; i < offered.length; i++) {
      while (borne[position] != offered[i]) {
        position++;
      }
      int from = general + 1 + i;
      int into = specific + 1 + position++;
      if (heap[from] == Cells.ABSENT) {
        continue;
      }
      if (heap[into] == Cells.ABSENT) {
        heap[into] = from + heap[from] - into;
      } else if (!merge(into + heap[into], from + heap[from], depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean textAgrees(int specific, int general) {
    if (heap[specific] == heap[general]) {
      return Cells.sameText(heap, specific, heap, general);
    }
    Pattern pattern = patterns.computeIfAbsent(Cells.text(heap, general), Pattern::compile);
    return pattern.matcher(Cells.text(heap, specific)).matches();
  }

  private boolean fail(int first, int second) {
    clashing = first;
    clashingOther = second;
    return false;
  }
}
