package org.kakari.forest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Word;

/**
 * What a grammar makes of one derivation. The projector fills in whatever it leaves out.
 *
 * @param words the lattice's words on the derivation's path
 * @param path each word's index in the lattice, or -1 for a word that the grammar has changed
 * @param bunsetsu a partition of the words, with heads that make one tree
 * @param labelled whether the bunsetsu's labels are the grammar's own; if not they are predicted
 * @param phrases the base phrases, or none to have them predicted
 * @param frames the predicate-argument structures, or null to have them predicted
 * @param deep the deep structure, if it was asked for
 */
public record Reading(
    List<Word> words,
    int[] path,
    List<Chunk> bunsetsu,
    boolean labelled,
    List<Chunk> phrases,
    @Nullable List<Frame> frames,
    @Nullable DeepStructure deep) {

  /** A predicate, by the index of its word, with its arguments. */
  public record Frame(int word, String lemma, List<Filler> fillers) {}

  /** An argument, by the index of its head word or -1; case or role may be empty. */
  public record Filler(int word, String lemma, String surfaceCase, String role) {}
}
