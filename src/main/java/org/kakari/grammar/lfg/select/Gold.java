package org.kakari.grammar.lfg.select;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.grammar.lfg.chart.Symbol;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.lattice.Lattice;

/** Says how far each edge of a forest is from a treebank's analysis. */
final class Gold {
  private static final double WRONG_WORD = 3;
  private static final double WRONG_BOUNDARY = 3;
  private static final double WRONG_HEAD = 2;
  private static final double WRONG_CASE = 0.4;
  private static final double WRONG_DETAIL = 0.2;
  private static final double PREFERENCE = 0.01;
  private static final Map<String, Marker> CASES =
      Map.of("Ga", Marker.GA, "Wo", Marker.WO, "Ni", Marker.NI);

  private final Analysis analysis;
  private final Lattice lattice;
  private final Map<Integer, Word> wordEnding = new HashMap<>();
  private final Map<Integer, Integer> bunsetsuEnding = new HashMap<>();

  /** The cases that the first bunsetsu of a pair gives the second. */
  private final Map<List<Integer>, Set<String>> cases = new HashMap<>();

  Gold(Analysis analysis, Lattice lattice) {
    this.analysis = analysis;
    this.lattice = lattice;
    List<Word> words = analysis.words();
    words.forEach(word -> wordEnding.put(word.end(), word));
    int[] bunsetsuOf = new int[words.size()];
    for (int i = 0; i < analysis.bunsetsu().size(); i++) {
      Chunk chunk = analysis.bunsetsu().get(i);
      bunsetsuEnding.put(words.get(chunk.to() - 1).end(), i);
      Arrays.fill(bunsetsuOf, chunk.from(), chunk.to(), i);
    }
    for (Predicate predicate : analysis.predicates()) {
      Chunk phrase = analysis.phrases().get(predicate.phrase());
      // Only a bunsetsu's last base phrase is a predicate to the grammar.
      boolean last = phrase.to() == analysis.bunsetsu().get(bunsetsuOf[phrase.from()]).to();
      for (Argument argument : predicate.arguments()) {
        if (argument.phrase() >= 0
            && Marker.ofSurfaceCase(argument.surfaceCase()).isCore()
            && (last || Heads.isPredicate(words, phrase))) {
          int filler = bunsetsuOf[analysis.phrases().get(argument.phrase()).from()];
          cases
              .computeIfAbsent(List.of(bunsetsuOf[phrase.from()], filler), pair -> new HashSet<>())
              .add(argument.surfaceCase());
        }
      }
    }
  }

  /** By edge, zero if it agrees with the treebank and less if it does not. */
  double[] rewards(Forest forest, Edges edges) {
    double[] rewards = new double[forest.edges()];
    for (int node = 0; node < forest.root(); node++) {
      Word last = lattice.word(forest.last()[node]);
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        Symbol symbol = edges.symbol(edge);
        rewards[edge] = PREFERENCE * edges.preference(edge);
        if (symbol.lexical()) {
          rewards[edge] -= wordError(last, symbol);
        } else if (forest.right()[edge] != Forest.NONE) {
          Integer from = bunsetsuEnding.get(lattice.word(forest.last()[forest.left()[edge]]).end());
          rewards[edge] -= edges.isDependency(edge) == (from != null) ? 0 : WRONG_BOUNDARY;
          if (from != null && edges.isDependency(edge)) {
            rewards[edge] -= dependencyError(from, bunsetsuEnding.get(last.end()), symbol.marks());
          }
        }
      }
    }
    return rewards;
  }

  private double wordError(Word word, Symbol entry) {
    Word gold = wordEnding.get(word.end());
    if (gold == null || gold.begin() != word.begin()) {
      return WRONG_WORD;
    }
    boolean copula = entry.marks().contains("Copula") || entry.mother().startsWith("Aux");
    boolean misread = word.surface().equals("で") && copula != !Juman.isParticle(gold);
    return (gold.tag().equals(word.tag()) ? 0 : WRONG_DETAIL) + (misread ? WRONG_DETAIL : 0);
  }

  private double dependencyError(int from, @Nullable Integer to, List<String> marks) {
    Chunk dependent = analysis.bunsetsu().get(from);
    if (to == null || dependent.head() != to) {
      return WRONG_HEAD;
    }
    Set<String> given = casesOf(to, from);
    Set<String> gapped = casesOf(from, to);
    String claimed =
        marks.stream()
            .filter(CASES::containsKey)
            .map(CASES::get)
            .map(Marker::surfaceCase)
            .findFirst()
            .orElse("");
    boolean right = (marks.contains("Gap") ? gapped : given).contains(claimed);
    boolean missed = !right && !(given.isEmpty() && gapped.isEmpty());
    boolean conjoined = dependent.label() == Label.P || dependent.label() == Label.I;
    return (missed ? WRONG_CASE : 0)
        + (right || claimed.isEmpty() ? 0 : WRONG_CASE)
        + (marks.contains("Coord") == conjoined ? 0 : WRONG_DETAIL)
        + (marks.contains("Appos") == (dependent.label() == Label.A) ? 0 : WRONG_DETAIL)
        + (marks.contains("Shared") == subjects(from).equals(subjects(to)) ? 0 : WRONG_DETAIL / 2);
  }

  private Set<String> casesOf(int predicate, int filler) {
    return cases.getOrDefault(List.of(predicate, filler), Set.of());
  }

  private List<Integer> subjects(int predicate) {
    return IntStream.range(0, analysis.bunsetsu().size())
        .filter(filler -> casesOf(predicate, filler).contains(Marker.GA.surfaceCase()))
        .boxed()
        .toList();
  }
}
