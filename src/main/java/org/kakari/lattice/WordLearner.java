package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Tag;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.AdaGrad;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.learn.Passes;
import org.kakari.learn.Weights;

/**
 * Trains the word model online, on all folds of a treebank but one.
 *
 * <p>While it reads a sentence, words that only that sentence's fold has are hidden. The model thus
 * meets unknown words about as often as it will in new text.
 */
final class WordLearner implements WordScorer {
  private static final int BITS = 21;
  private static final int MASK = (1 << BITS) - 1;
  private static final Passes PASSES = new Passes(4, 1, 4000);
  private static final double RATE = 0.12;
  private static final double DAMPING = 0.5;
  private static final double BEAM = 8;
  private static final int FAMILIAR = 2;

  private final TrainingLexicon vocabulary;
  private final WordClasses classes;
  private final EntryFeatures entryFeatures;
  private final int folds;
  private final int heldOut;

  /** Weights of entries and connections, which are compiled away, and those that are shipped. */
  private final AdaGrad fixed = new AdaGrad(Weights.capacity(BITS + 1), RATE, DAMPING);

  private final AdaGrad contextual = new AdaGrad(Weights.capacity(BITS - 1), RATE, DAMPING);
  private final WordCandidates candidates;
  private final WordSearch search;
  private final long[] connectionKeys = new long[WordClasses.FEATURES];
  private final IntOpenHashSet revealed = new IntOpenHashSet();
  private int currentFold = -1;

  /** Starts untrained; {@code heldOut} is the fold to leave out, or -1. */
  WordLearner(
      TrainingLexicon vocabulary,
      WordClasses classes,
      EntryFeatures features,
      int folds,
      int heldOut) {
    this.vocabulary = vocabulary;
    this.classes = classes;
    this.entryFeatures = features;
    this.folds = folds;
    this.heldOut = heldOut;
    this.candidates = new WordCandidates(this, UserLexicon.NONE);
    this.search = new WordSearch(this, candidates);
  }

  void train(List<GoldSentence> sentences) {
    List<GoldSentence> kept = sentences.stream().filter(s -> s.fold(folds) != heldOut).toList();
    PASSES.run(kept, this::learn, pass -> {}, fixed, contextual);
    currentFold = -1;
    revealed.clear();
  }

  /** The lattice of a sentence under the weights so far. */
  Lattice lattice(GoldSentence sentence, Pruning pruning) {
    candidates.fill(sentence.folded(), pruning.margin(), pruning.beam(), true);
    search.run(pruning.beam(), pruning.wordFloor());
    return search.lattice();
  }

