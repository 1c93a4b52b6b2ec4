package org.kakari.forest;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A bottom-up chart over a graph of tokens, for one sentence.
 *
 * <p>Signs are numbers that the grammar gives out. Items with the same first token, last token and
 * sign are packed into one forest node. The order of nodes and edges follows the order of tokens
 * and of the grammar's results, never the signs' numbers, so it is the same in every run.
 */
public final class Chart {
  private static final int SCANNED_CELL = 8;

  /** A grammar's rules. Results are pairs, a rule's symbol and then the mother's sign. */
  public interface Rules {
    /** The unary rules that apply to a sign. */
    int[] unary(int sign);

    /** The binary rules that apply to two signs. */
    int[] binary(int left, int right);

    /** Whether a sign may stand for a whole sentence. */
    boolean isRoot(int sign);

    /** The forest's label for a sign, which must mean the same in any JVM. */
    int label(int sign);
  }

  /** Prunes each cell by its items' best inside scores. */
  public interface Beam {
    /** The score of a node given to {@link Chart#add}. */
    double lexical(int node);

    /** The score of one rule application, by the builder's nodes; {@code right} may be none. */
    double edge(int rule, int parent, int left, int right);

    /** The most items that a cell keeps. */
    int width();

    /** How far below a cell's best score an item may be. */
    double threshold();
  }

  private final Rules rules;
  private final Tokens tokens;
  private final ForestBuilder builder;
  private final int size;
  private final IntArrayList lexical = new IntArrayList(64);
  private final int[] newestLexical;
  private final int[] cellStart;
  private final int[] cellEnd;
  private int[] signs = new int[64];
  private int[] nodes = new int[64];
  private int items;
  private final DoubleArrayList inside = new DoubleArrayList(0);
  private @Nullable Int2IntOpenHashMap index;
  private @Nullable Beam beam;

  /** The first item of the cell that is being filled, and the range of its lexical items. */
  private int open;

  private int firstLexical;
  private int lexicalEnd;

  /** Starts an empty chart that writes to the builder. */
  public Chart(Rules rules, Tokens tokens, ForestBuilder builder) {
    this.rules = rules;
    this.tokens = tokens;
    this.builder = builder;
    this.size = tokens.size();
    this.newestLexical = new int[size];
    this.cellStart = new int[size * size];
    this.cellEnd = new int[size * size];
    Arrays.fill(newestLexical, -1);
  }

  /** Prunes with a beam. */
  public void setBeam(Beam newBeam) {
    beam = newBeam;
  }

  /** Enters a node of the builder as an item. It keeps its own node, packed with nothing. */
  public void add(int firstToken, int lastToken, int sign, int node) {
    int entry = lexical.size();
    lexical.add(newestLexical[lastToken]);
    lexical.add(firstToken);
    lexical.add(sign);
    lexical.add(node);
    newestLexical[lastToken] = entry;
  }

  /** Applies the rules, and says whether it finished before the forest passed the edge limit. */
  public boolean fill(int edgeLimit) {
    boolean within = true;
    for (int last = 0; last < size; last++) {
      for (int first = last; first >= 0; first--) {
        open = items;
        lexicalEnd = 0;
        index = null;
        // Past the limit, lexical items still enter, so that fragments can cover the sentence.
        within = within && combine(first, last, edgeLimit);
        enterLexical(first, last);
        for (int item = open; within && item < items; item++) {
          apply(rules.unary(signs[item]), item, -1);
          within = builder.edges() <= edgeLimit;
        }
        if (beam != null && items > open + 1) {
          prune(beam);
        }
        cellStart[first * size + last] = open;
        cellEnd[first * size + last] = items;
      }
    }
    return within;
  }

  private void enterLexical(int first, int last) {
    firstLexical = items;
    for (int entry = newestLexical[last]; entry >= 0; entry = lexical.getInt(entry)) {
      if (lexical.getInt(entry + 1) == first) {
        int node = lexical.getInt(entry + 3);
        enter(lexical.getInt(entry + 2), node, beam == null ? 0 : beam.lexical(node));
      }
    }
    lexicalEnd = items;
  }

  private int enter(int sign, int node, double score) {
    if (items == signs.length) {
      signs = Arrays.copyOf(signs, 2 * items);
      nodes = Arrays.copyOf(nodes, 2 * items);
    }
    signs[items] = sign;
    nodes[items] = node;
    if (beam != null) {
      inside.add(score);
    }
    return items++;
  }

