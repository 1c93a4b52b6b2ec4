package org.kakari.grammar.lfg.solve;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.Usage;

/** Builds the whole f-structure of one derivation, by taking again the branches that it took. */
public final class BranchReplay {
  private final Usage usage;
  private final TrailUnifier unifier;

  /** Starts a derivation. */
  public BranchReplay(Usage usage) {
    this.usage = usage;
    this.unifier = new TrailUnifier(usage, Set.of());
  }

  /** The structure of a word, given its place in the sentence. */
  public Structure word(Formula schemata, IntList choices, String lemma, int place) {
    return apply(schemata, choices, Structure.blank(), Structure.blank(), lemma, place);
  }

  /** Joins a daughter to what its later sisters have made. */
  public Structure join(Formula annotation, IntList choices, Structure mother, Structure daughter) {
    return apply(annotation, choices, mother, daughter, "", -1);
  }

  private Structure apply(
      Formula formula,
      IntList choices,
      Structure mother,
      Structure daughter,
      String lemma,
      int place) {
    Solver solver =
        new Solver(usage, unifier, new Branches(unifier, choices), mother, daughter, lemma, place);
    if (!solver.run(formula, () -> true)) {
      throw new KakariException("the forest was not made by this LFG grammar");
    }
    // The parser has checked the constraints; only unfinished paths can still build anything.
    return new Structure(
        mother.root(),
        solver.pending().stream().filter(Pending.Suspension.class::isInstance).toList());
  }
}
