package org.kakari.japanese;

import java.util.Map;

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
  private static final Map<String, Voice> BY_LEMMA =
      DataFile.index(Voice.class, "voices.txt", Voice::valueOf);

  /** The voice that a word such as られる gives to the predicate before it, or {@link #NONE}. */
  public static Voice givenBy(String lemma) {
    return BY_LEMMA.getOrDefault(lemma, NONE);
  }

  /** The id of a word in this voice as a predicate, or -1 if there is none. */
  public int predicate(int word) {
    return word < 0 || this == NONE ? -1 : (word << BITS) | ordinal();
  }
}