  private void learn(GoldSentence sentence) {
    currentFold = sentence.fold(folds);
    revealed.clear();
    int[] path;
    do {
      candidates.fill(sentence.folded(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);
      int before = revealed.size();
      path = goldPath(sentence);
      if (path.length == 0 && revealed.size() == before) {
        // A web address is one word whatever the treebank says.
        return;
      }
    } while (path.length == 0);
    search.run(BEAM, AdaGrad.NEGLIGIBLE);
    updateConnections(path);
    updateWords(path);
  }

  /** The gold candidates; or none, after revealing the first word that is missing. */
  private int[] goldPath(GoldSentence sentence) {
    int[] path = new int[sentence.words().size()];
    int begin = 0;
    for (int i = 0; i < path.length; i++) {
      int entry = vocabulary.entryOf(sentence.words().get(i));
      int end = begin + vocabulary.entries().get(entry).surface().length();
      path[i] = match(begin, end, entry);
      if (path[i] < 0) {
        revealed.add(entry);
        return new int[0];
      }
      begin = end;
    }
    return path;
  }

  /** The entry itself, or else a word over the same span with its tags or its part of speech. */
  private int match(int begin, int end, int entry) {
    Tag gold = vocabulary.lexicon().tag(entry);
    int best = -1;
    int bestFit = 0;
    for (int i = candidates.lastEndingAt[end]; i >= 0; i = candidates.sameEnd[i]) {
      if (candidates.begin[i] == begin) {
        int listed = candidates.entry[i];
        Tag tag = listed < 0 ? UnknownWords.TAGS.get(~listed) : vocabulary.lexicon().tag(listed);
        int fit = listed == entry ? 3 : tag.equals(gold) ? 2 : tag.pos().equals(gold.pos()) ? 1 : 0;
        if (fit > 0 && fit >= bestFit) {
          best = i;
          bestFit = fit;
        }
      }
    }
    return best;
  }

  private void updateConnections(int[] path) {
    int[] before = new int[candidates.size + 1];
    Arrays.fill(before, Integer.MIN_VALUE);
    for (int i = 0; i <= path.length; i++) {
      before[i < path.length ? path[i] + 1 : 0] = i == 0 ? -1 : path[i - 1];
    }
    for (int link = 0; link < search.linkFrom.size(); link++) {
      int from = search.linkFrom.getInt(link);
      int to = search.linkTo.getInt(link);
      boolean gold = before[to + 1] == from;
      before[to + 1] = gold ? Integer.MIN_VALUE : before[to + 1];
      updateConnection(from, to, search.linkMarginal.getFloat(link) - (gold ? 1 : 0));
    }
    for (int to = -1; to < candidates.size; to++) {
      if (before[to + 1] != Integer.MIN_VALUE) {
        updateConnection(before[to + 1], to, -1);
      }
    }
  }

  private void updateConnection(int from, int to, double derivative) {
    if (Math.abs(derivative) > AdaGrad.NEGLIGIBLE) {
      classes.features(classOf(from), classOf(to), connectionKeys);
      for (long key : connectionKeys) {
        fixed.update(slot(key), derivative);
      }
    }
  }

  private int classOf(int candidate) {
    return candidate < 0 ? EDGE_CLASS : candidates.wordClass[candidate];
  }

  private void updateWords(int[] path) {
    float[] derivatives = search.marginal;
    for (int word : path) {
      derivatives[word] -= 1;
    }
    WordBoundaries boundaries = candidates.boundaries();
    double[] places = new double[boundaries.features().factors()];
    for (int at = 0; at < candidates.text().length(); at++) {
      places[WordBoundaries.FACTORS * at + 1] = 1 / (1 + Math.exp(-boundaries.odds(at)));
    }
    for (int word : path) {
      places[WordBoundaries.FACTORS * candidates.begin[word] + 1] -= 1;
    }
    double[] gradient = new double[candidates.features().factors()];
    for (int word = 0; word < candidates.size; word++) {
      float derivative = derivatives[word];
      int entry = candidates.entry[word];
      places[WordBoundaries.FACTORS * candidates.begin[word]] += derivative;
      if (candidates.factor[word] >= 0) {
        gradient[candidates.factor[word]] += derivative;
      } else if (entry >= 0 && Math.abs(derivative) > AdaGrad.NEGLIGIBLE) {
        long[] keys = entryFeatures.of(entry);
        fixed.update(slot(EntryFeatures.counted(keys[0], count(entry))), derivative);
        for (int i = 1; i < keys.length; i++) {
          fixed.update(slot(keys[i]), derivative);
        }
      }
    }
    contextual.update(candidates.features(), gradient);
    contextual.update(boundaries.features(), places);
  }

  private static int slot(long key) {
    return Keys.slot(key) & (2 * MASK + 1);
  }

  private int count(int entry) {
    int count = vocabulary.count(entry, heldOut, currentFold);
    return count == 0 && revealed.contains(entry) ? 1 : count;
  }

  @Override
  public boolean isLearning() {
    return true;
  }

  @Override
  public Lexicon lexicon() {
    return vocabulary.lexicon();
  }

  @Override
  public boolean isListed(int firstEntry) {
    for (int entry = firstEntry; entry < lexicon().surfaceEnd(firstEntry); entry++) {
      if (!isHidden(entry)) {
        return true;
      }
    }
    return false;
  }

  private boolean isHidden(int entry) {
    return vocabulary.isTreebankOnly(entry) && count(entry) == 0;
  }

  @Override
  public float entryScore(int entry) {
    int count = count(entry);
    if (isHidden(entry)) {
      return Float.NEGATIVE_INFINITY;
    }
    long[] keys = entryFeatures.of(entry);
    float[] weights = fixed.weights();
    float score = weights[slot(EntryFeatures.counted(keys[0], count))];
    for (int i = 1; i < keys.length; i++) {
      score += weights[slot(keys[i])];
    }
    return score;
  }

  @Override
  public boolean isFamiliar(int entry) {
    return count(entry) >= FAMILIAR;
  }

  @Override
  public int entryClass(int entry) {
    return classes.of(entry);
  }

  @Override
  public float connection(int left, int right) {
    return (float) Math.exp(connectionScore(left, right));
  }

  private float connectionScore(int left, int right) {
    classes.features(left, right, connectionKeys);
    float score = 0;
    for (long key : connectionKeys) {
      score += fixed.weights()[slot(key)];
    }
    return score;
  }

  @Override
  public double[] score(FeatureTable features) {
    return contextual.score(features);
  }

  /** Sums the features of each entry and of each pair of classes. */
  WordModel compile() {
    short[] entries = new short[2 * lexicon().size()];
    for (int entry = 0; entry < lexicon().size(); entry++) {
      entries[2 * entry] = WordModel.pack(entryScore(entry), isFamiliar(entry));
      entries[2 * entry + 1] = (short) entryClass(entry);
    }
    int size = classes.size();
    byte[] connections = new byte[size * size];
    for (int i = 0; i < connections.length; i++) {
      int steps = Math.round(connectionScore(i % size, i / size) / WordModel.CONNECTION_STEP);
      connections[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
    }
    return new WordModel(lexicon(), entries, connections, Weights.of(contextual.weights()));
  }
}
