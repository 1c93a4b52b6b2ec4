package org.kakari.grammar.lfg.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.solve.FNode;

/**
 * Writes one analysis in XLE's Prolog form. Every fact is in context 1, as there is one reading.
 */
final class Prolog {
  private final String text;
  private final List<Word> words;
  private final FStructure structure;
  private final List<String> constraints = new ArrayList<>();
  private final List<String> nodes = new ArrayList<>();
  private final Map<FNode, Integer> forms = new HashMap<>();
  private int identifiers;

  Prolog(String text, List<Word> words, FStructure structure) {
    this.text = text;
    this.words = words;
    this.structure = structure;
    // The tokens take the first identifiers.
    this.identifiers = words.size();
  }

  String write(CNode tree) {
    for (FNode part : structure.parts()) {
      structure
          .attributes(part)
          .forEach(
              (attribute, value) ->
                  constraints.add(
                      "eq(attr(%s,%s),%s)"
                          .formatted(term(part, part), quote(attribute), term(part, value))));
      structure
          .members(part)
          .forEach(
              member ->
                  constraints.add("in_set(%s,%s)".formatted(term(part, member), term(part, part))));
    }
    subtree(tree);
    for (int i = 0; i < words.size(); i++) {
      nodes.add(
          "surfaceform(%s,%s,%s)".formatted(i + 1, quote(words.get(i).surface()), span(i, i + 1)));
    }
    List<String> properties =
        List.of(
            "'markup_free_sentence'(" + quote(text) + ")",
            "'word_count'('" + words.size() + "')",
            "'rootcategory'(" + quote(tree.category()) + ")");
    return "% -*- coding: utf-8 -*-\nfstructure("
        + quote(text)
        + ",\n"
        + String.join(
            ",\n",
            list("Properties", properties),
            list("Choices", List.of()),
            list("Equivalences", List.of()),
            list("Constraints", inContext(constraints)),
            list("C-Structure", inContext(nodes)))
        + ").";
  }

  private static List<String> inContext(List<String> facts) {
    return facts.stream().map(fact -> "cf(1," + fact + ")").toList();
  }

  private static String list(String label, List<String> items) {
    return "\t% " + label + ":\n\t[\n\t" + String.join(",\n\t", items) + "\n\t]";
  }

  private String term(FNode holder, @Nullable FNode node) {
    if (node == null || (node.value() == null && structure.number(node) < 0)) {
      return "'NULL'";
    }
    if (node.value() == null) {
      return "var(" + structure.number(node) + ")";
    }
    if (node.form() == null) {
      return quote(node.value().name());
    }
    boolean own = node == holder.get(EquationTerm.PRED);
    List<EquationTerm.Slot> slots = own ? FStructure.slots(holder) : List.of();
    Map<Boolean, String> lists =
        slots.stream()
            .collect(
                Collectors.partitioningBy(
                    EquationTerm.Slot::thematic,
                    Collectors.mapping(
                        slot -> term(node, FStructure.argument(holder, slot)),
                        Collectors.joining(","))));
    int instance = forms.computeIfAbsent(node, unused -> forms.size());
    return "semform(%s,%s,[%s],[%s])"
        .formatted(
            quote(own ? structure.pred(holder) : node.value().name()),
            instance,
            lists.get(true),
            lists.get(false));
  }

  /** XLE binarises to the left: each fact adds one daughter to the node before it. */
  private int subtree(CNode node) {
    List<Integer> daughters = new ArrayList<>();
    node.daughters().forEach(daughter -> daughters.add(subtree(daughter)));
    if (daughters.isEmpty()) {
      daughters.add(++identifiers);
      nodes.add(
          "terminal(%s,%s,[%s])"
              .formatted(identifiers, quote(words.get(node.from()).surface()), node.from() + 1));
      phi(node);
    }
    String before = "-";
    for (int daughter : daughters) {
      nodes.add(
          "subtree(%s,%s,%s,%s)"
              .formatted(++identifiers, quote(node.category()), before, daughter));
      phi(node);
      before = String.valueOf(identifiers);
    }
    FNode pred = node.structure().get(EquationTerm.PRED);
    if (node.daughters().isEmpty()
        && pred != null
        && pred.word() == node.from()
        && forms.containsKey(pred)) {
      nodes.add(
          "semform_data(%s,%s,%s)"
              .formatted(forms.get(pred), identifiers, span(node.from(), node.to())));
    }
    return identifiers;
  }

  private void phi(CNode node) {
    int number = structure.number(node.structure());
    if (number >= 0) {
      nodes.add("phi(%s,var(%s))".formatted(identifiers, number));
    }
  }

  /** Positions count UTF-8 bytes from 1, and the end is exclusive. */
  private String span(int from, int to) {
    return position(words.get(from).begin()) + "," + position(words.get(to - 1).end());
  }

  private int position(int offset) {
    return text.substring(0, offset).getBytes(StandardCharsets.UTF_8).length + 1;
  }

  private static String quote(String atom) {
    return "'"
        + atom.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n").replace("\r", "\\r")
        + "'";
  }
}
