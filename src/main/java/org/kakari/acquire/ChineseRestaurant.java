package org.kakari.acquire;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.CorpusWords;
import org.kakari.learn.LogMath;

/**
 * Clusters one predicate's initial frames by Gibbs sampling under the Chinese Restaurant Process.
 *
 * <p>A customer is an initial frame and a table is a case frame. A customer joins a table in
 * proportion to its size times the likelihood of the customer's features there, or opens one in
 * proportion to {@link #CONCENTRATION} times their likelihood under the whole predicate. A feature
 * is a case with a word cluster, since in a small corpus few initial frames share a word.
 */
final class ChineseRestaurant {
  private static final int MAX_FRAMES = 16;

  private static final double CONCENTRATION = 1;

  /** The weight of the whole predicate's features in each table's. */
  private static final double SMOOTHING = 4;

  private static final int SWEEPS = 10;

  /** Only so many of the most frequent customers are sampled; the rest join finished tables. */
  private static final int SAMPLED = 500;

  /** Tables with fewer occurrences are dissolved. */
  private static final int MIN_OCCURRENCES = 8;

  private static final int CLUSTER_LEVELS = 2;

  private final Random random;
  private final List<Customer> customers = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final double[] base;

  ChineseRestaurant(List<InitialFrame> frames, CorpusWords lexicon, Random random) {
    this.random = random;
    Int2IntOpenHashMap features = new Int2IntOpenHashMap();
    frames.stream()
        .sorted(Comparator.comparingLong(InitialFrame::count).reversed())
        .forEachOrdered(frame -> customers.add(new Customer(frame, lexicon, features)));
    Table all = new Table(features.size());
    customers.forEach(customer -> all.add(customer, 1));
    base = all.weights;
    for (int feature = 0; feature < base.length; feature++) {
      base[feature] /= all.total;
    }
  }

  /** Partitions the initial frames into at most {@link #MAX_FRAMES} groups. */
  List<List<InitialFrame>> cluster() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      customers.stream().limit(SAMPLED).forEachOrdered(this::reseat);
    }
    tables.sort(Comparator.comparingLong((Table table) -> table.occurrences).reversed());
    long large = tables.stream().filter(table -> table.occurrences >= MIN_OCCURRENCES).count();
    tables.subList((int) Math.max(1, Math.min(MAX_FRAMES, large)), tables.size()).clear();
    List<List<InitialFrame>> groups = new ArrayList<>();
    tables.forEach(unused -> groups.add(new ArrayList<>()));
    for (Customer customer : customers) {
      int seat = tables.indexOf(customer.table);
      groups
          .get(seat >= 0 ? seat : LogMath.argmax(scores(customer), 0, tables.size()))
          .add(customer.frame);
    }
    return groups;
  }

  private void reseat(Customer customer) {
    Table old = customer.table;
    if (old != null) {
      old.add(customer, -1);
      if (old.size == 0) {
        tables.remove(old);
      }
    }
    int seat = sample(scores(customer));
    if (seat == tables.size()) {
      tables.add(new Table(base.length));
    }
    customer.table = tables.get(seat);
    customer.table.add(customer, 1);
  }

  /** The log posterior of each table, and last that of a new one, up to a constant. */
  private double[] scores(Customer customer) {
    double[] scores = new double[tables.size() + 1];
    for (int seat = 0; seat < tables.size(); seat++) {
      Table table = tables.get(seat);
      // Likelihoods are relative to a new table's, so only shared features need a logarithm.
      double score =
          StrictMath.log(table.size)
              + customer.total * StrictMath.log(SMOOTHING / (table.total + SMOOTHING));
      for (int i = 0; i < customer.features.length; i++) {
        int feature = customer.features[i];
        if (table.weights[feature] > 0) {
          double gain = 1 + table.weights[feature] / (SMOOTHING * base[feature]);
          score += customer.weights[i] * StrictMath.log(gain);
        }
      }
      scores[seat] = score;
    }
    scores[tables.size()] = StrictMath.log(CONCENTRATION);
    return scores;
  }

  private int sample(double[] scores) {
    double high = scores[LogMath.argmax(scores, 0, scores.length)];
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      total += StrictMath.exp(scores[i] - high);
      scores[i] = total;
    }
    double point = random.nextDouble() * total;
    int seat = 0;
    while (seat < scores.length - 1 && scores[seat] <= point) {
      seat++;
    }
    return seat;
  }

  private static final class Customer {
    final InitialFrame frame;
    final int[] features;
    final double[] weights;
    final double total;
    @Nullable Table table;

    /** Occurrences of one collocation are far from independent, so they weigh only their log. */
    Customer(InitialFrame frame, CorpusWords lexicon, Int2IntOpenHashMap numbering) {
      this.frame = frame;
      double scale = (1 + StrictMath.log((double) frame.count())) / (double) frame.count();
      Int2DoubleLinkedOpenHashMap bag = new Int2DoubleLinkedOpenHashMap();
      double sum = 0;
      for (InitialFrame.Filler filler : frame.fillers()) {
        for (int level = 0; level < CLUSTER_LEVELS; level++) {
          int cluster = lexicon.cluster(filler.word(), level) * CLUSTER_LEVELS + level;
          int key = cluster * Marker.CASES + filler.slot().ordinal();
          numbering.putIfAbsent(key, numbering.size());
          bag.addTo(numbering.get(key), scale * (double) filler.count());
          sum += scale * (double) filler.count();
        }
      }
      this.features = bag.keySet().toIntArray();
      this.weights = bag.values().toDoubleArray();
      this.total = sum;
    }
  }

  private static final class Table {
    /** Below this, a weight is what rounding left of customers who have gone. */
    private static final double RESIDUE = 1e-12;

    final double[] weights;
    double total;
    int size;
    long occurrences;

    Table(int features) {
      weights = new double[features];
    }

    void add(Customer customer, int sign) {
      size += sign;
      occurrences += sign * customer.frame.count();
      total += sign * customer.total;
      for (int i = 0; i < customer.features.length; i++) {
        double weight = weights[customer.features[i]] + sign * customer.weights[i];
        weights[customer.features[i]] = weight < RESIDUE ? 0 : weight;
      }
    }
  }
}
