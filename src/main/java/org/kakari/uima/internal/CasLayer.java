package org.kakari.uima.internal;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The layers that a reader or the projector can be told to write. */
public enum CasLayer {
  /** Tokens, with a {@code JumanWord} for each. */
  TOKEN,
  /** Parts of speech. */
  POS,
  /** Lemmas. */
  LEMMA,
  /** Bunsetsu and base phrases, with their dependencies. */
  CHUNK,
  /** Word-level Universal Dependencies. */
  DEPENDENCY,
  /** The constituent tree. */
  CONSTITUENT,
  /** Named entities. */
  NAMED_ENTITY,
  /** Predicates and their arguments. */
  SEM_PRED;

  /** The layers that are switched on. */
  public static Set<CasLayer> chosen(Map<CasLayer, Boolean> switches) {
    Set<CasLayer> chosen = EnumSet.allOf(CasLayer.class);
    chosen.removeIf(layer -> !switches.getOrDefault(layer, false));
    return chosen;
  }
}
