package org.kakari.rank.triplet;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.kakari.analysis.Word;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/**
 * The words that the lexical features tell apart, each kind sorted. All other words of a kind share
 * one value.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record FrequentWords(long[] heads, long[] particles, long[] adverbs, long[] endings) {
  private static final int HEADS = 294;
  private static final int PARTICLES = 26;
  private static final int ADVERBS = 69;
  private static final int ENDINGS = 70;

  /** As many of each kind as the paper has, the most frequent in these bunsetsu. */
  static FrequentWords of(List<Traits> seen) {
    return new FrequentWords(
        top(seen, Traits::headLex, HEADS),
        top(seen, Traits::particle, PARTICLES),
        top(seen, Traits::adverb, ADVERBS),
        top(seen, Traits::typeLex, ENDINGS));
  }

  private static long[] top(List<Traits> seen, ToLongFunction<Traits> attribute, int count) {
    Map<Long, Integer> counts = new TreeMap<>();
    seen.forEach(traits -> counts.merge(attribute.applyAsLong(traits), 1, Integer::sum));
    counts.remove(0L);
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Long, Integer>comparingByValue().reversed())
        .limit(count)
        .mapToLong(Map.Entry::getKey)
        .sorted()
        .toArray();
  }

  /** The traits of some words, with 0 for each word that is not frequent. */
  Traits traits(List<Word> words) {
    Traits all = Traits.of(words);
    return new Traits(
        all.headPos(),
        all.typePos(),
        known(heads, all.headLex()),
        known(particles, all.particle()),
        known(adverbs, all.adverb()),
        known(endings, all.typeLex()),
        all.inflection(),
        all.comma(),
        all.wa(),
        all.to());
  }

  private static long known(long[] frequent, long word) {
    return Arrays.binarySearch(frequent, word) >= 0 ? word : 0;
  }

  void write(ModelOutput out) throws IOException {
    for (long[] words : List.of(heads, particles, adverbs, endings)) {
      out.writeLongs(words);
    }
  }

  static FrequentWords read(ModelInput in) throws IOException {
    return new FrequentWords(in.readLongs(), in.readLongs(), in.readLongs(), in.readLongs());
  }
}
