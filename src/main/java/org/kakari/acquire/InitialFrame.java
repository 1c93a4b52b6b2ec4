package org.kakari.acquire;

import java.util.List;
import org.kakari.japanese.Marker;

/** The merged occurrences of a predicate with one closest argument. */
record InitialFrame(long count, List<Filler> fillers) {
  record Filler(Marker slot, int word, long count) {}

  /** The closest argument is in every occurrence, so its count is the frame's. */
  static InitialFrame of(List<Filler> fillers) {
    return new InitialFrame(fillers.stream().mapToLong(Filler::count).max().orElse(0), fillers);
  }
}
