package org.kakari.acquire;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.kakari.acquire.Shard.Phrase;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.Associations;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Row;

/** Counts dependencies between words (section 3.2), as events of table, head and dependent. */
record PairCounting(CorpusWords lexicon, AcquisitionSettings settings)
    implements Job<PairCounting.Result> {
  record Result(int table, int context, Row row) implements Serializable {}

  @Override
  public void emit(Shard shard, ObjLongConsumer<String> events) {
    shard.forEachTree(
        lexicon.vocabulary(),
        tree -> {
          for (Phrase phrase : tree) {
            if (phrase.head() >= 0 && phrase.word() >= 0 && tree.get(phrase.head()).word() >= 0) {
              emit(phrase, tree.get(phrase.head()), events);
            }
          }
        });
  }

  private static void emit(Phrase child, Phrase head, ObjLongConsumer<String> events) {
    if (isArgument(child, head)) {
      events.accept(Events.of(child.marker().ordinal(), head.predicate(), child.word()), 1);
    } else if (modifiesNoun(child, head)) {
      events.accept(Events.of(Marker.RELATIVE.ordinal(), child.predicate(), head.word()), 1);
    } else if (child.isPredicate() && head.isPredicate()) {
      events.accept(Events.of(Associations.PREDICATES, head.word(), child.word()), 1);
    } else if (child.nominal() && head.nominal()) {
      events.accept(Events.of(Associations.NOUNS, head.word(), child.word()), 1);
    }
  }

  /** A bare noun before a noun or a verbal noun is part of a compound, as in 共同研究する. */
  static boolean isArgument(Phrase child, Phrase head) {
    return head.isPredicate()
        && child.marker() != Marker.NONE
        && !child.coordinated()
        && !(child.marker() == Marker.BARE && child.nominal() && head.nominal() && !child.comma());
  }

  static boolean modifiesNoun(Phrase child, Phrase head) {
    return child.isPredicate()
        && child.marker() == Marker.NONE
        && !child.coordinated()
        && head.nominal()
        && !(head.isPredicate() && child.comma());
  }

  @Override
  public String group(String event) {
    return Events.prefix(event, 2);
  }

  @Override
  public int minCount() {
    return settings.minEventCount();
  }

  @Override
  public Optional<Result> reduce(List<Count> group) {
    Int2LongOpenHashMap words = new Int2LongOpenHashMap(group.size());
    group.forEach(pair -> words.put(Events.field(pair.event(), 2), pair.count()));
    Row row = Row.of(words, lexicon, settings.minPairCount());
    String first = group.get(0).event();
    return row.isEmpty()
        ? Optional.empty()
        : Optional.of(new Result(Events.field(first, 0), Events.field(first, 1), row));
  }
}
