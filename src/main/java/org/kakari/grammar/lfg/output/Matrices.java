package org.kakari.grammar.lfg.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Avm;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.solve.FNode;

/** Writes an f-structure as a text matrix, as JSON and as an {@link Avm}. */
final class Matrices {
  private final FStructure structure;
  private final Set<FNode> written = new HashSet<>();

  private Matrices(FStructure structure) {
    this.structure = structure;
  }

  static Avm avm(FStructure structure) {
    return new Matrices(structure).unfold(structure.root(), "", structure.root());
  }

  private Avm unfold(FNode holder, String attribute, FNode node) {
    if (node.value() != null) {
      String text = structure.spell(holder, attribute, node);
      return Avm.atom(node.form() == null ? text : "'" + text + "'");
    }
    int tag = structure.isShared(node) ? structure.number(node) + 1 : 0;
    Map<String, Avm> features = new LinkedHashMap<>();
    List<Avm> members = new ArrayList<>();
    if (written.add(node)) {
      structure.shown(node).forEach((name, value) -> features.put(name, unfold(node, name, value)));
      structure
          .members(node)
          .forEach(member -> members.add(unfold(node, EquationTerm.MEMBER, member)));
    }
    return new Avm("", tag, features, members);
  }

  /**
   * Attributes stand one to a line. A shared value is written once, and is {@code #n} after that.
   */
  static String text(Avm matrix) {
    StringBuilder out = new StringBuilder();
    write(matrix, 0, out);
    return out.toString();
  }

  private static void write(Avm matrix, int indent, StringBuilder out) {
    String tag = matrix.tag() == 0 ? "" : "#" + matrix.tag();
    if (matrix.features().isEmpty() && matrix.members().isEmpty()) {
      out.append(tag.isEmpty() && matrix.type().isEmpty() ? "[ ]" : tag + matrix.type());
      return;
    }
    boolean set = !matrix.members().isEmpty();
    out.append(tag).append(set ? "{ " : "[ ");
    int inner = indent + tag.length() + 2;
    int width = matrix.features().keySet().stream().mapToInt(String::length).max().orElse(0) + 1;
    String separator = "";
    for (Map.Entry<String, Avm> feature : matrix.features().entrySet()) {
      out.append(separator)
          .append(feature.getKey())
          .append(" ".repeat(width - feature.getKey().length()));
      write(feature.getValue(), inner + width, out);
      separator = "\n" + " ".repeat(inner);
    }
    for (Avm member : matrix.members()) {
      out.append(separator);
      write(member, inner, out);
      separator = "\n" + " ".repeat(inner);
    }
    out.append(set ? " }" : " ]");
  }

  static String json(FStructure structure) {
    return new Matrices(structure).json(structure.root(), "", structure.root()).toString();
  }

  private JsonNode json(FNode holder, String attribute, FNode node) {
    if (node.value() != null) {
      return TextNode.valueOf(structure.spell(holder, attribute, node));
    }
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    Map<String, FNode> attributes = structure.shown(node);
    boolean first = written.add(node);
    if (structure.isShared(node)) {
      object.put(first ? "@id" : "@ref", structure.number(node) + 1);
    }
    if (!first) {
      attributes.keySet().retainAll(Set.of(EquationTerm.PRED));
    }
    attributes.forEach((name, value) -> object.set(name, json(node, name, value)));
    if (!first || node.members().isEmpty()) {
      return object;
    }
    ArrayNode members = JsonNodeFactory.instance.arrayNode();
    structure.members(node).forEach(member -> members.add(json(node, EquationTerm.MEMBER, member)));
    return object.isEmpty() && node != structure.root() ? members : object.set("@members", members);
  }
}
