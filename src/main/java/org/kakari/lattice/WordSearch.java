package org.kakari.lattice;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;

/**
 * Forward-backward over all candidate words, as in a first-order conditional random field.
 *
 * <p>The forward pass keeps a beam at each position. The backward pass follows only words that are
 * likely enough, so it costs little. One worker reuses it for each sentence.
 */
final class WordSearch {
  private final WordScorer scorer;
  private final WordCandidates candidates;

  /** The beams, position after position: candidate, class, and share of the position's mass. */
  private int[] kept = new int[256];

  private int[] keptClass = new int[256];
  private double[] keptShare = new double[256];
  private int[] beamEnd = new int[0];

  /** By position, the logarithm of the mass of all paths that end there. */
  private double[] logMass = new double[0];

  /** The links that the backward pass found, latest first; the start and end are -1. */
  final IntArrayList linkFrom = new IntArrayList();

  final IntArrayList linkTo = new IntArrayList();
  final FloatArrayList linkMarginal = new FloatArrayList();

  /** By candidate, its marginal, as far as the backward pass followed. */
  float[] marginal = new float[0];

  WordSearch(WordScorer scorer, WordCandidates candidates) {
    this.scorer = scorer;
    this.candidates = candidates;
  }

  /**
   * Searches the present candidates.
   *
   * @param beam how far below the best word that ends at a position, in log units, another may be
   * @param floor links with a smaller marginal are dropped, but each word keeps its likeliest
   */
  void run(double beam, double floor) {
    search(beam, floor);
    if (candidates.splitFalseCompounds(marginal)) {
      search(beam, floor);
    }
  }

  private void search(double beam, double floor) {
    int length = candidates.text().length();
    if (kept.length <= candidates.size) {
      kept = new int[2 * candidates.size];
      keptClass = new int[kept.length];
      keptShare = new double[kept.length];
    }
    beamEnd = new int[length + 1];
    logMass = new double[length + 1];
    kept[0] = -1;
    keptClass[0] = WordScorer.EDGE_CLASS;
    keptShare[0] = 1;
    beamEnd[0] = 1;
    double ratio = Math.exp(-beam);
    int passed = 0;
    int reach = 0;
    for (int at = 1; at <= length; at++) {
      for (; passed < candidates.size && candidates.begin[passed] < at; passed++) {
        reach = Math.max(reach, candidates.end[passed]);
      }
      int word = candidates.lastEndingAt[at];
      if (word < 0) {
        beamEnd[at] = beamEnd[at - 1];
      } else if (reach == at && candidates.sameEnd[word] < 0) {
        keepOnly(at, word);
      } else {
        // Its left neighbour can make up for about as much again as the beam allows.
        forward(at, 2 * beam, ratio);
      }
    }
    backward(length, floor);
  }

  /** A word on every path needs no score. */
  private void keepOnly(int at, int word) {
    int place = beamEnd[at - 1];
    kept[place] = word;
    keptClass[place] = candidates.wordClass[word];
    keptShare[place] = 1;
    beamEnd[at] = place + 1;
  }

  private void forward(int at, double margin, double ratio) {
    WordCandidates all = candidates;
    double reference = Double.NEGATIVE_INFINITY;
    for (int word = all.lastEndingAt[at]; word >= 0; word = all.sameEnd[word]) {
      double reach = logMass[all.begin[word]] + all.score[word];
      reference = reach > reference ? reach : reference;
    }
    int first = beamEnd[at - 1];
    int size = first;
    double total = 0;
    for (int word = all.lastEndingAt[at]; word >= 0; word = all.sameEnd[word]) {
      double gap = logMass[all.begin[word]] + all.score[word] - reference;
      if (gap > -margin) {
        kept[size] = word;
        keptShare[size] =
            incoming(all.begin[word], all.wordClass[word]) * (gap == 0 ? 1 : Math.exp(gap));
        total += keptShare[size++];
      }
    }
    int survivors = first;
    for (int i = first; i < size; i++) {
      if (keptShare[i] >= total * ratio / (size - first)) {
        kept[survivors] = kept[i];
        keptClass[survivors] = all.wordClass[kept[i]];
        keptShare[survivors++] = keptShare[i] / total;
      }
    }
    beamEnd[at] = survivors;
    logMass[at] = reference + Math.log(total);
  }

  private double incoming(int at, int wordClass) {
    double sum = 0;
    for (int i = at == 0 ? 0 : beamEnd[at - 1]; i < beamEnd[at]; i++) {
      sum += keptShare[i] * scorer.connection(keptClass[i], wordClass);
    }
    return sum;
  }

  private void backward(int length, double floor) {
    marginal = new float[candidates.size];
    linkFrom.clear();
    linkTo.clear();
    linkMarginal.clear();
    distribute(-1, length, WordScorer.EDGE_CLASS, 1, floor);
    for (int word = candidates.size - 1; word >= 0; word--) {
      if (marginal[word] > 0) {
        distribute(word, candidates.begin[word], candidates.wordClass[word], marginal[word], floor);
      }
    }
  }

  /** Shares a word's marginal among its left neighbours; what is dropped goes to those kept. */
  private void distribute(int word, int at, int wordClass, double mass, double floor) {
    int first = at == 0 ? 0 : beamEnd[at - 1];
    if (beamEnd[at] == first + 1) {
      link(kept[first], word, (float) mass);
      return;
    }
    double total = 0;
    double best = 0;
    for (int i = first; i < beamEnd[at]; i++) {
      double weight = keptShare[i] * scorer.connection(keptClass[i], wordClass);
      total += weight;
      best = Math.max(best, weight);
    }
    double least = Math.min(best, floor * total / mass);
    double sum = 0;
    for (int i = first; i < beamEnd[at]; i++) {
      double weight = keptShare[i] * scorer.connection(keptClass[i], wordClass);
      sum += weight >= least ? weight : 0;
    }
    for (int i = first; i < beamEnd[at]; i++) {
      double weight = keptShare[i] * scorer.connection(keptClass[i], wordClass);
      if (weight >= least) {
        link(kept[i], word, (float) (mass * weight / sum));
      }
    }
  }

  private void link(int left, int right, float share) {
    linkFrom.add(left);
    linkTo.add(right);
    linkMarginal.add(share);
    if (left >= 0) {
      marginal[left] += share;
    }
  }

  /** The words and links that the last search kept. Boundaries are not yet estimated. */
  Lattice lattice() {
    int[] number = new int[candidates.size];
    int[] chosen = new int[candidates.size];
    int count = 0;
    for (int word = 0; word < candidates.size; word++) {
      number[word] = count;
      chosen[count] = word;
      count += marginal[word] > 0 ? 1 : 0;
    }
    candidates.prefetch(chosen, count);
    Word[] words = new Word[count];
    @Nullable WordKeys[] keys = new WordKeys[count];
    float[] scores = new float[count];
    for (int i = 0; i < count; i++) {
      candidates.unpack(chosen[i], words, keys, i);
      scores[i] = candidates.score[chosen[i]];
    }
    int size = linkFrom.size();
    Links links = Links.blank(size);
    // A beam lists later candidates first, so reversing the links sorts them by both ends.
    for (int link = 0; link < size; link++) {
      int found = size - 1 - link;
      int from = linkFrom.getInt(found);
      int to = linkTo.getInt(found);
      links.from()[link] = from < 0 ? Lattice.START : number[from];
      links.to()[link] = to < 0 ? count : number[to];
      links.marginal()[link] = linkMarginal.getFloat(found);
    }
    return new Lattice(
        candidates.text().original(), List.of(words), scores, links, List.of(), keys);
  }
}
