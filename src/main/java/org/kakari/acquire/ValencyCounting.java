package org.kakari.acquire;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.kakari.acquire.Shard.Phrase;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.WordNumbers;

/** Counts, as events of predicate and marker, the occurrences that have such a dependent. */
record ValencyCounting(WordNumbers vocabulary, AcquisitionSettings settings)
    implements Job<ValencyCounting.Result> {
  private static final int OCCURRENCE = Marker.NONE.ordinal();

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Result(int predicate, float[] counts) implements Serializable {}

  @Override
  public void emit(Shard shard, ObjLongConsumer<String> events) {
    shard.forEachTree(vocabulary, tree -> emit(tree, events));
  }

  private static void emit(List<Phrase> tree, ObjLongConsumer<String> events) {
    int[] markers = new int[tree.size()];
    for (int i = 0; i < tree.size(); i++) {
      Phrase phrase = tree.get(i);
      Phrase head = tree.get(phrase.head() < 0 ? i : phrase.head());
      if (phrase.head() >= 0 && PairCounting.isArgument(phrase, head)) {
        markers[phrase.head()] |= 1 << phrase.marker().ordinal();
      } else if (phrase.head() >= 0 && PairCounting.modifiesNoun(phrase, head)) {
        markers[i] |= 1 << Marker.RELATIVE.ordinal();
      }
      if (phrase.predicate() >= 0) {
        for (int rest = markers[i] | (1 << OCCURRENCE); rest != 0; rest &= rest - 1) {
          events.accept(Events.of(phrase.predicate(), Integer.numberOfTrailingZeros(rest)), 1);
        }
      }
    }
  }

  @Override
  public String group(String event) {
    return Events.prefix(event, 1);
  }

  @Override
  public int minCount() {
    return 1;
  }

  @Override
  public Optional<Result> reduce(List<Count> group) {
    float[] counts = new float[Marker.ALL.size()];
    group.forEach(marker -> counts[Events.field(marker.event(), 1)] = (float) marker.count());
    return counts[OCCURRENCE] < settings.minWordCount()
        ? Optional.empty()
        : Optional.of(new Result(Events.field(group.get(0).event(), 0), counts));
  }
}
