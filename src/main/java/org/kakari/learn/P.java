package org.kakari.learn;

/** Temporary. */
public final class P {
  private P() {}

  /** Temporary. */
  public static double d(String n, double v) {
    return Double.parseDouble(System.getProperty("p." + n, "" + v));
  }
}
