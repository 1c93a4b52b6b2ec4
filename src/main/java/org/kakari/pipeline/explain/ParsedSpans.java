package org.kakari.pipeline.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;

/** Writes the longest spans that do parse, of a sentence that has no full parse. */
record ParsedSpans(Pipeline pipeline, Lattice lattice, boolean tokenised, Explanation report) {
  /** Each try is a parse of its own, so a long sentence gets only its shorter spans tried. */
  private static final int MOST_TRIES = 300;

  private record Span(int begin, int end) {}

  /** Writes the fragments that the chart joined, and says whether it joined any. */
  boolean writeFragments(Forest forest, Tree derivation) {
    List<Tree> fragments = new ArrayList<>();
    Tree at = Objects.requireNonNullElse(derivation.left(), derivation);
    for (; forest.rule()[at.edge()] == Forest.FRAGMENT; at = at.children().get(0)) {
      fragments.add(0, at.children().get(1));
    }
    if (fragments.isEmpty()) {
      return false;
    }
    fragments.add(0, at);
    report.line("The fewest phrases that cover it:");
    for (Tree fragment : fragments) {
      Word first = lattice.word(forest.first()[fragment.node()]);
      write(new Span(first.begin(), lattice.word(forest.last()[fragment.node()]).end()));
    }
    return true;
  }

  /**
   * Parses runs of bunsetsu by themselves, longest first, and writes those that get a full parse
   * and overlap no longer one. A grammar with words of its own is tried on runs of words.
   */
  void writeSentences(Reading reading, List<Word> unknown) {
    List<Word> words = reading.words();
    BitSet taken = new BitSet();
    List<Span> units;
    if (pipeline.hasOwnWords()) {
      units = words.stream().map(word -> new Span(word.begin(), word.end())).toList();
      unknown.forEach(word -> taken.set(word.begin(), word.end()));
    } else {
      units =
          reading.bunsetsu().stream()
              .map(b -> new Span(words.get(b.from()).begin(), words.get(b.to() - 1).end()))
              .toList();
    }
    int size = units.size();
    int longest = size * (size + 1L) / 2 <= MOST_TRIES ? size - 1 : Math.max(1, MOST_TRIES / size);
    List<Span> found = new ArrayList<>();
    for (int length = longest; length > 0; length--) {
      for (int first = 0; first + length <= size; first++) {
        Span span = new Span(units.get(first).begin, units.get(first + length - 1).end);
        if (taken.get(span.begin, span.end).isEmpty() && parses(span)) {
          taken.set(span.begin, span.end);
          found.add(span);
        }
      }
    }
    String unit = pipeline.hasOwnWords() ? "words" : "bunsetsu";
    report.line(
        "The longest spans%s that parse by themselves:%s",
        longest < size - 1 ? " of up to " + longest + " " + unit : "",
        found.isEmpty() ? " none" : "");
    found.forEach(this::write);
  }

  private boolean parses(Span span) {
    Input input = tokenised ? Input.line(textOf(span)) : Input.of(textOf(span));
    Lattice part = pipeline.lattices(input).get(0);
    return pipeline.rank(part, pipeline.forest(part, 0)).status() == Status.FULL;
  }

  private String textOf(Span span) {
    return lattice.text().substring(span.begin, span.end);
  }

  private void write(Span span) {
    report.line("  [%s]", textOf(span));
  }
}
