package org.kakari.project.entities;

import static org.kakari.project.entities.SpanField.TYPES;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kakari.analysis.Word;
import org.kakari.encoder.FloatRows;
import org.kakari.encoder.Mixture;
import org.kakari.learn.LogMath;

/**
 * Turns the encoder's tags of characters into scores of spans of words.
 *
 * @param tags as {@link org.kakari.encoder.Encoding#entityTags} gives them
 * @param row the number of their rows before an offset
 */
record EncoderVote(FloatRows tags, IntUnaryOperator row, Mixture mixture) {
  /** Replaces the log-linear model's scores by their weighted sum with the encoder's. */
  void mixInto(double[] scores, SpanField field, List<Word> words) {
    double[] opening = new double[words.size() * TYPES];
    double[] inner = new double[opening.length];
    for (int i = 0; i < opening.length; i++) {
      Word word = words.get(i / TYPES);
      int from = row.applyAsInt(word.begin());
      int to = row.applyAsInt(word.end());
      if (from < to) {
        int first = 1 + 2 * (i % TYPES);
        double either = LogMath.add(tags.get(from, first), tags.get(from, first + 1));
        double odds = meanOdds(from, to, first);
        opening[i] = odds + tags.get(from, first) - either;
        inner[i] = odds + tags.get(from, first + 1) - either;
      }
    }
    double own = mixture.get(Mixture.Weight.OWN_ENTITIES);
    double weight = mixture.get(Mixture.Weight.ENTITIES);
    for (int i = 0; i < scores.length; i++) {
      int span = i / TYPES;
      double sum = opening[field.from(span) * TYPES + i % TYPES];
      for (int word = field.from(span) + 1; word < field.to(span); word++) {
        sum += inner[word * TYPES + i % TYPES];
      }
      scores[i] = own * scores[i] + weight * sum;
    }
  }

  /**
   * The log odds of a type against no entity. A word's characters nearly always agree, so their sum
   * would count one opinion many times.
   */
  private double meanOdds(int from, int to, int firstTag) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += LogMath.add(tags.get(at, firstTag), tags.get(at, firstTag + 1)) - tags.get(at, 0);
    }
    return sum / (to - from);
  }
}
