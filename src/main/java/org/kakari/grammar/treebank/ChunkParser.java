package org.kakari.grammar.treebank;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.dependency.DependencyGrammar;

/** Joins the words of each bunsetsu from the left, and promotes the chunks to phrases. */
record ChunkParser(Signs signs, ForestBuilder builder, @Nullable SentenceBeam beam) {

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
      // Each word stays a leaf, so that the derivation still shows them all.
      int words = DependencyGrammar.chain(builder, unit.words, Signs.FALLBACK, Signs.FALLBACK);
      phrases.put(signs.fallbackSign, words);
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
}
