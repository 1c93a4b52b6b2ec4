package org.kakari.format.ud;

import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.internal.Trees;

/** Carries the dependencies between base phrases over to {@link Group}s. */
final class GroupTree {
  private final Grouping grouping;
  private final List<Chunk> phrases;
  private final int[] phraseOf;

  private GroupTree(Grouping grouping, List<Chunk> phrases) {
    this.grouping = grouping;
    this.phrases = phrases;
    phraseOf = new int[phrases.get(phrases.size() - 1).to()];
    for (int p = 0; p < phrases.size(); p++) {
      Arrays.fill(phraseOf, phrases.get(p).from(), phrases.get(p).to(), p);
    }
  }

  /** Each group's parent, or -1 for the one root. */
  static int[] parents(Grouping grouping, List<Chunk> phrases) {
    GroupTree tree = new GroupTree(grouping, phrases);
    int[] parents = new int[grouping.groups().size()];
    Arrays.setAll(parents, tree::parent);
    Trees.repair(parents);
    return parents;
  }

  private int parent(int index) {
    int phrase = phraseOf[lastSpokenWord(grouping.groups().get(index))];
    boolean last = index + 1 == grouping.groups().size();
    if (!last && phraseOf[grouping.groups().get(index + 1).head()] == phrase) {
      return index + 1;
    }
    // A group can hold several phrases: leave it by the first arc that does.
    for (int step = 0; step < phrases.size(); step++) {
      phrase = phrases.get(phrase).head();
      if (phrase < 0) {
        break;
      }
      int target = governor(phrases.get(phrase));
      if (target != index) {
        return target;
      }
    }
    return -1;
  }

  private int lastSpokenWord(Group group) {
    int word = group.to() - 1;
    while (word > group.head() && grouping.isFiller(word)) {
      word--;
    }
    return word;
  }

  /** The group that takes a phrase's dependents: its last predicate, or else its first noun. */
  private int governor(Chunk phrase) {
    int governor = -1;
    for (int word = phrase.from(); word < phrase.to(); word++) {
      if (grouping.isContent(word) && (governor < 0 || grouping.upos(word).isPredicate())) {
        governor = word;
      }
    }
    return grouping.groupOf(governor < 0 ? phrase.from() : governor);
  }
}
