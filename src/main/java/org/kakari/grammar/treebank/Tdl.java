package org.kakari.grammar.treebank;

import java.util.Locale;

/** Spells names and paths as the grammar's files do. */
final class Tdl {
  static final String CAT = "SYNSEM.LOCAL.CAT";
  static final String NONE = "none";

  private Tdl() {}

  /** The type or instance that a constant stands for. */
  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The letters and digits of some text, or a stand-in if it has none. */
  static String identifier(String text) {
    String letters = text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    return letters.isEmpty() ? "symbol" : letters;
  }

  /** The path from a sign to what it wants for a role. */
  static String slot(Schema role) {
    return CAT + ".VAL.COMPS." + role.role();
  }
}
