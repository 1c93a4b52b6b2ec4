package org.kakari.acquire;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.kakari.acquire.Shard.Phrase;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.CaseFrames.Frame;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Row;
import org.kakari.learn.Keys;

/**
 * The three steps of section 3.1: reliable structures, initial frames, and their clustering.
 *
 * <p>An event is a predicate, its closest argument, and one of its arguments. The first two name an
 * initial frame, by the assumption of one sense per collocation.
 */
record FrameInduction(CorpusWords lexicon, AcquisitionSettings settings)
    implements Job<FrameInduction.Result> {
  record Result(int predicate, List<Frame> frames) implements Serializable {}

  @Override
  public void emit(Shard shard, ObjLongConsumer<String> events) {
    shard.forEachTree(
        lexicon.vocabulary(),
        tree -> {
          for (int i = 0; i < tree.size(); i++) {
            int predicate = tree.get(i).predicate();
            List<Phrase> arguments = predicate < 0 ? List.of() : reliableArguments(tree, i);
            for (Phrase argument : arguments) {
              events.accept(Events.of(predicate, code(arguments.get(0)), code(argument)), 1);
            }
          }
        });
  }

  /**
   * The arguments with a case particle that could hardly belong elsewhere, the closest first.
   *
   * <p>No other predicate may stand between an argument and its own. Then either no predicate can
   * follow within the clause, because this one is the last or has a comma, or the argument is the
   * phrase just before and has no comma.
   */
  static List<Phrase> reliableArguments(List<Phrase> tree, int predicate) {
    boolean closesClause = tree.get(predicate).head() < 0 || tree.get(predicate).comma();
    List<Phrase> arguments = new ArrayList<>();
    int seen = 0;
    for (int i = predicate - 1; i >= 0; i--) {
      Phrase phrase = tree.get(i);
      int bit = 1 << phrase.marker().ordinal();
      if (phrase.head() == predicate
          && phrase.marker().isCase()
          && phrase.word() >= 0
          && !phrase.coordinated()
          && (seen & bit) == 0
          && (closesClause || !phrase.comma())) {
        arguments.add(phrase);
        seen |= bit;
      }
      if (phrase.isPredicate() || !closesClause) {
        break;
      }
    }
    return arguments;
  }

  private static int code(Phrase argument) {
    return argument.word() * Marker.CASES + argument.marker().ordinal();
  }

  @Override
  public String group(String event) {
    return Events.prefix(event, 1);
  }

  @Override
  public int minCount() {
    return settings.minEventCount();
  }

  @Override
  public Optional<Result> reduce(List<Count> group) {
    int predicate = Events.field(group.get(0).event(), 0);
    List<InitialFrame> initial = initialFrames(group);
    if (initial.stream().mapToLong(InitialFrame::count).sum() < settings.minWordCount()) {
      return Optional.empty();
    }
    Random random = new Random(Keys.of(settings.seed(), predicate));
    List<Frame> frames =
        new ChineseRestaurant(initial, lexicon, random)
            .cluster().stream()
                .map(this::merge)
                .sorted(Comparator.comparingLong(Frame::count).reversed())
                .toList();
    return Optional.of(new Result(predicate, frames));
  }

  private static List<InitialFrame> initialFrames(List<Count> group) {
    Map<Integer, List<InitialFrame.Filler>> byClosest = new LinkedHashMap<>();
    for (Count count : group) {
      int code = Events.field(count.event(), 2);
      byClosest
          .computeIfAbsent(Events.field(count.event(), 1), unused -> new ArrayList<>())
          .add(
              new InitialFrame.Filler(
                  Marker.ALL.get(code % Marker.CASES), code / Marker.CASES, count.count()));
    }
    return byClosest.values().stream().map(InitialFrame::of).toList();
  }

  private Frame merge(List<InitialFrame> members) {
    Map<Marker, Int2LongOpenHashMap> words = new EnumMap<>(Marker.class);
    for (InitialFrame member : members) {
      for (InitialFrame.Filler filler : member.fillers()) {
        words
            .computeIfAbsent(filler.slot(), unused -> new Int2LongOpenHashMap())
            .addTo(filler.word(), filler.count());
      }
    }
    Map<Marker, Row> slots = new TreeMap<>();
    words.forEach((slot, row) -> slots.put(slot, Row.of(row, lexicon, settings.minPairCount())));
    return new Frame(members.stream().mapToLong(InitialFrame::count).sum(), slots);
  }
}
