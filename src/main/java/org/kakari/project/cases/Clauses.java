package org.kakari.project.cases;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.japanese.Marker;

/** A sentence's base phrases, seen as predicates and the phrases that could be their arguments. */
final class Clauses {
  private final Phrase[] phrases;
  private final int[] nearestChild;
  private final int[] nextSibling;

  /** Heads that do not point rightwards inside the sentence are ignored. */
  Clauses(List<Word> words, List<Chunk> chunks) {
    phrases = new Phrase[chunks.size()];
    nearestChild = new int[phrases.length];
    nextSibling = new int[phrases.length];
    Arrays.fill(nearestChild, -1);
    for (int i = 0; i < phrases.length; i++) {
      phrases[i] = new Phrase(words, chunks.get(i));
      int head = head(i);
      nextSibling[i] = head < 0 ? -1 : nearestChild[head];
      if (head >= 0) {
        nearestChild[head] = i;
      }
    }
  }

  int size() {
    return phrases.length;
  }

  Phrase get(int index) {
    return phrases[index];
  }

  int head(int index) {
    int head = phrases[index].chunk.head();
    return head > index && head < phrases.length ? head : -1;
  }

  /** The rightmost dependent, or -1. */
  int nearestChild(int index) {
    return nearestChild[index];
  }

  /** The next dependent of the same head to the left, or -1. */
  int nextSibling(int index) {
    return nextSibling[index];
  }

  /** A phrase that conjugates, or a noun used as a predicate, as in 新製品を発売。. */
  boolean isPredicate(int index) {
    boolean found = phrases[index].inflects;
    for (int child = nearestChild[index]; child >= 0 && !found; child = nextSibling[child]) {
      Marker marker = phrases[child].marker;
      found = phrases[child].chunk.label() == Label.D && (marker.isCase() || marker.hidesCase());
    }
    return found;
  }

  /**
   * The phrases linked to a predicate, the easiest to decide first: dependents with a case
   * particle, other dependents, each from right to left, and then the noun that it modifies.
   */
  IntArrayList candidates(int predicate) {
    IntArrayList found = new IntArrayList();
    for (int child = nearestChild[predicate]; child >= 0; child = nextSibling[child]) {
      if (phrases[child].marker.isCase()) {
        found.add(child);
      }
    }
    for (int child = nearestChild[predicate]; child >= 0; child = nextSibling[child]) {
      if (!phrases[child].marker.isCase() && !isAdverbial(child)) {
        found.add(child);
      }
    }
    int head = head(predicate);
    if (head >= 0 && phrases[head].nominal) {
      found.add(head);
    }
    return found;
  }

  /** An adverb or a subordinate clause, which fills no case. */
  private boolean isAdverbial(int index) {
    return phrases[index].marker == Marker.NONE
        && !phrases[index].nominal
        && compoundCase(index).isEmpty();
  }

  /** The case that a phrase would mark if it were a compound particle, or empty. */
  String compoundCase(int index) {
    return index > 0 && nearestChild[index] == index - 1 && phrases[index].inflects
        ? CompoundParticles.surfaceCase(phrases[index - 1].marker, phrases[index].word.lemma())
        : "";
  }
}
