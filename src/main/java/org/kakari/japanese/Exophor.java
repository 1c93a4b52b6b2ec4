package org.kakari.japanese;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What fills a case from outside the text. Stored models depend on the order. */
public enum Exophor {
  WRITER("著者"),
  READER("読者"),
  SOMEONE("不特定:人"),
  SOMETHING("不特定:物");

  /** All of them, by ordinal. */
  public static final List<Exophor> ALL = List.of(values());

  private final String label;

  Exophor(String label) {
    this.label = label;
  }

  /** Its name in the Kyoto corpora. */
  public String label() {
    return label;
  }

  /** The one that a name stands for, or null. The corpora number some, as in 不特定:人1. */
  public static @Nullable Exophor named(String name) {
    return ALL.stream().filter(one -> name.startsWith(one.label)).findFirst().orElse(null);
  }
}
