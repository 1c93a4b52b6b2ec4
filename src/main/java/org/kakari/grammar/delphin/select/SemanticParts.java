package org.kakari.grammar.delphin.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.mrs.Eds;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.parse.Unpacker;
import org.kakari.grammar.delphin.select.Part.Argument;
import org.kakari.grammar.delphin.select.Part.Concept;
import org.kakari.learn.Keys;

/** Finds the parts of one derivation's elementary dependencies (section 3.2). */
final class SemanticParts {
  private static final Set<String> CONJUNCT_ROLES =
      Set.of("L-INDEX", "R-INDEX", "L-HNDL", "R-HNDL");
  private static final Map<String, String> MARKERS = Map.of("ARG1", "が", "ARG2", "を", "ARG3", "に");

  private final List<Eds.Node> nodes;
  private final List<Concept> concepts = new ArrayList<>();

  SemanticParts(Unpacker unpacker, Tree derivation) {
    this.nodes = Eds.of(unpacker.mrs(derivation)).nodes();
    for (int origin : unpacker.origins(derivation)) {
      concepts.add(concept(nodes.get(concepts.size()).predication(), unpacker, origin));
    }
  }

  private static Concept concept(Predication predication, Unpacker unpacker, int origin) {
    int edge = unpacker.forest().firstEdge()[origin];
    String partOfSpeech = predication.partOfSpeech();
    if (unpacker.forest().left()[edge] != Forest.NONE || partOfSpeech.isEmpty()) {
      return new Concept(predication.symbol(), "", "", "");
    }
    EntryMatch lexeme = unpacker.lexeme(edge);
    String lemma = lexeme.stem().replace(" ", "");
    return new Concept(predication.symbol(), lemma, partOfSpeech, unpacker.givenSense(origin));
  }

  /** Returns a 64-bit hash of the dependencies that does not depend on their order. */
  long meaning() {
    long[] names = new long[nodes.size()];
    Arrays.setAll(names, this::anchored);
    long meaning = 0;
    for (int node = 0; node < nodes.size(); node++) {
      if (!isSilentQuantifier(node)) {
        meaning += names[node];
        for (Map.Entry<String, Integer> edge : nodes.get(node).edges().entrySet()) {
          meaning += Keys.of(names[node], Keys.of(edge.getKey()), names[edge.getValue()]);
        }
      }
    }
    return meaning;
  }

  /** A rule's predicate spans whatever the bracketing gives it, so only words are anchored. */
  private long anchored(int node) {
    Predication predication = nodes.get(node).predication();
    int place = concepts.get(node).lemma().isEmpty() ? -1 : predication.span().begin();
    return Keys.of(
        Keys.of(concepts.get(node).predicate()), place, predication.constants().hashCode());
  }

  private boolean isSilentQuantifier(int node) {
    return nodes.get(node).predication().isQuantifier() && concepts.get(node).lemma().isEmpty();
  }

  void forEach(Consumer<Part> parts) {
    for (int node = 0; node < nodes.size(); node++) {
      Concept head = concepts.get(node);
      if (isSilentQuantifier(node) || isUninformative(node)) {
        continue;
      }
      List<Argument> arguments = new ArrayList<>();
      List<Argument> conjuncts = new ArrayList<>();
      nodes.get(node).edges().forEach((role, to) -> add(role, collapse(to), arguments, conjuncts));
      parts.accept(new Part.Relation(head, arguments, conjuncts));
      if (head.partOfSpeech().length() == 1 && "vsa".contains(head.partOfSpeech())) {
        parts.accept(caseFrame(node));
      }
    }
  }

  private void add(String role, int filler, List<Argument> arguments, List<Argument> conjuncts) {
    arguments.add(new Argument(role, concepts.get(filler)));
    conjuncts(filler, new BitSet()).stream()
        .filter(conjunct -> conjunct != filler)
        .forEach(conjunct -> conjuncts.add(new Argument(role, concepts.get(conjunct))));
  }

  /** Returns a node's conjuncts at any depth, or the node itself if it is no conjunction. */
  private List<Integer> conjuncts(int node, BitSet visited) {
    List<Integer> found = new ArrayList<>();
    visited.set(node);
    for (Map.Entry<String, Integer> edge : nodes.get(node).edges().entrySet()) {
      if (CONJUNCT_ROLES.contains(edge.getKey()) && !visited.get(edge.getValue())) {
        found.addAll(conjuncts(edge.getValue(), visited));
      }
    }
    return found.isEmpty() ? List.of(node) : found;
  }

  private Part caseFrame(int predicate) {
    List<Argument> arguments = new ArrayList<>();
    for (Map.Entry<String, Integer> edge : nodes.get(predicate).edges().entrySet()) {
      mark(MARKERS.getOrDefault(edge.getKey(), ""), edge.getValue(), arguments);
    }
    for (int node = 0; node < nodes.size(); node++) {
      Map<String, Integer> edges = nodes.get(node).edges();
      Integer object = edges.get("ARG2");
      if (concepts.get(node).partOfSpeech().equals("p")
          && edges.getOrDefault("ARG1", -1) == predicate
          && object != null) {
        mark(concepts.get(node).lemma(), object, arguments);
      }
    }
    boolean transitive = nodes.get(predicate).predication().arguments().containsKey("ARG2");
    return new Part.CaseFrame(concepts.get(predicate), transitive, arguments);
  }

  private void mark(String marker, int filler, List<Argument> arguments) {
    for (int conjunct : conjuncts(filler, new BitSet())) {
      arguments.add(new Argument(marker, concepts.get(conjunct)));
    }
  }

  /** The predicate of fragments and the message predicates give way to their argument. */
  private int collapse(int node) {
    return isUninformative(node)
        ? nodes.get(node).edges().values().stream().findFirst().orElse(node)
        : node;
  }

  private boolean isUninformative(int node) {
    String predicate = concepts.get(node).predicate();
    return predicate.equals("unknown") || predicate.equals("unknown_v") || predicate.endsWith("_m");
  }
}
