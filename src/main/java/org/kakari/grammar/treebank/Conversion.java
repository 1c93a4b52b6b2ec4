package org.kakari.grammar.treebank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.lattice.Lattice;

/** What became of a treebank sentence. */
public sealed interface Conversion {
  /** A sentence that has no derivation. */
  record Failed(Failure cause) implements Conversion {}

  /**
   * A sentence of the HPSG treebank.
   *
   * @param lattice its words and bunsetsu
   * @param attachments one for each bunsetsu but the last
   * @param terminals the lexical signs at its leaves
   */
  record Converted(Lattice lattice, List<Attachment> attachments, List<Terminal> terminals)
      implements Conversion {}

  /**
   * A leaf of a derivation.
   *
   * @param word the word
   * @param template its sign, but for what it modifies
   * @param modifiee the HOST of the phrase that it modifies here, or null
   */
  record Terminal(Word word, Template template, @Nullable String modifiee) {}
}
