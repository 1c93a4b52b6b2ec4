package org.kakari.analysis.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Label;
import org.kakari.analysis.Mark;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;

/** Puts the pieces of an over-long sentence together again. */
public final class Assembly {
  private Assembly() {}

  /** Joins the parses of a sentence's pieces; each piece's root depends on the last one's. */
  public static Parse join(List<Parse> pieces) {
    List<Word> words = new ArrayList<>();
    List<Chunk> bunsetsu = new ArrayList<>();
    List<Chunk> phrases = new ArrayList<>();
    List<Predicate> predicates = new ArrayList<>();
    double probability = 1;
    for (Parse piece : pieces) {
      int offset = phrases.size();
      predicates.addAll(Anchors.renumber(piece.predicates(), phrase -> phrase + offset));
      append(bunsetsu, piece.bunsetsu(), words.size());
      append(phrases, piece.phrases(), words.size());
      words.addAll(piece.words());
      probability *= piece.probability();
    }
    List<Mark> marks = pieces.stream().flatMap(piece -> piece.marks().stream()).toList();
    return new Parse(
        probability, words, rooted(bunsetsu), rooted(phrases), predicates, deep(pieces), marks);
  }

  private static void append(List<Chunk> all, List<Chunk> piece, int words) {
    int offset = all.size();
    for (Chunk chunk : piece) {
      all.add(
          new Chunk(
              chunk.from() + words,
              chunk.to() + words,
              chunk.head() < 0 ? -1 : chunk.head() + offset,
              chunk.label()));
    }
  }

  private static List<Chunk> rooted(List<Chunk> chunks) {
    for (int i = chunks.size() - 1, root = -1; i >= 0; i--) {
      Chunk chunk = chunks.get(i);
      if (chunk.head() < 0) {
        chunks.set(i, new Chunk(chunk.from(), chunk.to(), root, Label.D));
        root = root < 0 ? i : root;
      }
    }
    return chunks;
  }

  /** The pieces' trees under one node, and each notation piece after piece. */
  private static @Nullable DeepStructure deep(List<Parse> pieces) {
    List<DeepStructure> parts = pieces.stream().map(Parse::deep).filter(Objects::nonNull).toList();
    if (parts.isEmpty()) {
      return null;
    }
    List<Constituent> trees = parts.stream().map(DeepStructure::tree).toList();
    Map<Notation, String> notations = new EnumMap<>(Notation.class);
    for (Notation notation : parts.get(0).notations().keySet()) {
      Stream<String> texts =
          parts.stream().map(part -> part.notations().get(notation)).filter(Objects::nonNull);
      boolean json = notation == Notation.FSTRUCTURE_JSON;
      String joined =
          texts.collect(
              Collectors.joining(json ? "," : notation == Notation.DERIVATION ? " " : "\n"));
      notations.put(
          notation,
          switch (notation) {
            case DERIVATION -> "(pieces " + joined + ")";
            case FSTRUCTURE_JSON -> "{\"PIECES\":[" + joined + "]}";
            default -> joined;
          });
    }
    Constituent tree =
        new Constituent("pieces", trees.get(0).begin(), trees.get(trees.size() - 1).end(), trees);
    return new DeepStructure(tree, Map.of(), notations);
  }
}
