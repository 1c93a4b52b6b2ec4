package org.kakari.knowledge;

import java.util.Arrays;
import org.kakari.japanese.Marker;

/**
 * Matches one predicate's arguments against its case frames, after Kawahara and Kurohashi (2006).
 *
 * <p>This is one worker's scratch state: {@link #clear}, {@link #add} each argument, {@link
 * #match}, and read the scores. Each case takes one argument. A hidden case goes to the best of the
 * slots still free among ガ, ヲ, ニ and デ, in the order of adding, or to none.
 */
public final class FrameMatch {
  /** The log odds of an argument that takes no slot. */
  private static final float OUTSIDE = -4;

  private static final int HIDEABLE = Marker.DE.ordinal() + 1;

  private final CaseFrames frames;
  private Marker[] markers = new Marker[8];
  private int[] words = new int[8];
  private int[] trial = new int[8];
  private int[] slots = new int[8];
  private int size;
  private int frame = -1;
  private float frameScore;
  private float slotScore;
  private float fillerScore;

  /** Starts with no argument. */
  public FrameMatch(CaseFrames frames) {
    this.frames = frames;
  }

  /** Forgets the arguments. */
  public FrameMatch clear() {
    size = 0;
    return this;
  }

  /** Adds an argument. One that neither shows nor hides a case takes no slot and costs nothing. */
  public FrameMatch add(Marker marker, int word) {
    if (size == words.length) {
      markers = Arrays.copyOf(markers, 2 * size);
      words = Arrays.copyOf(words, 2 * size);
      trial = new int[2 * size];
      slots = new int[2 * size];
    }
    markers[size] = marker;
    words[size++] = word;
    return this;
  }

  /** Finds the best frame, the most frequent on a tie; with no frame, all scores are 0. */
  public boolean match(int predicate) {
    frame = -1;
    frameScore = 0;
    slotScore = 0;
    fillerScore = 0;
    Arrays.fill(slots, 0, size, -1);
    int first = frames.first(predicate);
    for (int candidate = first; frames.belongs(candidate, predicate); candidate++) {
      attempt(candidate);
    }
    return frame >= 0;
  }

  private void attempt(int candidate) {
    int taken = 0;
    for (int i = 0; i < size; i++) {
      int slot = markers[i].ordinal();
      trial[i] = markers[i].isCase() && (taken & (1 << slot)) == 0 ? slot : -1;
      taken |= trial[i] < 0 ? 0 : 1 << slot;
    }
    float slotSum = frames.emptyLogProbability(candidate);
    float fillerSum = 0;
    for (int i = 0; i < size; i++) {
      if (markers[i].hidesCase()) {
        trial[i] = bestSlot(candidate, words[i], taken);
        taken |= trial[i] < 0 ? 0 : 1 << trial[i];
      }
      if (trial[i] >= 0) {
        slotSum += frames.slotLogOdds(candidate, trial[i]);
        fillerSum += frames.fillerAssociation(candidate, trial[i], words[i]);
      } else if (markers[i].isCase() || markers[i].hidesCase()) {
        slotSum += OUTSIDE;
      }
    }
    if (frame < 0 || frames.logProbability(candidate) + slotSum + fillerSum > score()) {
      frame = candidate;
      frameScore = frames.logProbability(candidate);
      slotScore = slotSum;
      fillerScore = fillerSum;
      System.arraycopy(trial, 0, slots, 0, size);
    }
  }

  private int bestSlot(int candidate, int word, int taken) {
    int best = -1;
    float bestScore = OUTSIDE;
    for (int slot = 0; slot < HIDEABLE; slot++) {
      if ((taken & (1 << slot)) == 0) {
        float score =
            frames.slotLogOdds(candidate, slot) + frames.fillerAssociation(candidate, slot, word);
        if (score > bestScore) {
          best = slot;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** The best frame, or -1. */
  public int frame() {
    return frame;
  }

  /** The frame-generating probability, log P(frame | predicate). */
  public float frameScore() {
    return frameScore;
  }

  /** The slot-generating probability: the log chance that just these slots are filled. */
  public float slotScore() {
    return slotScore;
  }

  /** The sum over filled slots of log P(word | frame, slot) / P(word). */
  public float fillerScore() {
    return fillerScore;
  }

  /** The sum of the three scores. */
  public float score() {
    return frameScore + slotScore + fillerScore;
  }

  /** The case that an argument took, or {@link Marker#NONE}. */
  public Marker caseOf(int argument) {
    return slots[argument] < 0 ? Marker.NONE : Marker.ALL.get(slots[argument]);
  }
}
