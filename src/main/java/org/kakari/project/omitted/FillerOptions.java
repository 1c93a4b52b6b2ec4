package org.kakari.project.omitted;

import java.util.ArrayList;
import java.util.List;
import org.kakari.japanese.Exophor;

/**
 * What could fill the slots of one predicate. The options are numbered: first nothing, then the
 * {@link Exophor}s, and then the phrases.
 *
 * @param predicate its base phrase
 * @param phrases the phrases of its own sentence, and then those of each earlier one
 */
record FillerOptions(int predicate, List<Place> phrases) {
  /** The number of options that are not phrases. */
  static final int SPECIALS = 1 + Exophor.ALL.size();

  /** How many base phrases away a filler may be, which keeps a very long sentence linear. */
  static final int REACH = 40;

  /** A base phrase of the sentence that stands so many before the predicate's. */
  record Place(int back, int phrase) {}

  /** The options of each predicate with an empty slot. The trees run backwards from its own. */
  static List<FillerOptions> all(List<MentionTree> trees) {
    List<Place> earlier = new ArrayList<>();
    for (int back = 1; back < trees.size(); back++) {
      MentionTree tree = trees.get(back);
      for (int phrase = 0; phrase < tree.size(); phrase++) {
        boolean nearAnEnd = phrase < REACH || phrase >= tree.size() - REACH;
        if (nearAnEnd && tree.get(phrase).canFill()) {
          earlier.add(new Place(back, phrase));
        }
      }
    }
    MentionTree own = trees.get(0);
    List<FillerOptions> all = new ArrayList<>();
    for (int predicate = 0; predicate < own.size(); predicate++) {
      if (own.get(predicate).predicate
          && Integer.bitCount(own.filled(predicate)) < MentionTree.CASES) {
        List<Place> phrases = around(own, predicate);
        phrases.addAll(earlier);
        all.add(new FillerOptions(predicate, phrases));
      }
    }
    return all;
  }

  private static List<Place> around(MentionTree tree, int predicate) {
    List<Place> places = new ArrayList<>();
    int end = Math.min(tree.size(), predicate + REACH + 1);
    for (int phrase = Math.max(0, predicate - REACH); phrase < end; phrase++) {
      if (phrase != predicate && tree.get(phrase).canFill()) {
        places.add(new Place(0, phrase));
      }
    }
    return places;
  }

  int size() {
    return SPECIALS + phrases.size();
  }

  /** The factor of an option for one of the three slots, counted from the predicate's first. */
  static int factor(int option, int slot) {
    return option * MentionTree.CASES + slot;
  }
}
