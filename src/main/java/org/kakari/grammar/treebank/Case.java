package org.kakari.grammar.treebank;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;

/** The surface cases that can mark a role. In TDL they are values of PFORM. */
enum Case {
  GA("ガ", "が"),
  WO("ヲ", "を"),
  NI("ニ", "に"),
  HE("ヘ", "へ");

  /** As a {@code <rel>} tag spells it. */
  final String label;

  private final String particle;

  Case(String label, String particle) {
    this.label = label;
    this.particle = particle;
  }

  static Optional<Case> ofLabel(String label) {
    return Arrays.stream(values()).filter(value -> value.label.equals(label)).findFirst();
  }

  static Optional<Case> ofType(@Nullable String type) {
    return Arrays.stream(values()).filter(value -> Tdl.name(value).equals(type)).findFirst();
  }

  /** The PFORM of a postposition. The corpora tag の as a case particle where it replaces が. */
  static String pform(Word word) {
    if (!word.subpos().equals("格助詞")) {
      return "no-case";
    }
    String lemma = word.lemma().equals("の") ? GA.particle : word.lemma();
    return Arrays.stream(values())
        .filter(value -> value.particle.equals(lemma))
        .map(Tdl::name)
        .findFirst()
        .orElse("other-case");
  }
}
