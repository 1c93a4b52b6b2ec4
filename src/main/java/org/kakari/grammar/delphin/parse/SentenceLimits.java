package org.kakari.grammar.delphin.parse;

import org.kakari.analysis.KakariException;

/**
 * What one sentence may cost. Time is counted in steps and memory in stored bytes, so that a result
 * never depends on the machine or its load.
 *
 * @param steps one for each pair of signs looked at, and {@link #UNIFICATION} for each unification
 * @param bytes the signs that one stage may hold
 */
public record SentenceLimits(long steps, long bytes) {
  /** A unification takes about as long as looking at so many pairs. */
  static final int UNIFICATION = 200;

  private static final int MEGABYTE = 1 << 20;
  private static final int MILLION = 1_000_000;

  /** Reads the system properties kakari.delphin.megasteps and kakari.delphin.megabytes. */
  static SentenceLimits fromProperties() {
    return new SentenceLimits(
        property("kakari.delphin.megasteps", 100) * MILLION,
        property("kakari.delphin.megabytes", 150) * MEGABYTE);
  }

  private static long property(String name, int otherwise) {
    String value = System.getProperty(name, Integer.toString(otherwise));
    if (!value.matches("[1-9]\\d{0,6}")) {
      throw new KakariException(name + " must be a positive number, not " + value);
    }
    return Long.parseLong(value);
  }
}
