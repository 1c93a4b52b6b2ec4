package org.kakari.acquire;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kakari.analysis.KakariException;
import org.kakari.knowledge.Associations;
import org.kakari.knowledge.CaseFrames;
import org.kakari.knowledge.Cooccurrence;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.Row;
import org.kakari.knowledge.ValencyCounts;
import org.kakari.knowledge.Vectors;
import org.kakari.knowledge.WordNumbers;

/** The steps from raw text to {@link Knowledge}. */
public final class Acquisition {
  /** A small vocabulary gets fewer clusters, so that the average one still generalises. */
  private static final int MIN_CLUSTER_SIZE = 4;

  private final Engine engine;
  private final AcquisitionSettings settings;
  private final Consumer<String> messages;

  /** Sends a line to {@code messages} for each step and for each record that is left out. */
  public Acquisition(Engine engine, AcquisitionSettings settings, Consumer<String> messages) {
    this.engine = engine;
    this.settings = settings;
    this.messages = messages;
  }

  /** Runs every step, and takes up what the workspace holds of earlier runs. */
  public Knowledge run(SentenceParser parser) {
    List<Receipt> receipts = new ArrayList<>();
    engine.parse(
        parser,
        receipt -> {
          receipt.problems().forEach(messages);
          receipts.add(new Receipt(receipt.shard(), receipt.sentences(), List.of()));
        });
    receipts.sort(Comparator.comparing(Receipt::shard));
    long sentences = receipts.stream().mapToLong(Receipt::sentences).sum();
    List<String> shards = receipts.stream().map(Receipt::shard).toList();

    messages.accept("counting the words of " + sentences + " sentences");
    List<WordCounting.Entry> words = countWords(shards);
    WordNumbers vocabulary = new WordNumbers(words.stream().map(WordCounting.Entry::key).toList());
    long[] counts = words.stream().mapToLong(WordCounting.Entry::count).toArray();

    messages.accept("training vectors and clusters of " + counts.length + " words");
    List<float[]> vectors =
        VectorTraining.train(engine.workspace(), receipts, vocabulary, counts, settings);
    CorpusWords lexicon = new CorpusWords(vocabulary, counts, cluster(vectors));
    List<float[]> kept = vectors.subList(0, Math.min(settings.vectors().kept(), vectors.size()));

    return Knowledge.of(
        lexicon,
        Vectors.of(vocabulary, settings.vectors().dimension(), kept),
        valency(shards, vocabulary),
        associations(shards, lexicon),
        frames(shards, lexicon));
  }

  private List<WordCounting.Entry> countWords(List<String> shards) {
    TreeSet<WordCounting.Entry> words = new TreeSet<>(WordCounting.BY_RANK);
    engine.run(
        shards,
        new WordCounting(settings.minWordCount()),
        word -> {
          words.add(word);
          if (words.size() > settings.maxWords()) {
            words.pollLast();
          }
        });
    if (words.isEmpty()) {
      throw new KakariException(
          "no word occurs %d times; give more text, or lower --min-count"
              .formatted(settings.minWordCount()));
    }
    return List.copyOf(words);
  }

  private short[] cluster(List<float[]> vectors) {
    int levels = CorpusWords.CLUSTERS.size();
    short[] clusters = new short[vectors.size() * levels];
    for (int level = 0; level < levels; level++) {
      int wanted = Math.min(CorpusWords.CLUSTERS.get(level), 1 + vectors.size() / MIN_CLUSTER_SIZE);
      int[] found = KMeans.cluster(vectors, wanted, settings.seed() + level);
      for (int word = 0; word < found.length; word++) {
        clusters[word * levels + level] = (short) found[word];
      }
    }
    return clusters;
  }

  private ValencyCounts valency(List<String> shards, WordNumbers vocabulary) {
    messages.accept("counting the cases of predicates");
    SortedMap<Integer, float[]> rows = new TreeMap<>();
    engine.run(
        shards,
        new ValencyCounting(vocabulary, settings),
        result -> rows.put(result.predicate(), result.counts()));
    return ValencyCounts.of(rows);
  }

  private Associations associations(List<String> shards, CorpusWords lexicon) {
    messages.accept("counting dependencies");
    List<TreeMap<Integer, Row>> tables =
        Stream.generate(TreeMap<Integer, Row>::new).limit(Associations.TABLES).toList();
    engine.run(
        shards,
        new PairCounting(lexicon, settings),
        result -> tables.get(result.table()).put(result.context(), result.row()));
    return new Associations(tables.stream().map(rows -> Cooccurrence.of(lexicon, rows)).toList());
  }

  private CaseFrames frames(List<String> shards, CorpusWords lexicon) {
    messages.accept("clustering case frames");
    SortedMap<Integer, List<CaseFrames.Frame>> frames = new TreeMap<>();
    engine.run(
        shards,
        new FrameInduction(lexicon, settings),
        result -> frames.put(result.predicate(), result.frames()));
    return CaseFrames.of(lexicon, frames);
  }
}
