package org.kakari.project.omitted;

import java.util.List;
import org.kakari.japanese.Marker;
import org.kakari.japanese.WordLists;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.ValencyCounts;

/** What raw text shows of one predicate's three slots, in a few steps each. */
final class SlotHabits {
  private static final List<String> PEOPLE =
      WordLists.named("typical-people").stream().sorted().toList();
  private static final long UNKNOWN = 99;

  private final long[] frequency = new long[MentionTree.CASES];
  private final long[] people = new long[MentionTree.CASES];

  SlotHabits(Mention predicate, Knowledge knowledge) {
    int id = predicate.voice.predicate(predicate.id);
    ValencyCounts valency = knowledge.valency();
    for (int slot = 0; slot < MentionTree.CASES; slot++) {
      Marker marker = Marker.ALL.get(slot);
      double share = valency.probability(id, marker);
      frequency[slot] =
          valency.count(id) == 0 ? UNKNOWN : Math.max(-12, Math.round(2 * Math.log(share)));
      double liking = 0;
      for (String person : PEOPLE) {
        liking += knowledge.associations().argument(knowledge.lexicon().id(person), marker, id);
      }
      people[slot] = liking == 0 ? UNKNOWN : Math.round(2 * liking / PEOPLE.size());
    }
  }

  /** How often the slot is spoken. */
  long frequency(int slot) {
    return frequency[slot];
  }

  /** How much it favours people, as the ガ of 食べる does and that of 広がる does not. */
  long people(int slot) {
    return people[slot];
  }
}
