package org.kakari.grammar.delphin.mrs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.delphin.mrs.Mrs.Constraint;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;
import org.kakari.io.text.Strings;

/**
 * Elementary Dependency Structures: an MRS without variables (Oepen and Lønning 2006).
 *
 * @param top the index of the top node, or -1
 * @param nodes one for each predication, in the same order
 */
public record Eds(int top, List<Node> nodes) {
  /** A predication, with the index of the node that fills each of its roles. */
  public record Node(String id, Predication predication, Map<String, Integer> edges) {}

  /** Reduces an MRS: each variable is replaced by the predication that represents it. */
  public static Eds of(Mrs mrs) {
    List<Predication> predications = mrs.predications();
    Map<Integer, Integer> representatives = representatives(mrs);
    List<Node> nodes = new ArrayList<>();
    int unnamed = 0;
    for (Predication predication : predications) {
      Variable own = predication.arguments().get("ARG0");
      boolean named = own != null && find(representatives, own) == nodes.size();
      String id = own != null && named ? own.name() : "_" + ++unnamed;
      nodes.add(new Node(id, predication, edges(predication, nodes.size(), representatives)));
    }
    int top = find(representatives, mrs.top());
    return new Eds(top >= 0 ? top : find(representatives, mrs.index()), nodes);
  }

  private static Map<String, Integer> edges(
      Predication predication, int self, Map<Integer, Integer> representatives) {
    Map<String, Integer> edges = new LinkedHashMap<>();
    predication
        .arguments()
        .forEach(
            (role, variable) -> {
              int target = find(representatives, variable);
              boolean wanted = predication.isQuantifier() == role.equals("ARG0");
              if (wanted && target >= 0 && target != self) {
                edges.put(predication.isQuantifier() ? "BV" : role, target);
              }
            });
    return edges;
  }

  /** Maps ARG0s, labels and the handles above labels to predications, heads before modifiers. */
  private static Map<Integer, Integer> representatives(Mrs mrs) {
    List<Predication> predications = mrs.predications();
    Map<Integer, Integer> representatives = new HashMap<>();
    for (boolean modifiers : new boolean[] {false, true}) {
      for (int i = 0; i < predications.size(); i++) {
        Predication predication = predications.get(i);
        if (modifiers || !modifiesSister(predication, predications)) {
          representatives.putIfAbsent(predication.label().number(), i);
          Variable own = predication.arguments().get("ARG0");
          if (own != null && !predication.isQuantifier()) {
            representatives.putIfAbsent(own.number(), i);
          }
        }
      }
    }
    for (Constraint qeq : mrs.hcons()) {
      Integer below = representatives.get(qeq.right().number());
      if (below != null) {
        representatives.putIfAbsent(qeq.left().number(), below);
      }
    }
    return representatives;
  }

  /** Tells whether a predication takes the ARG0 of another under its label as an argument. */
  private static boolean modifiesSister(Predication predication, List<Predication> all) {
    Variable own = predication.arguments().get("ARG0");
    for (Predication sister : all) {
      if (sister.label().number() == predication.label().number()) {
        Variable index = sister.arguments().get("ARG0");
        if (index != null && !index.equals(own) && predication.arguments().containsValue(index)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int find(Map<Integer, Integer> representatives, @Nullable Variable variable) {
    return variable == null ? -1 : representatives.getOrDefault(variable.number(), -1);
  }

  /** Returns the native EDS notation, a node a line. */
  public String format() {
    StringBuilder out = new StringBuilder("{").append(top < 0 ? "" : nodes.get(top).id() + ":");
    for (Node node : nodes) {
      Predication predication = node.predication();
      out.append("\n ").append(node.id()).append(':');
      out.append(predication.symbol()).append(predication.span());
      String constant = predication.constants().get("CARG");
      out.append(constant == null ? "" : "(" + Strings.quote(constant) + ")");
      StringJoiner edges = new StringJoiner(", ", "[", "]");
      node.edges().forEach((role, target) -> edges.add(role + " " + nodes.get(target).id()));
      out.append(edges);
    }
    return out.append("\n}").toString();
  }
}
