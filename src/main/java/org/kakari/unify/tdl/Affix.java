package org.kakari.unify.tdl;

import java.util.List;

/** The {@code %prefix} or {@code %suffix} line of a lexical rule. */
public record Affix(boolean prefix, List<Change> changes) {
  /** One pair of patterns as written, with escapes, letter sets and {@code *} for nothing. */
  public record Change(String stem, String inflected) {}
}
