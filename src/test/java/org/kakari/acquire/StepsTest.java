package org.kakari.acquire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.knowledge.WordNumbers;

class StepsTest {
  @ParameterizedTest
  @CsvSource({
    "兄が 肉を 煮る, 2, 肉 兄",
    "兄が 肉を 煮る 鍋を 洗う, 2, 肉",
    "兄が 肉を 煮る、 鍋を 洗う, 2, 肉 兄",
    "兄が 肉を 煮る 鍋を 洗う, 4, 鍋",
    "兄は 肉を 煮る, 2, 肉",
    "兄が 肉は 煮る 鍋を 洗う, 2, ''"
  })
  void keepsOnlyUnambiguousArguments(String sentence, int predicate, String expected) {
    Shard.Builder builder = new Shard.Builder();
    builder.add(new ToyParser().parse(sentence));
    Shard shard = builder.build();
    WordNumbers words = new WordNumbers(shard.keys());
    List<String> found = new ArrayList<>();
    shard.forEachTree(
        words,
        tree ->
            FrameInduction.reliableArguments(tree, predicate)
                .forEach(argument -> found.add(words.key(argument.word()))));
    assertThat(String.join(" ", found)).isEqualTo(expected);
  }

  @Test
  void spilledCountsEqualCountsInMemory(@TempDir Path directory) {
    Map<String, Long> expected = new TreeMap<>();
    List<Job.Count> found = new ArrayList<>();
    Random random = new Random(1);
    try (SpillingCounter counter = new SpillingCounter(directory, 10)) {
      for (int i = 0; i < 5000; i++) {
        String event = Events.of(random.nextInt(20) << 12, random.nextInt(20));
        counter.add(event, i);
        expected.merge(event, (long) i, Long::sum);
      }
      counter.sorted().forEachRemaining(found::add);
    }
    assertThat(found)
        .containsExactlyElementsOf(
            expected.entrySet().stream()
                .map(e -> new Job.Count(e.getKey(), e.getValue()))
                .toList());
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void clustersFollowDirections() {
    List<float[]> vectors =
        List.of(
            new float[] {1, 0},
            new float[] {0, 1},
            new float[] {0.96f, 0.28f},
            new float[] {-0.28f, 0.96f});
    for (int seed = 0; seed < 8; seed++) {
      int[] clusters = KMeans.cluster(vectors, 2, seed);
      int first = clusters[0];
      assertThat(clusters).containsExactly(first, 1 - first, first, 1 - first);
    }
  }
}
