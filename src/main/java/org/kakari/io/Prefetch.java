package org.kakari.io;

/**
 * Lets a loop read model data only to bring it into the processor's cache.
 *
 * <p>Most of a model is in main memory at any time. A read from there costs over 100 ns where the
 * next step waits for it, and under 10 in a short loop of independent reads, as those overlap. Java
 * has no instruction to prefetch, so such a loop sums what it reads and hands the sum in here.
 */
public final class Prefetch {
  @SuppressWarnings("unused")
  private static int sink;

  private Prefetch() {}

  /** Keeps the compiler from dropping the reads behind a sum. */
  public static void keep(int sum) {
    // Always writing would make threads fight for the field.
    if (sum == Integer.MIN_VALUE) {
      sink = sum;
    }
  }
}
