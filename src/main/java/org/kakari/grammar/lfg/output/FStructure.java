package org.kakari.grammar.lfg.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.solve.FNode;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Lemmas;

/** A whole f-structure, with the outside-inside relation of its parts. */
final class FStructure {
  /** ParGram's home for features that only steer the parse. */
  static final String CHECK = "CHECK";

  /** A set of symbols whose words go on the name of the PRED: 月 in 9月, 捨てる in 投げ捨てる. */
  private static final String PRED_REST = "PRED-REST";

  /** How an f-structure is reached: by an attribute, or as a member of a set. */
  record Link(FNode parent, String attribute) {}

  private final Usage usage;
  private final List<Word> words;
  private final FNode root;
  private final List<FNode> parts = new ArrayList<>();
  private final Map<FNode, Integer> numbers = new HashMap<>();
  private final Map<FNode, Link> links = new HashMap<>();
  private final Set<FNode> shared = new HashSet<>();
  private final Map<FNode, Integer> firstWords = new HashMap<>();

  FStructure(CNode tree, Usage usage, List<Word> words) {
    this.words = words;
    this.usage = usage;
    this.root = tree.structure();
    tree.descendants().forEach(node -> firstWords.putIfAbsent(node.structure(), node.from()));
    numbers.put(root, 0);
    parts.add(root);
    // Breadth first, so that what is shared belongs to the outermost holder, or the last conjunct.
    for (int i = 0; i < parts.size(); i++) {
      FNode node = parts.get(i);
      attributes(node).forEach((attribute, value) -> reach(value, new Link(node, attribute)));
      List<FNode> members = members(node);
      Collections.reverse(members);
      members.forEach(member -> reach(member, new Link(node, EquationTerm.MEMBER)));
    }
  }

  private void reach(FNode node, Link link) {
    if (node.value() != null) {
      return;
    }
    if (numbers.putIfAbsent(node, parts.size()) == null) {
      parts.add(node);
      links.put(node, link);
    } else {
      shared.add(node);
    }
  }

  FNode root() {
    return root;
  }

  /** All f-structures and sets, the outer ones first. */
  List<FNode> parts() {
    return parts;
  }

  /** A part's place in {@link #parts}, or -1. */
  int number(FNode node) {
    return numbers.getOrDefault(node, -1);
  }

  /** The members of a set, in the order of their words. */
  List<FNode> members(FNode set) {
    List<FNode> members = set.members();
    members.sort(
        Comparator.comparingInt(member -> firstWords.getOrDefault(member, Integer.MAX_VALUE)));
    return members;
  }

  boolean isShared(FNode node) {
    return shared.contains(node);
  }

  @Nullable Link link(FNode node) {
    return links.get(node);
  }

  /** Whether a node is a set that a constituent stands for, unlike a set of adjuncts. */
  boolean isCoordination(FNode node) {
    return firstWords.containsKey(node) && !node.members().isEmpty();
  }

  /**
   * A node's attributes: PRED, its arguments, and the rest by name. What a set distributes shows in
   * its members alone.
   */
  Map<String, FNode> attributes(FNode node) {
    Map<String, FNode> all = node.attributes();
    all.remove(PRED_REST);
    all.remove(Usage.THEMATIC);
    boolean set = !node.members().isEmpty();
    all.entrySet()
        .removeIf(e -> isEmpty(e.getValue()) || (set && usage.isDistributive(e.getKey())));
    Map<String, FNode> ordered = new LinkedHashMap<>();
    Stream.concat(Stream.of(EquationTerm.PRED), slots(node).stream().map(FStructure::function))
        .forEach(attribute -> ordered.computeIfAbsent(attribute, all::get));
    ordered.putAll(all);
    return ordered;
  }

  /** The attributes that a reader wants to see. */
  Map<String, FNode> shown(FNode node) {
    Map<String, FNode> shown = attributes(node);
    shown.remove(CHECK);
    return shown;
  }

  private static boolean isEmpty(FNode node) {
    return node.value() == null && node.members().isEmpty() && node.attributes().isEmpty();
  }

  /** The name of an f-structure's PRED, or empty. */
  String pred(FNode node) {
    FNode pred = node.get(EquationTerm.PRED);
    int last = lastWord(node);
    if (pred == null || pred.word() < 0 || last <= pred.word()) {
      return symbol(node, EquationTerm.PRED);
    }
    return words.subList(pred.word(), last).stream()
            .map(Word::surface)
            .collect(Collectors.joining())
        + words.get(last).lemma();
  }

  /** The PRED as a real word: 連絡する where {@link #pred} is 連絡いたす. */
  String lemma(FNode node) {
    FNode pred = node.get(EquationTerm.PRED);
    int last = lastWord(node);
    if (pred == null || pred.word() < 0 || last <= pred.word()) {
      return symbol(node, EquationTerm.PRED);
    }
    int first = pred.word();
    while (first < last && !Juman.conjugates(words.get(first))) {
      first++;
    }
    return Lemmas.predicate(words, pred.word(), first, last);
  }

  /** The last word that adds to a PRED, or -1. */
  private static int lastWord(FNode node) {
    FNode rest = node.get(PRED_REST);
    return rest == null ? -1 : rest.members().stream().mapToInt(FNode::word).max().orElse(-1);
  }

  /** The name of an attribute's value, or empty. */
  static String symbol(FNode node, String attribute) {
    FNode value = node.get(attribute);
    return value == null || value.value() == null ? "" : value.value().name();
  }

  /** The arguments of an f-structure's PRED, less the optional ones that are absent. */
  static List<EquationTerm.Slot> slots(FNode node) {
    FNode pred = node.get(EquationTerm.PRED);
    return pred == null || pred.form() == null
        ? List.of()
        : pred.form().slots().stream()
            .filter(slot -> !slot.optional() || argument(node, slot) != null)
            .toList();
  }

  static @Nullable FNode argument(FNode node, EquationTerm.Slot slot) {
    if (slot.path() == null) {
      return null;
    }
    FNode value = node;
    for (String attribute : slot.path().attributes()) {
      value = value == null ? null : value.get(attribute);
    }
    return value;
  }

  static String function(EquationTerm.Slot slot) {
    return slot.path() == null ? "NULL" : String.join(" ", slot.path().attributes());
  }

  /** An attribute's symbol or semantic form, as in {@code seem<XCOMP>SUBJ}. */
  String spell(FNode holder, String attribute, FNode value) {
    String name =
        attribute.equals(EquationTerm.PRED)
            ? pred(holder)
            : Objects.requireNonNull(value.value()).name();
    if (!attribute.equals(EquationTerm.PRED) || value.form() == null || !value.form().predicate()) {
      return name;
    }
    Map<Boolean, String> lists =
        slots(holder).stream()
            .collect(
                Collectors.partitioningBy(
                    EquationTerm.Slot::thematic,
                    Collectors.mapping(FStructure::function, Collectors.joining(", "))));
    return name + "<" + lists.get(true) + ">" + lists.get(false);
  }
}