  private boolean combine(int first, int last, int edgeLimit) {
    for (int split = first + 1; split <= last; split++) {
      int rightStart = cellStart[split * size + last];
      int rightEnd = cellEnd[split * size + last];
      if (rightStart == rightEnd) {
        continue;
      }
      for (int before : tokens.predecessors()[split]) {
        int leftEnd = cellEnd[first * size + before];
        for (int left = cellStart[first * size + before]; left < leftEnd; left++) {
          for (int right = rightStart; right < rightEnd; right++) {
            apply(rules.binary(signs[left], signs[right]), left, right);
          }
          if (builder.edges() > edgeLimit) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void apply(int[] results, int left, int right) {
    int leftNode = nodes[left];
    int rightNode = right < 0 ? Forest.NONE : nodes[right];
    for (int i = 0; i < results.length; i += 2) {
      int item = find(results[i + 1]);
      if (item < 0) {
        item = make(results[i + 1], leftNode, right < 0 ? leftNode : rightNode);
      }
      builder.edge(nodes[item], results[i], leftNode, rightNode);
      if (beam != null) {
        double score =
            beam.edge(results[i], nodes[item], leftNode, rightNode)
                + inside.getDouble(left)
                + (right < 0 ? 0 : inside.getDouble(right));
        inside.set(item, Math.max(inside.getDouble(item), score));
      }
    }
  }

  /** The open cell's item that packs this sign, or -1. */
  private int find(int sign) {
    if (index != null) {
      return index.getOrDefault(sign, -1);
    }
    for (int item = open; item < items; item++) {
      if (signs[item] == sign && packs(item)) {
        return item;
      }
    }
    return -1;
  }

  private boolean packs(int item) {
    return item >= lexicalEnd || item < firstLexical;
  }

  private int make(int sign, int firstDaughter, int lastDaughter) {
    int node =
        builder.node(builder.first(firstDaughter), builder.last(lastDaughter), rules.label(sign));
    int item = enter(sign, node, Double.NEGATIVE_INFINITY);
    if (index != null) {
      index.put(sign, item);
    } else if (item - open >= SCANNED_CELL) {
      index = new Int2IntOpenHashMap();
      for (int i = open; i <= item; i++) {
        if (packs(i)) {
          index.put(signs[i], i);
        }
      }
    }
    return item;
  }

  private void prune(Beam limits) {
    double[] sorted = Arrays.copyOfRange(inside.elements(), open, items);
    Arrays.sort(sorted);
    double floor =
        Math.max(
            sorted[sorted.length - 1] - limits.threshold(),
            sorted[Math.max(0, sorted.length - limits.width())]);
    int kept = open;
    for (int item = open; item < items; item++) {
      if (inside.getDouble(item) >= floor) {
        signs[kept] = signs[item];
        nodes[kept] = nodes[item];
        inside.set(kept++, inside.getDouble(item));
      }
    }
    items = kept;
    inside.size(kept);
  }

  /** The nodes that span the sentence and meet the root condition. */
  public IntList roots() {
    IntList roots = new IntArrayList();
    BitSet initial = tokens.initial();
    BitSet terminal = tokens.terminal();
    for (int first = initial.nextSetBit(0); first >= 0; first = initial.nextSetBit(first + 1)) {
      for (int last = terminal.nextSetBit(first); last >= 0; last = terminal.nextSetBit(last + 1)) {
        int cell = first * size + last;
        for (int item = cellStart[cell]; item < cellEnd[cell]; item++) {
          if (rules.isRoot(signs[item])) {
            roots.add(nodes[item]);
          }
        }
      }
    }
    return roots;
  }

  /** Nodes for every cover of the sentence by the fewest items whose signs qualify. */
  public IntList fragments(IntPredicate qualifies) {
    Fragments fragments = new Fragments(tokens, builder);
    for (int last = 0; last < size; last++) {
      for (int first = 0; first <= last; first++) {
        int cell = first * size + last;
        for (int item = cellStart[cell]; item < cellEnd[cell]; item++) {
          if (qualifies.test(signs[item])) {
            fragments.offer(first, last, nodes[item]);
          }
        }
      }
    }
    return fragments.covers();
  }
}
