package org.kakari.grammar.delphin.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;

/**
 * The +POSITION of a chart mapping rule, such as {@code I1<I2, O1@I1, O1@I2}: {@code <} is "just
 * before", {@code <<} "before" and {@code @} "covers".
 */
final class Placement {
  private static final String ARGUMENT = "([ICO]\\d{1,9}|\\^|\\$)";
  private static final Pattern RELATION =
      Pattern.compile(ARGUMENT + "(<<|>>|<|>|@)(?=" + ARGUMENT + ")");
  private static final Pattern CHAIN =
      Pattern.compile(ARGUMENT + "((<<|>>|<|>|@)" + ARGUMENT + ")+");

  /** A stretch of the chart. */
  record Cell(double from, double to) {}

  private record Relation(String left, String operator, String right) {}

  private final List<Relation> relations = new ArrayList<>();

  Placement(String rule, String position) {
    for (String chain : List.of(position.replaceAll("(?U)\\s", "").split(","))) {
      if (!chain.isEmpty() && !CHAIN.matcher(chain).matches()) {
        throw new KakariException("the rule " + rule + " has a bad +POSITION: " + position);
      }
      Matcher link = RELATION.matcher(chain);
      while (link.find()) {
        String operator = link.group(2);
        relations.add(
            operator.startsWith(">")
                ? new Relation(link.group(3), operator.replace('>', '<'), link.group(1))
                : new Relation(link.group(1), operator, link.group(3)));
      }
    }
  }

  /** Tells whether every relation holds whose two sides have cells. */
  boolean admits(Map<String, Cell> cells) {
    for (Relation relation : relations) {
      Cell left = cells.get(relation.left());
      Cell right = cells.get(relation.right());
      if (left != null && right != null && !holds(left, relation.operator(), right)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Cell left, String operator, Cell right) {
    return switch (operator) {
      case "<" -> left.to() == right.from();
      case "<<" -> left.to() <= right.from();
      default -> left.from() <= right.from() && right.to() <= left.to();
    };
  }

  /** Returns where each output goes. Outputs in sequence over one cell divide it. */
  List<Cell> outputs(int count, Map<String, Cell> cells, Cell matched, Set<Double> vertices) {
    List<Cell> outputs = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      outputs.add(anchor("O" + i, cells, matched));
    }
    for (Relation relation : relations) {
      int left = outputIndex(relation.left());
      int right = outputIndex(relation.right());
      boolean bothOutputs = Math.min(left, right) >= 0 && Math.max(left, right) < count;
      if (bothOutputs && !relation.operator().equals("@")) {
        Cell first = outputs.get(left);
        Cell second = outputs.get(right);
        if (first.to() > second.from()) {
          double between = (first.from() + second.to()) / 2;
          while (!vertices.add(between)) {
            between = Math.nextUp(between);
          }
          outputs.set(left, new Cell(first.from(), between));
          outputs.set(right, new Cell(between, second.to()));
        }
      }
    }
    return outputs;
  }

  private Cell anchor(String output, Map<String, Cell> cells, Cell matched) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Relation relation : relations) {
      boolean onLeft = relation.left().equals(output);
      Cell other = cells.get(onLeft ? relation.right() : relation.left());
      boolean mentioned = onLeft || relation.right().equals(output);
      if (mentioned && other != null && relation.operator().equals("@")) {
        from = Math.min(from, other.from());
        to = Math.max(to, other.to());
      } else if (mentioned && other != null && relation.operator().equals("<")) {
        from = onLeft ? from : other.to();
        to = onLeft ? other.from() : to;
      }
    }
    return from < to ? new Cell(from, to) : matched;
  }

  private static int outputIndex(String argument) {
    return argument.startsWith("O") ? Integer.parseInt(argument.substring(1)) - 1 : -1;
  }
}
