package org.kakari.grammar.lfg.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.forest.Reading;
import org.kakari.grammar.lfg.notation.EquationTerm;
import org.kakari.grammar.lfg.solve.FNode;
import org.kakari.io.text.Characters;

/** Reads predicate-argument relations and the Pred tree off an f-structure. */
final class Predicates {

  private final FStructure structure;

  Predicates(FStructure structure) {
    this.structure = structure;
  }

  /** Every PRED that has an argument list, in the order of the words. */
  List<Reading.Frame> frames() {
    List<Reading.Frame> frames = new ArrayList<>();
    for (FNode part : structure.parts()) {
      FNode pred = part.get(EquationTerm.PRED);
      if (pred == null || pred.word() < 0 || pred.form() == null || !pred.form().predicate()) {
        continue;
      }
      List<Reading.Filler> fillers = new ArrayList<>();
      for (EquationTerm.Slot slot : FStructure.slots(part)) {
        FNode argument = FStructure.argument(part, slot);
        if (argument != null) {
          String role = FStructure.function(slot).replaceFirst("^OBL-.*", "OBL");
          fill(
              referent(argument),
              surfaceCase(argument),
              role,
              pred.word(),
              new HashSet<>(),
              fillers);
        }
      }
      frames.add(new Reading.Frame(pred.word(), structure.lemma(part), fillers));
    }
    frames.sort(Comparator.comparingInt(Reading.Frame::word));
    return frames;
  }

  private void fill(
      FNode node,
      String surfaceCase,
      String role,
      int predicate,
      Set<FNode> seen,
      List<Reading.Filler> into) {
    FNode pred = node.get(EquationTerm.PRED);
    if (pred != null) {
      // A pronoun that the predicate's own entry supplies is as unspoken as one from a rule.
      int word = pred.word() == predicate ? -1 : pred.word();
      // The Kyoto corpora take の or こと for the head of a nominalised clause.
      FNode nominalisers = node.get("NOMINALIZER");
      if (nominalisers != null && word >= 0) {
        word = nominalisers.members().stream().mapToInt(FNode::word).reduce(word, Math::max);
      }
      into.add(new Reading.Filler(word, structure.pred(node), surfaceCase, role));
    } else if (seen.add(node)) {
      structure
          .members(node)
          .forEach(member -> fill(member, surfaceCase, role, predicate, seen, into));
    }
  }

  /**
   * The gap of a relative clause stands for the f-structure that has the clause in one of its sets.
   */
  private FNode referent(FNode argument) {
    if (!FStructure.symbol(argument, "PRON-TYPE").equals("rel")) {
      return argument;
    }
    for (FStructure.Link link = structure.link(argument);
        link != null;
        link = structure.link(link.parent())) {
      FStructure.Link outer = structure.link(link.parent());
      if (link.attribute().equals(EquationTerm.MEMBER)
          && !structure.isCoordination(link.parent())
          && outer != null) {
        return outer.parent();
      }
    }
    return argument;
  }

  /** A CASE that is a particle, in the katakana of the Kyoto corpora. */
  private static String surfaceCase(FNode argument) {
    String particle = Characters.toKatakana(FStructure.symbol(argument, "CASE"));
    return particle.matches("\\p{IsKatakana}+２?") ? particle : "";
  }

  /** The PREDs as an indented tree, each after the function that links it to its parent. */
  String tree() {
    StringBuilder out = new StringBuilder();
    branch(structure.root(), "", 0, new HashSet<>(), out);
    return out.toString().stripTrailing();
  }

  private void branch(
      FNode node, String function, int depth, Set<FNode> written, StringBuilder out) {
    String pred = structure.pred(node);
    if (!pred.isEmpty()) {
      out.append("  ".repeat(depth))
          .append(function.isEmpty() ? "" : function + " ")
          .append(pred)
          .append('\n');
    }
    if (!written.add(node)) {
      return;
    }
    structure.members(node).forEach(member -> branch(member, function, depth, written, out));
    int inner = pred.isEmpty() && !structure.isCoordination(node) ? depth : depth + 1;
    // A topic that is also an argument is drawn as the argument, which comes first.
    structure
        .shown(node)
        .forEach(
            (attribute, value) -> {
              if (!attribute.equals("TOPIC")
                  || value.members().isEmpty()
                  || !written.containsAll(structure.members(value))) {
                branch(value, attribute, inner, written, out);
              }
            });
  }
}
