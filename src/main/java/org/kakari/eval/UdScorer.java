package org.kakari.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.format.ConlluReader.UdSentence;
import org.kakari.format.ud.UdWord;

/**
 * Scores word-level dependencies by spans, as the CoNLL 2018 shared task does: punctuation counts,
 * and the subtypes of relations do not.
 */
public final class UdScorer {
  private final List<Counts> unlabelled = new ArrayList<>();
  private final List<Counts> labelled = new ArrayList<>();

  /** Scores one more sentence; both sides have the same text. */
  public void add(UdSentence gold, UdSentence system) {
    unlabelled.add(Counts.of(arcs(gold, false), arcs(system, false)));
    labelled.add(Counts.of(arcs(gold, true), arcs(system, true)));
  }

  /** Each sentence's counts for UAS. */
  public List<Counts> unlabelled() {
    return List.copyOf(unlabelled);
  }

  /** Each sentence's counts for LAS. */
  public List<Counts> labelled() {
    return List.copyOf(labelled);
  }

  private static Set<?> arcs(UdSentence sentence, boolean withLabel) {
    List<Word> words = sentence.analysis().words();
    Set<List<?>> arcs = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      UdWord node = sentence.tree().get(i);
      arcs.add(
          List.of(
              Items.span(words.get(i)),
              node.head() < 0 ? Items.NO_HEAD : Items.span(words.get(node.head())),
              withLabel ? node.relation().split(":", 2)[0] : ""));
    }
    return arcs;
  }
}
