package org.kakari.experiment.masuichi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Predicate;
import org.kakari.eval.Counts;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Marker;

/**
 * The items of the paper's four comparisons, as far as a Kyoto treebank supports them.
 *
 * <p>The treebank has no f-structures. Its {@code <rel>} tags give the ガ, ヲ and ニ arguments of each
 * predicate, and these stand in for grammatical functions.
 */
enum Comparisons {
  /** A bunsetsu and its parent. */
  B_B,
  /** Those with a label: the cases that either has in the other, or else coordination or none. */
  B_G_B,
  /** A predicate and an argument that the sentence spells out, at any distance. */
  P_P,
  /** Those with the argument's case. */
  P_G_P;

  private record Relation(Chunk predicate, String label, Chunk argument) {}

  Counts compare(Analysis gold, Analysis system) {
    return Counts.of(items(gold), items(system));
  }

  private Set<List<Object>> items(Analysis sentence) {
    Set<List<Object>> items = new HashSet<>();
    List<Relation> relations = relations(sentence);
    if (this == P_P || this == P_G_P) {
      for (Relation relation : relations) {
        items.add(
            List.of(
                span(sentence, relation.predicate()),
                span(sentence, relation.argument()),
                this == P_P ? "" : relation.label()));
      }
      return items;
    }
    for (Chunk chunk : sentence.bunsetsu()) {
      if (chunk.head() >= 0 && chunk.head() < sentence.bunsetsu().size()) {
        Chunk head = sentence.bunsetsu().get(chunk.head());
        items.add(
            List.of(
                span(sentence, chunk),
                span(sentence, head),
                this == B_B ? "" : label(chunk, head, relations)));
      }
    }
    return items;
  }

  private static Set<String> label(Chunk dependent, Chunk head, List<Relation> relations) {
    Set<String> label = new HashSet<>();
    for (Relation relation : relations) {
      if (holds(head, relation.predicate()) && holds(dependent, relation.argument())) {
        label.add(relation.label());
      } else if (holds(dependent, relation.predicate()) && holds(head, relation.argument())) {
        label.add("gap " + relation.label());
      }
    }
    return label.isEmpty() && dependent.label() == Label.P ? Set.of("conjunct") : label;
  }

  private static boolean holds(Chunk bunsetsu, Chunk phrase) {
    return bunsetsu.from() <= phrase.from() && phrase.to() <= bunsetsu.to();
  }

  private static List<Relation> relations(Analysis sentence) {
    List<Relation> relations = new ArrayList<>();
    for (Predicate predicate : sentence.predicates()) {
      Chunk phrase = sentence.phrases().get(predicate.phrase());
      for (Argument argument : predicate.arguments()) {
        if (argument.phrase() >= 0
            && Marker.ofSurfaceCase(argument.surfaceCase()).isCore()
            && Heads.isPredicate(sentence.words(), phrase)) {
          relations.add(
              new Relation(
                  phrase, argument.surfaceCase(), sentence.phrases().get(argument.phrase())));
        }
      }
    }
    return relations;
  }

  private static List<Integer> span(Analysis sentence, Chunk chunk) {
    return List.of(
        sentence.words().get(chunk.from()).begin(), sentence.words().get(chunk.to() - 1).end());
  }
}
