package org.kakari.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.JumanTags;
import org.kakari.lattice.Lattice;

/**
 * Reads the n-best lattices that {@code jumanpp -s N} writes. A word's probability is the share of
 * the paths through it, by the softmax of their scores, or by 1/rank where the header has none.
 */
public final class JumanppLatticeReader {
  private static final int COLUMNS = 18;
  private static final int MAX_NODES = 20_000;
  private static final double MIN_WEIGHT = 1e-4;
  private static final Pattern SCORE = Pattern.compile("rank(\\d{1,4}):(-?\\d{1,9}(?:\\.\\d+)?)");
  private static final Pattern RANKS = Pattern.compile("ランク:([\\d;]+)");
  private static final Pattern NOT_SEMANTICS = Pattern.compile("[^:]*スコア:.*|ランク:.*|");

  /** A sentence's lattice, and its best path as an annotated sentence. */
  public record Candidates(Analysis best, Lattice lattice) {}

  /** A node line; its offsets count code points until the text is known. */
  private record Node(
      int line, String id, int from, int to, List<String> columns, List<Integer> ranks) {
    String surface() {
      return Morphemes.unescape(columns.get(5));
    }
  }

  private final TextInput input;

  /** Reads from an input, which the caller closes. */
  public JumanppLatticeReader(TextInput input) {
    this.input = input;
  }

  /** The next sentence, or null after the last. */
  public @Nullable Candidates read() {
    String header = "";
    List<Node> nodes = new ArrayList<>();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (line.strip().equals("EOS")) {
        nodes.sort(Comparator.comparingInt(Node::from));
        return build(header, nodes);
      }
      if (line.startsWith("#")) {
        header = line;
      } else if (nodes.size() == MAX_NODES) {
        throw input.error("the lattice has more than " + MAX_NODES + " nodes");
      } else if (!line.isBlank()) {
        nodes.add(node(line));
      }
    }
    if (!nodes.isEmpty()) {
      throw input.error("the input ends inside a sentence, with no EOS");
    }
    return null;
  }

  private Node node(String line) {
    List<String> columns = List.of(line.split("\t", -1));
    if (columns.size() != COLUMNS || !columns.get(0).equals("-")) {
      throw input.error(
          "expected - and 17 more columns with tabs between them, but found " + Excerpt.of(line));
    }
    List<Integer> ranks = new ArrayList<>();
    Matcher listed = RANKS.matcher(Characters.composeKana(columns.get(17)));
    for (String rank : (listed.find() ? listed.group(1) : "1").split(";", -1)) {
      ranks.add(Math.max(1, number(rank)));
    }
    int from = number(columns.get(3));
    Node node =
        new Node(
            input.lineNumber(), columns.get(1), from, number(columns.get(4)) + 1, columns, ranks);
    if (node.surface().isEmpty() || node.surface().codePoints().count() != node.to() - from) {
      throw input.error(Excerpt.of(node.surface()) + " does not fill its positions");
    }
    return node;
  }

  private int number(String column) {
    if (!column.matches("\\d{1,9}")) {
      throw input.error("expected a number, but found " + Excerpt.of(column));
    }
    return Integer.parseInt(column);
  }

  private Candidates build(String header, List<Node> nodes) {
    String text = spell(nodes);
    Map<Integer, Double> weights = weights(header, nodes);
    Map<String, Integer> entries = new HashMap<>();
    nodes.forEach(node -> entries.merge(node.id(), 1, Integer::sum));
    List<Word> words = new ArrayList<>();
    float[] marginals = new float[nodes.size()];
    for (Node node : nodes) {
      if (!Characters.isBlank(node.surface())) {
        double mass = node.ranks().stream().mapToDouble(r -> weights.getOrDefault(r, 0.0)).sum();
        marginals[words.size()] = (float) (Math.min(1, mass) / entries.getOrDefault(node.id(), 1));
        words.add(word(node, text));
      }
    }
    Lattice lattice = Lattice.adjacent(text, words, marginals);
    String id = header.startsWith("# S-ID:") ? header.substring(7).split("\\s", 2)[0] : "";
    return new Candidates(
        BunsetsuSentences.of(id, text, firstPath(nodes, text), List.of(), List.of()), lattice);
  }

  /** The text, which all nodes must agree on; each must lie on a path from start to end. */
  private String spell(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    ends.set(0);
    for (Node node : nodes) {
      if (!ends.get(node.from())) {
        throw input.error(node.line(), "no word ends where this one starts");
      }
      int begin = text.offsetByCodePoints(0, node.from());
      int known = Math.min(text.length() - begin, node.surface().length());
      if (!node.surface().startsWith(text.substring(begin, begin + known))) {
        throw input.error(node.line(), "another word has other text at these positions");
      }
      text.append(node.surface().substring(known));
      starts.set(node.from());
      ends.set(node.to());
    }
    for (Node node : nodes) {
      if (node.to() + 1 < ends.length() && !starts.get(node.to())) {
        throw input.error(node.line(), "no word starts where this one ends");
      }
    }
    return text.toString();
  }

  private static Map<Integer, Double> weights(String header, List<Node> nodes) {
    Map<Integer, Double> scores = new TreeMap<>();
    nodes.forEach(node -> node.ranks().forEach(rank -> scores.put(rank, -Math.log(rank))));
    for (Matcher score = SCORE.matcher(header); score.find(); ) {
      scores.replace(Integer.parseInt(score.group(1)), Double.parseDouble(score.group(2)));
    }
    double top = scores.values().stream().mapToDouble(s -> s).max().orElse(0);
    scores.replaceAll((rank, score) -> Math.max(MIN_WEIGHT, Math.exp(score - top)));
    double total = scores.values().stream().mapToDouble(s -> s).sum();
    scores.replaceAll((rank, weight) -> weight / total);
    return scores;
  }

  /** From the start, always the best-ranked word that comes next. */
  private static List<Word> firstPath(List<Node> nodes, String text) {
    Map<Integer, Node> best = new HashMap<>();
    for (Node node : nodes) {
      best.merge(node.from(), node, (a, b) -> b.ranks().get(0) < a.ranks().get(0) ? b : a);
    }
    List<Word> path = new ArrayList<>();
    for (Node node = best.get(0); node != null; node = best.get(node.to())) {
      path.add(word(node, text));
    }
    return path;
  }

  private static Word word(Node node, String text) {
    List<String> names =
        node.columns().stream().map(c -> Characters.composeKana(Morphemes.unescape(c))).toList();
    List<String> semantics = new ArrayList<>(List.of("代表表記:" + names.get(6)));
    for (String item : names.get(17).split("\\|", -1)) {
      if (!NOT_SEMANTICS.matcher(item).matches() && !semantics.contains(item)) {
        semantics.add(item);
      }
    }
    int begin = text.offsetByCodePoints(0, node.from());
    return new Word(
        begin,
        begin + node.surface().length(),
        node.surface(),
        names.get(8),
        names.get(7),
        JumanTags.shared(new Tag(names.get(9), names.get(11), names.get(13), names.get(15))),
        String.join(" ", semantics));
  }
}
