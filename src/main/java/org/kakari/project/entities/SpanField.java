package org.kakari.project.entities;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Word;
import org.kakari.learn.LogMath;
import org.kakari.project.entities.EntityWord.Role;

/**
 * The runs of words that may be entities, as a semi-Markov field (Sarawagi and Cohen 2004). A
 * labelling is a set of typed spans that do not overlap, and its score is the sum of theirs.
 *
 * <p>Arrays of scores and probabilities hold {@link #TYPES} values for each span.
 */
final class SpanField {
  /** The types that the parser gives: all but the last. */
  static final int TYPES = Entity.Type.values().length - 1;

  private static final int MOST_WORDS = 12;

  /** A quoted title may be any words, as 『君の名は。』 is. */
  private static final int MOST_QUOTED_WORDS = 30;

  /** Any other entity holds at most so many particles, verbs and the like, as 千と千尋の神隠し does. */
  private static final int MOST_LINKS = 2;

  /** An entity at least this likely is given. Below a half, recall gains what precision loses. */
  private static final double LIKELY = 0.3;

  private final int words;

  /** Spans are in the order of their first words. */
  private final IntArrayList froms = new IntArrayList();

  private final IntArrayList tos = new IntArrayList();

  SpanField(EntityWord[] sentence) {
    words = sentence.length;
    for (int from = 0; from < words; from++) {
      int quoteEnd = quoteEnd(sentence, from);
      Role first = sentence[from].role();
      boolean opens = first.compareTo(Role.OTHER) <= 0;
      int limit = opens ? Math.min(words, from + MOST_WORDS) : from;
      for (int to = from + 1, links = 0; to <= limit; to++) {
        Role last = sentence[to - 1].role();
        links += last.isNominal() ? 0 : 1;
        if (links > MOST_LINKS || last == Role.STOP) {
          break;
        }
        if (to != quoteEnd && last.compareTo(Role.OTHER) <= 0) {
          add(from, to);
        }
      }
      if (quoteEnd > from) {
        add(from, quoteEnd);
      }
    }
  }

  /** The bracket that closes the one just before a word, or -1. */
  private static int quoteEnd(EntityWord[] sentence, int from) {
    if (from == 0 || sentence[from - 1].role() != Role.OPENING) {
      return -1;
    }
    int depth = 1;
    for (int at = from; at < sentence.length && at <= from + MOST_QUOTED_WORDS; at++) {
      Role role = sentence[at].role();
      depth += role == Role.OPENING ? 1 : role == Role.CLOSING ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private void add(int from, int to) {
    froms.add(from);
    tos.add(to);
  }

  int spans() {
    return froms.size();
  }

  /** A span's first word. */
  int from(int span) {
    return froms.getInt(span);
  }

  /** The index after a span's last word. */
  int to(int span) {
    return tos.getInt(span);
  }

  /**
   * Turns scores into probabilities, in place, and returns the logarithm of the sum over all
   * labellings.
   *
   * @param covered the words that must lie in some entity
   */
  double normalise(double[] scores, BitSet covered) {
    double[] totals = new double[spans()];
    Arrays.setAll(totals, span -> LogMath.softmax(scores, span * TYPES, (span + 1) * TYPES));
    double[] before = new double[words + 1];
    Arrays.fill(before, 1, words + 1, Double.NEGATIVE_INFINITY);
    for (int word = 0, span = 0; word < words; word++) {
      if (!covered.get(word)) {
        before[word + 1] = LogMath.add(before[word + 1], before[word]);
      }
      for (; span < spans() && from(span) == word; span++) {
        before[to(span)] = LogMath.add(before[to(span)], before[word] + totals[span]);
      }
    }
    double[] after = new double[words + 1];
    for (int word = words - 1, span = spans() - 1; word >= 0; word--) {
      after[word] = covered.get(word) ? Double.NEGATIVE_INFINITY : after[word + 1];
      for (; span >= 0 && from(span) == word; span--) {
        double onward = totals[span] + after[to(span)];
        after[word] = LogMath.add(after[word], onward);
        double share = Math.exp(before[word] + onward - before[words]);
        for (int i = span * TYPES; i < (span + 1) * TYPES; i++) {
          scores[i] *= share;
        }
      }
    }
    return before[words];
  }

  /** The likely entities, in order. Of two that overlap, the likelier stays, or else the first. */
  List<Entity> decode(double[] scores, List<Word> sentence) {
    double[] probabilities = scores.clone();
    normalise(probabilities, new BitSet());
    List<Integer> likely = new ArrayList<>();
    for (int i = 0; i < probabilities.length; i++) {
      if (probabilities[i] >= LIKELY) {
        likely.add(i);
      }
    }
    likely.sort(Comparator.comparingDouble(i -> -probabilities[i]));
    BitSet taken = new BitSet();
    List<Entity> entities = new ArrayList<>();
    for (int i : likely) {
      int span = i / TYPES;
      if (taken.get(from(span), to(span)).isEmpty()) {
        taken.set(from(span), to(span));
        entities.add(entity(span, i % TYPES, sentence));
      }
    }
    entities.sort(Comparator.comparingInt(Entity::begin));
    return entities;
  }

  /** A span with a type, at its offsets. */
  @SuppressWarnings("EnumOrdinal")
  Entity entity(int span, int type, List<Word> sentence) {
    return new Entity(
        sentence.get(from(span)).begin(),
        sentence.get(to(span) - 1).end(),
        Entity.Type.values()[type]);
  }
}
