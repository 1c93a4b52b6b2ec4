package org.kakari.grammar.delphin.select;

import java.util.ArrayList;
import java.util.List;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.parse.Unpacker;

/** Takes the readings of one forest apart, for training. */
public final class Parts {
  /**
   * A reading as a model sees it.
   *
   * @param meaning equal for readings with the same elementary dependencies
   */
  public record Dissection(List<Part> parts, long meaning) {}

  private final Unpacker unpacker;
  private final SyntacticParts syntax;

  /** Prepares for the derivations of an unpacker's forest. */
  public Parts(Unpacker unpacker) {
    this.unpacker = unpacker;
    this.syntax = new SyntacticParts(unpacker);
  }

  /** Returns the parts of a derivation that holds. */
  public Dissection of(Tree derivation) {
    List<Part> parts = new ArrayList<>();
    syntax.ofTree(derivation, parts::add);
    SemanticParts semantics = new SemanticParts(unpacker, derivation);
    semantics.forEach(parts::add);
    return new Dissection(parts, semantics.meaning());
  }
}
