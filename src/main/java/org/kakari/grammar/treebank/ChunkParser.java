package org.kakari.grammar.treebank;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;

/** Joins the words of each bunsetsu from the left, and promotes the chunks to phrases. */
final class ChunkParser {
  private final Signs signs;
  private final ForestBuilder builder;
  private final @Nullable SentenceBeam beam;

  ChunkParser(Signs signs, ForestBuilder builder, @Nullable SentenceBeam beam) {
    this.signs = signs;
    this.builder = builder;
    this.beam = beam;
  }

  /** A bunsetsu's phrases, from sign to node. With {@code partial}, one of them is saturated. */
  Map<Integer, Integer> phrases(TypedBunsetsu unit, boolean partial) {
    Map<Integer, Integer> chunks = new LinkedHashMap<>();
    for (int sign : signs.lexicon.of(unit.word(0))) {
      chunks.put(sign, leaf(unit.words[0], sign));
    }
    for (int i = 1; i < unit.size(); i++) {
      chunks = extend(chunks, unit, i);
    }
    Map<Integer, Integer> phrases = new LinkedHashMap<>();
    chunks.forEach(
        (sign, node) -> apply(signs.unary(sign), node, Forest.NONE, builder.last(node), phrases));
    if (partial && phrases.keySet().stream().noneMatch(signs::isRoot)) {
      phrases.put(signs.fallbackSign, unparsed(unit));
    }
    return phrases;
  }

  private Map<Integer, Integer> extend(
      Map<Integer, Integer> chunks, TypedBunsetsu unit, int position) {
    Map<Integer, Integer> longer = new LinkedHashMap<>();
    int word = unit.words[position];
    for (int sign : signs.lexicon.of(unit.word(position))) {
      int leaf = Forest.NONE;
      for (Map.Entry<Integer, Integer> chunk : chunks.entrySet()) {
        int[] results = signs.binary(chunk.getKey(), sign);
        if (results.length > 0) {
          leaf = leaf == Forest.NONE ? leaf(word, sign) : leaf;
          apply(results, chunk.getValue(), leaf, word, longer);
        }
      }
    }
    return longer;
  }

  private int leaf(int word, int sign) {
    int node = builder.leaf(word, word, signs.label(sign), Signs.symbolOf(sign));
    if (beam != null) {
      beam.noteLeaf(node, word);
    }
    return node;
  }

  private void apply(int[] results, int left, int right, int last, Map<Integer, Integer> mothers) {
    for (int i = 0; i < results.length; i += 2) {
      int mother =
          mothers.computeIfAbsent(
              results[i + 1], sign -> builder.node(builder.first(left), last, signs.label(sign)));
      builder.edge(mother, results[i], left, right);
      if (beam != null) {
        beam.noteEdge(mother, left, right);
      }
    }
  }

  /** Keeps each word as a leaf, so that the derivation still shows them all. */
  private int unparsed(TypedBunsetsu unit) {
    int node = builder.leaf(unit.words[0], unit.words[0], 0, Signs.FALLBACK);
    for (int i = 1; i < unit.size(); i++) {
      int mother = builder.node(unit.words[0], unit.words[i], 0);
      int leaf = builder.leaf(unit.words[i], unit.words[i], 0, Signs.FALLBACK);
      builder.edge(mother, Signs.FALLBACK, node, leaf);
      node = mother;
    }
    return node;
  }
}
