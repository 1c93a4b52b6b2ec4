package org.kakari.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.format.Gaps;
import org.kakari.io.text.Span;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Marker;

/**
 * Compares the fillers of a sentence's ガ, ヲ and ニ slots. A slot counts under the nearest kind of
 * filler that it has. It has one answer, which is right if it is any of the gold fillers.
 */
public final class SlotCounts {
  /** The kinds of filler that are scored, under the names that reports use. */
  private static final List<Map.Entry<String, Origin>> FIGURES =
      List.of(
          Map.entry("omitted", Origin.SENTENCE),
          Map.entry("exophoric", Origin.EXOPHORA),
          Map.entry("across", Origin.DOCUMENT));

  private record Slot(Span predicate, String surfaceCase) {}

  /** A filler's kind, and what tells it from the others of that kind. */
  private record Filler(Origin origin, Object identity) {}

  private final Map<Slot, List<Filler>> gold;
  private final Map<Slot, List<Filler>> system;

  /** Takes two analyses of one text. */
  public SlotCounts(Analysis gold, Analysis system) {
    this.gold = slots(gold);
    this.system = slots(system);
  }

  /** By name, each sentence's counts for the kinds of filler that both sides have. */
  public static Map<String, List<Counts>> figures(List<Analysis> gold, List<Analysis> system) {
    Map<String, List<Counts>> figures = new LinkedHashMap<>();
    List<SlotCounts> sentences =
        IntStream.range(0, gold.size())
            .mapToObj(i -> new SlotCounts(gold.get(i), system.get(i)))
            .toList();
    for (Map.Entry<String, Origin> figure : FIGURES) {
      List<Counts> counts = sentences.stream().map(slots -> slots.of(figure.getValue())).toList();
      if (Counts.sum(counts).gold() > 0 && Counts.sum(counts).system() > 0) {
        figures.put(figure.getKey(), counts);
      }
    }
    return figures;
  }

  /**
   * The counts of the slots with one kind of filler. Those that the gold fills only from another
   * sentence count under that kind alone, as a sentence by itself cannot show their answer.
   */
  public Counts of(Origin origin) {
    long right = 0;
    long given = 0;
    for (Map.Entry<Slot, List<Filler>> slot : system.entrySet()) {
      Filler answer = slot.getValue().get(0);
      List<Filler> wanted = gold.getOrDefault(slot.getKey(), List.of());
      Origin nearest = wanted.isEmpty() ? null : wanted.get(0).origin();
      if (answer.origin() == origin && (origin == Origin.DOCUMENT || nearest != Origin.DOCUMENT)) {
        given++;
        right += nearest == origin && wanted.contains(answer) ? 1 : 0;
      }
    }
    long all = gold.values().stream().filter(fillers -> fillers.get(0).origin() == origin).count();
    return new Counts(right, all, given);
  }

  /** Each slot's fillers, the nearest kind first. */
  private static Map<Slot, List<Filler>> slots(Analysis analysis) {
    Parse parse = Gaps.fill(analysis.text(), analysis.best());
    Map<Slot, List<Filler>> slots = new HashMap<>();
    for (Predicate predicate : parse.predicates()) {
      if (predicate.phrase() < 0
          || !Heads.isPredicate(parse.words(), parse.phrases().get(predicate.phrase()))) {
        continue;
      }
      for (Argument argument : predicate.arguments()) {
        Filler filler = filler(parse, predicate.phrase(), argument);
        if (filler != null && Marker.ofSurfaceCase(argument.surfaceCase()).isCore()) {
          Slot slot = new Slot(span(parse, predicate.phrase()), argument.surfaceCase());
          slots.computeIfAbsent(slot, unused -> new ArrayList<>()).add(filler);
        }
      }
    }
    slots.values().forEach(fillers -> fillers.sort(Comparator.comparing(Filler::origin)));
    return slots;
  }

  private static @Nullable Filler filler(Parse parse, int predicate, Argument argument) {
    int phrase = argument.phrase();
    if (phrase >= 0) {
      boolean linked =
          parse.phrases().get(phrase).head() == predicate
              || parse.phrases().get(predicate).head() == phrase;
      return new Filler(linked ? Origin.DEPENDENCY : Origin.SENTENCE, span(parse, phrase));
    }
    Finding finding = argument.finding();
    if (finding == null || finding.origin() == Origin.GRAMMAR) {
      return null;
    }
    Antecedent other = finding.antecedent();
    return new Filler(
        finding.origin(),
        other == null ? argument.lemma() : List.of(other.back(), other.begin(), other.end()));
  }

  private static Span span(Parse parse, int phrase) {
    Chunk chunk = parse.phrases().get(phrase);
    return new Span(
        parse.words().get(chunk.from()).begin(), parse.words().get(chunk.to() - 1).end());
  }
}
