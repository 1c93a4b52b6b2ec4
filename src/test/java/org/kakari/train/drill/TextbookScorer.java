package org.kakari.train.drill;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.japanese.DataFile;

/** Scores a parser on {@code textbook.txt}. A sentence is right if all its facts hold. */
final class TextbookScorer {
  private TextbookScorer() {}

  /** The sentences of a kind that were right, and those that were not, with their false facts. */
  record Score(List<String> right, List<String> wrong) {}

  static Map<String, Score> byKind(Function<String, Analysis> parser) {
    Map<String, Score> scores = new LinkedHashMap<>();
    for (List<String> row : DataFile.rows(TextbookScorer.class, "textbook.txt")) {
      Analysis analysis = parser.apply(row.get(1));
      List<String> missed = row.stream().skip(2).filter(fact -> !holds(fact, analysis)).toList();
      Score score =
          scores.computeIfAbsent(
              row.get(0), kind -> new Score(new ArrayList<>(), new ArrayList<>()));
      (missed.isEmpty() ? score.right() : score.wrong()).add(row.get(1) + missed);
    }
    return scores;
  }

  static boolean holds(String fact, Analysis sentence) {
    String[] parts = fact.split("[>:=]", -1);
    if (parts.length == 2) {
      List<Chunk> bunsetsu = sentence.bunsetsu();
      int dependent = chunkAt(sentence, bunsetsu, end(sentence, parts[0]));
      return bunsetsu.get(dependent).head()
          == chunkAt(sentence, bunsetsu, begin(sentence, parts[1]));
    }
    int predicate = chunkAt(sentence, sentence.phrases(), begin(sentence, parts[0]));
    int filler = chunkAt(sentence, sentence.phrases(), end(sentence, parts[2]));
    return sentence.predicates().stream()
        .filter(found -> found.phrase() == predicate)
        .flatMap(found -> found.arguments().stream())
        .anyMatch(found -> found.phrase() == filler && found.surfaceCase().equals(parts[1]));
  }

  private static int begin(Analysis sentence, String part) {
    int offset = sentence.text().indexOf(part);
    if (offset < 0) {
      throw new IllegalArgumentException(part + " is not in " + sentence.text());
    }
    return offset;
  }

  private static int end(Analysis sentence, String part) {
    return begin(sentence, part) + part.length() - 1;
  }

  private static int chunkAt(Analysis sentence, List<Chunk> chunks, int offset) {
    return IntStream.range(0, chunks.size())
        .filter(i -> offset < sentence.words().get(chunks.get(i).to() - 1).end())
        .findFirst()
        .orElseThrow();
  }
}
