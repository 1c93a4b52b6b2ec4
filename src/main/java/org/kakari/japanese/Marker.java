package org.kakari.japanese;

import java.util.List;
import java.util.Map;

/**
 * How a phrase shows its relation to a predicate. This is the one list of cases, and they come
 * first. Stored knowledge and models depend on the order.
 */
public enum Marker {
  GA("ガ"),
  WO("ヲ"),
  NI("ニ"),
  DE("デ"),
  TO("ト"),
  KARA("カラ"),
  YORI("ヨリ"),
  HE("ヘ"),
  MADE("マデ"),
  /** は, も or their like, which hide the case. */
  TOPIC(""),
  /** A noun or adverb with no particle. */
  BARE(""),
  /** The noun that a relative clause modifies; no phrase carries this by itself. */
  RELATIVE(""),
  /** Anything else, such as の or the end of a clause. */
  NONE("");

  /** All markers, by ordinal. */
  public static final List<Marker> ALL = List.of(values());

  /** How many markers are case particles. */
  public static final int CASES = TOPIC.ordinal();

  private static final Map<String, Marker> BY_PARTICLE =
      DataFile.index(Marker.class, "markers.txt", Marker::valueOf);

  private final String surfaceCase;

  Marker(String surfaceCase) {
    this.surfaceCase = surfaceCase;
  }

  /** The marker that a particle shows, by its lemma, or {@link #NONE}. */
  public static Marker ofParticle(String lemma) {
    return BY_PARTICLE.getOrDefault(lemma, NONE);
  }

  /** The case that the Kyoto corpora write so, or {@link #NONE}. */
  public static Marker ofSurfaceCase(String name) {
    return ALL.stream()
        .filter(m -> m.isCase() && m.surfaceCase.equals(name))
        .findAny()
        .orElse(NONE);
  }

  /** The case as the Kyoto corpora write it, or empty if this is no case particle. */
  public String surfaceCase() {
    return surfaceCase;
  }

  /** Whether this is a case particle. */
  public boolean isCase() {
    return ordinal() < CASES;
  }

  /** Whether this is ガ, ヲ or ニ, the cases by which arguments are scored. */
  public boolean isCore() {
    return this == GA || this == WO || this == NI;
  }

  /** Whether this leaves a case to be inferred. */
  public boolean hidesCase() {
    return this == TOPIC || this == RELATIVE;
  }
}
