package org.kakari.train.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Forest;
import org.kakari.forest.KBest;
import org.kakari.forest.Tree;
import org.kakari.format.tsdb.Profile;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.parse.Udf;
import org.kakari.grammar.delphin.parse.Unpacker;
import org.kakari.grammar.delphin.select.Parts;
import org.kakari.io.text.Progress;
import org.kakari.lattice.Lattice;

/** Parses the annotated items of treebanks again, to set the gold trees among their rivals. */
public record TreebankParser(DelphinGrammar grammar, int threads) {
  private static final int TRAINING_READINGS = 200;
  private static final int TEST_READINGS = 5000;

  /** So many derivations are drawn for each reading wanted, since some fail. */
  private static final int DRAWS = 10;

  private static final int ROUNDS = 10;

  /** An item with its forest, in which the gold trees hold and some other reading does. */
  public record Item(Lattice lattice, Unpacker unpacker, List<Tree> gold) {
    /** Tells whether a derivation is one of the gold trees. */
    public boolean isGold(Tree tree) {
      return gold.stream().anyMatch(each -> Arrays.equals(each.edges(), tree.edges()));
    }
  }

  /** Returns each ambiguous item's gold trees among a sample of its other readings. */
  public List<ItemReadings> forTraining(List<Path> profiles) {
    return map(profiles, item -> candidates(item, TRAINING_READINGS, item.gold()));
  }

  /** Returns each ambiguous item's readings. A sample of very many may well lack the gold tree. */
  public List<ItemReadings> forTesting(List<Path> profiles) {
    return map(profiles, item -> candidates(item, TEST_READINGS, List.of()));
  }

  /** Applies a function to each ambiguous item whose gold tree is among the readings, in order. */
  public <T> List<T> map(List<Path> profiles, Function<Item, T> function) {
    List<Map.Entry<String, List<Udf>>> annotated = new ArrayList<>();
    profiles.forEach(profile -> annotated.addAll(annotated(profile)));
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try (Progress progress = Progress.start("parsing the treebank", annotated.size())) {
      List<CompletableFuture<Optional<T>>> jobs = new ArrayList<>();
      for (Map.Entry<String, List<Udf>> item : annotated) {
        jobs.add(
            CompletableFuture.supplyAsync(
                () -> parse(item.getKey(), item.getValue()).map(function), workers));
      }
      List<T> results = new ArrayList<>();
      for (CompletableFuture<Optional<T>> job : jobs) {
        job.join().ifPresent(results::add);
        progress.step();
      }
      return results;
    } catch (CompletionException e) {
      throw e.getCause() instanceof KakariException fault ? fault : e;
    } finally {
      workers.shutdownNow();
    }
  }

  private static List<Map.Entry<String, List<Udf>>> annotated(Path folder) {
    Profile profile = Profile.open(folder);
    Map<String, List<Profile.Result>> preferred = profile.preferred();
    List<Map.Entry<String, List<Udf>>> items = new ArrayList<>();
    for (Profile.Item item : profile.items()) {
      List<Profile.Result> results = preferred.getOrDefault(item.id(), List.of());
      try {
        List<Udf> trees = results.stream().map(result -> Udf.parse(result.derivation())).toList();
        if (!trees.isEmpty()) {
          items.add(Map.entry(item.text(), trees));
        }
      } catch (KakariException e) {
        throw new KakariException(folder + ": item " + item.id() + ": " + e.getMessage(), e);
      }
    }
    return items;
  }

  private Optional<Item> parse(String text, List<Udf> annotations) {
    Lattice lattice = grammar.ownLattice(text, true);
    Forest forest = grammar.parse(lattice);
    Unpacker unpacker = grammar.unpacker(lattice, forest);
    List<Tree> gold =
        annotations.stream()
            .distinct()
            .map(annotation -> annotation.in(forest))
            .filter(Objects::nonNull)
            .filter(tree -> unpacker.root(tree) != null)
            .toList();
    Item item = new Item(lattice, unpacker, gold);
    return !gold.isEmpty() && sample(item, 2, gold).size() > 1
        ? Optional.of(item)
        : Optional.empty();
  }

  private static ItemReadings candidates(Item item, int limit, List<Tree> included) {
    Parts parts = new Parts(item.unpacker());
    List<Tree> trees = sample(item, limit, included);
    BitSet right = new BitSet();
    for (int i = 0; i < trees.size(); i++) {
      right.set(i, item.isGold(trees.get(i)));
    }
    return new ItemReadings(
        trees.stream().map(parts::of).toList(),
        right,
        item.gold().stream().map(parts::of).toList());
  }

  /**
   * Returns all readings in a random order, or a sample of them. The best trees under one set of
   * random scores are much alike, so a sample is drawn under several.
   */
  private static List<Tree> sample(Item item, int limit, List<Tree> included) {
    Forest forest = item.unpacker().forest();
    Random random = new Random(item.lattice().text().hashCode());
    Map<List<Integer>, Tree> found = new LinkedHashMap<>();
    included.forEach(tree -> found.put(key(tree), tree));
    int rounds = forest.count() > limit && !included.isEmpty() ? ROUNDS : 1;
    for (int round = 1; round <= rounds; round++) {
      KBest trees = new KBest(forest, random.doubles(forest.edges()).toArray());
      for (int rank = 0; rank < DRAWS * Math.max(limit, TRAINING_READINGS); rank++) {
        Tree tree = found.size() * rounds < limit * round ? trees.get(forest.root(), rank) : null;
        if (tree == null) {
          break;
        }
        if (!found.containsKey(key(tree)) && item.unpacker().root(tree) != null) {
          found.put(key(tree), tree);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static List<Integer> key(Tree tree) {
    return Arrays.stream(tree.edges()).boxed().toList();
  }
}
