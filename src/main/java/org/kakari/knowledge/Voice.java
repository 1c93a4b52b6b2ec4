package org.kakari.knowledge;

/** The forms of a predicate that take different cases. */
public enum Voice {
  /** Not a predicate. */
  NONE,
  /** A plain verb or adjective. */
  ACTIVE,
  /** With れる or られる. */
  PASSIVE,
  /** With せる or させる, or an adjective with する. */
  CAUSATIVE,
  /** With てもらう, ていただく or てほしい. */
  BENEFACTIVE,
  /** With できる, たい, やすい, にくい or てある, whose object can take が. */
  STATIVE,
  /** A noun with the copula. */
  COPULA;

  private static final int BITS = 3;

  /** The id of a word in this voice as a predicate, or -1 if there is none. */
  public int predicate(int word) {
    return word < 0 || this == NONE ? -1 : (word << BITS) | ordinal();
  }
}
