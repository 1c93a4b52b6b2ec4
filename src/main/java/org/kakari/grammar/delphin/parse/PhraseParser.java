package org.kakari.grammar.delphin.parse;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Status;
import org.kakari.forest.Chart;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.Tokens;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.parse.LexicalParser.Edge;

/** Parses one sentence exhaustively or, past its limits, again under a beam. */
final class PhraseParser {
  private static final int MAX_WORDS = 300;
  private static final int BYTES_PER_EDGE = 64;

  /** Keeps the items of a cell that were built in the fewest steps. */
  private record Shortest(int width) implements Chart.Beam {
    @Override
    public double lexical(int node) {
      return 0;
    }

    /** The chart keeps ties, so the later node loses them. */
    @Override
    public double edge(int rule, int parent, int left, int right) {
      return -1 - parent * 1e-9;
    }

    @Override
    public double threshold() {
      return Double.POSITIVE_INFINITY;
    }
  }

  private final TokenisedSentence sentence;
  private final SentenceLimits limits;

  private PhraseParser(TokenisedSentence sentence) {
    this.sentence = sentence;
    this.limits = sentence.grammar().limits;
  }

  static Forest parse(TokenisedSentence sentence) {
    if (Math.max(sentence.words().size(), sentence.vertices()) > MAX_WORDS) {
      return Forest.empty(Status.FALLBACK);
    }
    return sentence.isCovered() ? new PhraseParser(sentence).parse() : Forest.empty(Status.NONE);
  }

  private Forest parse() {
    LexicalParser lexicalParser = new LexicalParser(sentence, limits.bytes());
    List<Edge> edges = lexicalParser.parse();
    boolean exhaustive = lexicalParser.isComplete();
    Forest forest = fill(edges, null, exhaustive ? Status.FULL : Status.SKIMMED);
    if (forest == null) {
      exhaustive = false;
      int width = Math.max(24, 2400 / sentence.vertices());
      forest = fill(edges, new Shortest(width), Status.SKIMMED);
    }
    return forest != null && forest.nodes() > 0
        ? forest
        : Forest.empty(exhaustive ? Status.NONE : Status.FALLBACK);
  }

  /** Returns null if a limit was reached. */
  private @Nullable Forest fill(List<Edge> edges, Chart.@Nullable Beam beam, Status status) {
    int size = sentence.vertices();
    ChartRules rules = new ChartRules(sentence.grammar().syntax, limits);
    ForestBuilder builder = new ForestBuilder();
    // The chart's units are the gaps between consecutive vertices.
    Chart chart = new Chart(rules, Tokens.chain(size), builder);
    if (beam != null) {
      chart.setBeam(beam);
    }
    IdentityHashMap<Edge, Integer> nodes = new IdentityHashMap<>();
    for (Edge edge : edges) {
      int start = edge.lexeme().first().start();
      int end = edge.lexeme().last().end();
      int sign = rules.intern(edge.sign(), start == 0, end == size);
      chart.add(start, end - 1, sign, node(edge, builder, nodes));
    }
    try {
      return chart.fill((int) Math.min(Integer.MAX_VALUE / 4, limits.bytes() / BYTES_PER_EDGE))
          ? builder.build(chart.roots(), status, sentence.symbols())
          : null;
    } catch (ChartRules.LimitReached e) {
      return null;
    }
  }

  private int node(Edge edge, ForestBuilder builder, IdentityHashMap<Edge, Integer> nodes) {
    Integer known = nodes.get(edge);
    if (known != null) {
      return known;
    }
    EntryMatch lexeme = edge.lexeme();
    Edge daughter = edge.daughter();
    int below = daughter == null ? Forest.NONE : node(daughter, builder, nodes);
    int node =
        builder.node(
            sentence.words().get(lexeme.first().firstWord()).index(),
            sentence.words().get(lexeme.last().lastWord()).index(),
            0);
    builder.edge(node, edge.symbol(), below, Forest.NONE);
    nodes.put(edge, node);
    return node;
  }
}
