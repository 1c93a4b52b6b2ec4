package org.kakari.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.format.Gaps;
import org.kakari.io.text.Span;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Marker;

/** What each metric counts in one analysis. */
final class Items {

  static final Span NO_HEAD = new Span(-1, -1);

  /** A dependency between spans. */
  record Arc(Span dependent, Span head, Label label) {}

  private final Parse parse;

  Items(Analysis analysis) {
    parse = Gaps.fill(analysis.text(), analysis.best());
  }

  Set<?> of(Metric metric) {
    return switch (metric) {
      case SEG -> each(parse.words(), Items::span);
      case POS -> each(parse.words(), w -> List.of(span(w), w.pos()));
      case ALL -> each(parse.words(), w -> List.of(span(w), w.pos(), w.subpos(), w.lemma()));
      case BSEG -> each(parse.bunsetsu(), this::span);
      case BUAS, SENTENCE -> each(bunsetsuArcs(), a -> List.of(a.dependent(), a.head()));
      case BLAS -> Set.copyOf(bunsetsuArcs());
      case PSEG -> each(parse.phrases(), this::span);
      case PUAS -> each(arcs(parse.phrases()), a -> List.of(a.dependent(), a.head()));
      case PLAS -> Set.copyOf(arcs(parse.phrases()));
      case PUAS_END ->
          each(arcs(parse.phrases()), a -> List.of(a.dependent().end(), a.head().end()));
      case CASE -> cases();
    };
  }

  /** The bunsetsu dependencies that bear a label. */
  Set<Arc> labelled(Label label) {
    return bunsetsuArcs().stream().filter(a -> a.label() == label).collect(Collectors.toSet());
  }

  private List<Arc> bunsetsuArcs() {
    return arcs(parse.bunsetsu());
  }

  /** The last chunk has no head, and counts in no dependency figure. */
  private List<Arc> arcs(List<Chunk> chunks) {
    return chunks.stream()
        .limit(Math.max(0, chunks.size() - 1))
        .map(c -> new Arc(span(c), c.head() < 0 ? NO_HEAD : span(chunks.get(c.head())), c.label()))
        .toList();
  }

  private Set<?> cases() {
    Set<List<?>> found = new HashSet<>();
    for (Predicate predicate : parse.predicates()) {
      for (Argument argument : predicate.arguments()) {
        if (predicate.phrase() < 0
            || argument.phrase() < 0
            || !Marker.ofSurfaceCase(argument.surfaceCase()).isCore()) {
          continue;
        }
        Chunk governor = parse.phrases().get(predicate.phrase());
        Chunk filler = parse.phrases().get(argument.phrase());
        boolean linked =
            filler.head() == predicate.phrase() || governor.head() == argument.phrase();
        if (linked && Heads.isPredicate(parse.words(), governor)) {
          found.add(List.of(span(governor), argument.surfaceCase(), span(filler)));
        }
      }
    }
    return found;
  }

  private Span span(Chunk chunk) {
    List<Word> words = parse.words();
    return new Span(words.get(chunk.from()).begin(), words.get(chunk.to() - 1).end());
  }

  static Span span(Word word) {
    return new Span(word.begin(), word.end());
  }

  private static <T> Set<?> each(List<T> things, Function<T, ?> item) {
    return things.stream().map(item).collect(Collectors.toSet());
  }
}
