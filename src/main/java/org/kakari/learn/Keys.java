package org.kakari.learn;

/**
 * Hashes feature templates and their values into keys.
 *
 * <p>Stored weights are addressed by these keys, so the functions are part of the model format.
 */
public final class Keys {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private Keys() {}

  /** The key of a string. */
  public static long of(String value) {
    long key = ODD;
    for (int i = 0; i < value.length(); i++) {
      key = of(key, value.charAt(i));
    }
    return key;
  }

  /** The key of an ordered pair. */
  public static long of(long a, long b) {
    long mixed = (a * ODD + b + 1) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  /** The key of an ordered triple. */
  public static long of(long a, long b, long c) {
    return of(a * ODD + b, c);
  }

  /** The key of four values in order. */
  public static long of(long a, long b, long c, long d) {
    return of((a * ODD + b) * ODD + c, d);
  }

  /** A truth as a feature's value. */
  public static int flag(boolean value) {
    return value ? 1 : 0;
  }

  /** The bits of a key that address a weight. */
  public static int slot(long key) {
    return (int) ((key * ODD) >>> 33);
  }
}
