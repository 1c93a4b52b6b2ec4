package org.kakari.encoder;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.Links;
import org.kakari.learn.LogMath;

/**
 * The encoder's log probabilities for the dependencies between a sentence's chunks.
 *
 * <p>A chunk is named by the offset at which it ends, which every grammar knows. It begins at the
 * last boundary before that which is more likely than not. An offset at which no chunk is likely to
 * end stands for the chunk around it.
 */
public final class ArcScores {
  /** The least probability of a boundary that gets scores of its own. */
  private static final double FLOOR = 0.01;

  /** No score is lower, so that one strange arc cannot outweigh a whole sentence. */
  private static final double WORST = -15;

  private final Encoding encoding;

  /** By row, the first chunk that ends there or later. */
  private final int[] chunkAt;

  private final int[] ends;
  private final double[] heads;
  private final Encoding.@Nullable PairScores pairs;

  /** Takes the probability, by row, that a chunk ends there. */
  private ArcScores(Encoding encoding, double[] closes, boolean phrases) {
    this.encoding = encoding;
    closes[encoding.rows()] = 1;
    this.ends = IntStream.range(1, closes.length).filter(row -> closes[row] >= FLOOR).toArray();
    this.chunkAt = new int[closes.length];
    for (int row = 0, chunk = 0; row < closes.length; row++) {
      chunk += row > ends[chunk] ? 1 : 0;
      chunkAt[row] = chunk;
    }
    this.pairs = ends.length < 2 ? null : score(closes, phrases);
    this.heads = pairs == null ? new double[0] : normalise(pairs.arcs(), closes);
  }

  /** For the base phrases, or else the bunsetsu, that a lattice allows. */
  public static ArcScores of(Encoding encoding, Lattice lattice, boolean phrases) {
    Links links = lattice.links();
    float[] openings = phrases ? links.phrase() : links.bunsetsu();
    double[] closes = new double[encoding.rows() + 1];
    for (int link = 0; link < links.size(); link++) {
      if (links.from()[link] != Lattice.START) {
        closes[encoding.row(lattice.word(links.from()[link]).end())] +=
            links.marginal()[link] * openings[link];
      }
    }
    return new ArcScores(encoding, closes, phrases);
  }

  /** For base phrases that have been chosen. */
  public static ArcScores of(Encoding encoding, List<Word> words, List<Chunk> phrases) {
    double[] closes = new double[encoding.rows() + 1];
    phrases.forEach(phrase -> closes[encoding.row(words.get(phrase.to() - 1).end())] = 1);
    return new ArcScores(encoding, closes, true);
  }

  private Encoding.PairScores score(double[] closes, boolean phrases) {
    int[] begins = new int[ends.length];
    for (int chunk = 1; chunk < ends.length; chunk++) {
      begins[chunk] = closes[ends[chunk - 1]] >= 0.5 ? ends[chunk - 1] : begins[chunk - 1];
    }
    Long2IntLinkedOpenHashMap spans = new Long2IntLinkedOpenHashMap();
    LongArrayList firsts = new LongArrayList();
    LongArrayList seconds = new LongArrayList();
    LongArrayList gaps = new LongArrayList();
    for (int dependent = 0; dependent < ends.length; dependent++) {
      for (int head = dependent + 1; head < ends.length; head++) {
        int headBegin = Math.max(begins[head], ends[dependent]);
        firsts.add(number(spans, begins[dependent], ends[dependent]));
        seconds.add(number(spans, headBegin, ends[head]));
        gaps.add(headBegin - ends[dependent]);
      }
    }
    long[] keys = spans.keySet().toLongArray();
    FloatRows vectors =
        encoding.spans(
            Arrays.stream(keys).map(key -> key >>> Integer.SIZE).toArray(),
            Arrays.stream(keys).map(key -> (int) key).toArray(),
            phrases);
    return encoding.pairs(vectors, firsts.toLongArray(), seconds.toLongArray(), gaps.toLongArray());
  }

  private static int number(Long2IntLinkedOpenHashMap spans, int begin, int end) {
    long key = (long) begin << Integer.SIZE | end;
    spans.putIfAbsent(key, spans.size());
    return spans.get(key);
  }

  /** Each head competes with the others as far as they are likely to be chunks. */
  private double[] normalise(FloatRows scores, double[] closes) {
    double[] logs = new double[scores.size()];
    DoubleArrayList rivals = new DoubleArrayList();
    for (int dependent = 0; dependent + 1 < ends.length; dependent++) {
      rivals.clear();
      for (int head = dependent + 1; head < ends.length; head++) {
        rivals.add(scores.get(index(dependent, head), 0) + Math.log(closes[ends[head]]));
      }
      double total = LogMath.sum(rivals.elements(), 0, rivals.size());
      for (int head = dependent + 1; head < ends.length; head++) {
        logs[index(dependent, head)] = Math.min(0, scores.get(index(dependent, head), 0) - total);
      }
    }
    return logs;
  }

  private int index(int dependent, int head) {
    return dependent * (2 * ends.length - dependent - 1) / 2 + head - dependent - 1;
  }

  /** The row of a pair of offsets, or -1 unless the second lies in a later chunk. */
  private int pair(int dependentEnd, int headEnd) {
    int dependent = chunkAt[encoding.row(dependentEnd)];
    int head = chunkAt[encoding.row(headEnd)];
    return dependent < head ? index(dependent, head) : -1;
  }

  /** Of the head, among those that the dependent could have. */
  public double head(int dependentEnd, int headEnd) {
    int pair = pair(dependentEnd, headEnd);
    return pair < 0 ? 0 : Math.max(WORST, heads[pair]);
  }

  /** Of a label, given the dependency. */
  public double label(int dependentEnd, int headEnd, Label label) {
    int pair = pair(dependentEnd, headEnd);
    return pair < 0 || pairs == null
        ? 0
        : Math.max(WORST, pairs.labels().get(pair, label.ordinal()));
  }

  /**
   * Of the case that links two base phrases, one of which depends on the other.
   *
   * @param relation 0 for none, then ガ, ヲ, ニ, ガ２, 外の関係, デ, ト, 時間, カラ, ヨリ, ヘ and マデ
   */
  public double relation(int predicateEnd, int argumentEnd, int relation) {
    int pair = pair(Math.min(predicateEnd, argumentEnd), Math.max(predicateEnd, argumentEnd));
    if (pair < 0 || pairs == null) {
      return 0;
    }
    return Math.max(
        WORST, (argumentEnd < predicateEnd ? pairs.down() : pairs.up()).get(pair, relation));
  }
}
