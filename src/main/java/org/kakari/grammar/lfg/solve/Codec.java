package org.kakari.grammar.lfg.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.State;

/** Gives each distinct packed structure a number, and turns a number back into nodes. */
final class Codec {
  /** The number of the structure of which nothing is known. */
  static final int BLANK = 0;

  // A structure is a list of instructions of four numbers each, and then its root.
  private static final int WIDTH = 4;
  private static final int NODE = 0;
  private static final int VALUE = 1;
  private static final int ARC = 2;
  private static final int MEMBER = 3;
  private static final int CHECK = 4;
  private static final int SUSPENSION = 5;

  private final Pool<Value> values = new Pool<>();
  private final Pool<String> attributes = new Pool<>();
  private final Pool<Pending.Test> tests = new Pool<>();
  private final Pool<State.Arc<EquationTerm.Step>> steps = new Pool<>();
  private final Pool<IntArrayList> structures = new Pool<>();
  private final IntArrayList code = new IntArrayList();
  private final List<int[]> checks = new ArrayList<>();

  private long stored;

  Codec() {
    node(0, false, false);
    finish(0);
  }

  /** A reference to a symbol, which needs no identity. */
  int symbol(Value value) {
    return ~values.number(value);
  }

  void node(int node, boolean sealed, boolean template) {
    emit(NODE, node, sealed ? 1 : 0, template ? 1 : 0);
  }

  void value(int node, Value value) {
    emit(VALUE, node, values.number(value), 0);
  }

  void arc(int node, String attribute, int value) {
    emit(ARC, node, attributes.number(attribute), value);
  }

  void member(int set, int member) {
    emit(MEMBER, set, 0, member);
  }

  void check(Pending.Test test, int anchor, int other) {
    checks.add(new int[] {anchor, tests.number(test), other});
  }

  void suspension(State.Arc<EquationTerm.Step> step, int anchor, int value) {
    emit(SUSPENSION, anchor, steps.number(step), value);
  }

  private void emit(int instruction, int a, int b, int c) {
    code.add(instruction);
    code.add(a);
    code.add(b);
    code.add(c);
  }

  /** The number of the structure that was written since the last one. */
  int finish(int root) {
    // The order of checks means nothing, so it must not tell structures apart.
    checks.sort(Arrays::compare);
    checks.forEach(check -> emit(CHECK, check[0], check[1], check[2]));
    code.add(root);
    int known = structures.items.size();
    int number = structures.number(code.clone());
    stored += number == known ? code.size() : 0;
    checks.clear();
    code.clear();
    return number;
  }

  /** A measure of the memory in use, in which a small structure counts about four. */
  int size() {
    return 3 * structures.items.size() + (int) (stored / 32);
  }

  /** How many numbers a structure is written with. */
  int length(int structure) {
    return structures.items.get(structure).size();
  }

  /** Fresh nodes for a structure. */
  Structure thaw(int number, TrailUnifier unifier) {
    IntArrayList program = structures.items.get(number);
    List<FNode> nodes = new ArrayList<>();
    List<Pending> pending = new ArrayList<>();
    for (int at = 0; at + WIDTH < program.size(); at += WIDTH) {
      if (program.getInt(at) <= VALUE) {
        nodes.add(new FNode());
      }
      FNode node = resolve(program.getInt(at + 1), nodes);
      int b = program.getInt(at + 2);
      int c = program.getInt(at + 3);
      switch (program.getInt(at)) {
        case NODE -> {
          node.sealed = b == 1 ? Set.of() : null;
          node.template = c == 1;
        }
        case VALUE -> node.value = values.items.get(b);
        case ARC -> node.arcs = FNode.insert(node.arcs, attributes.items.get(b), resolve(c, nodes));
        case MEMBER -> {
          node.members = new FNode.Arc(EquationTerm.MEMBER, resolve(c, nodes), node.members);
          unifier.register(node);
        }
        case CHECK -> {
          Pending.Test test = tests.items.get(b);
          test.path().attributes().stream().limit(1).forEach(first -> lacks(node, first));
          pending.add(
              new Pending.Check(
                  test,
                  node,
                  test.expected() instanceof EquationTerm.Designator ? resolve(c, nodes) : null));
        }
        default -> {
          lacks(node, steps.items.get(b).label().attribute());
          pending.add(new Pending.Suspension(steps.items.get(b), node, resolve(c, nodes)));
        }
      }
    }
    return new Structure(resolve(program.getInt(program.size() - 1), nodes), pending);
  }

  /** A node that waits for an attribute cannot have lost it. */
  private static void lacks(FNode node, String attribute) {
    if (node.sealed != null) {
      node.sealed = new HashSet<>(node.sealed);
      node.sealed.add(attribute);
    }
  }

  private FNode resolve(int reference, List<FNode> nodes) {
    if (reference >= 0) {
      return nodes.get(reference);
    }
    FNode symbol = new FNode();
    symbol.value = values.items.get(~reference);
    return symbol;
  }

  private static final class Pool<T> {
    private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
    private final List<T> items = new ArrayList<>();

    int number(T item) {
      int number = numbers.getOrDefault(item, -1);
      if (number < 0) {
        number = items.size();
        numbers.put(item, number);
        items.add(item);
      }
      return number;
    }
  }
}
