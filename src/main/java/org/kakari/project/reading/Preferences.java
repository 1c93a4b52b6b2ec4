package org.kakari.project.reading;

import it.unimi.dsi.fastutil.longs.Long2ByteAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ByteSortedMap;
import java.io.IOException;
import java.util.List;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.Marker;
import org.kakari.learn.Keys;

/**
 * Natural logarithms that tell homophones apart: how common each is, and which arguments it takes.
 * Whatever is not stored is 0.
 */
public final class Preferences {
  private static final double STEP = 0.25;

  /** A hash table that is stored as it is. A cell is 0, or 24 bits of a key and a value's byte. */
  private final int[] cells;

  private Preferences(int[] cells) {
    this.cells = cells;
  }

  /** Collects the values. */
  public static final class Builder {
    private final Long2ByteSortedMap values = new Long2ByteAVLTreeMap();

    /** Sets how likely a lemma in kana is to stand for a normal form. */
    public void prior(String lemma, String normalForm, double value) {
      put(pairKey(lemma, normalForm), value);
    }

    /** Notes that a normal form is mostly read otherwise than a lemma: 入る is seldom いる. */
    public void otherReading(String normalForm, String lemma) {
      put(pairKey(normalForm, lemma), -1);
    }

    /** Sets how much a predicate favours a marked noun; or the marker, if the noun is empty. */
    public void argument(String noun, Marker marker, String predicate, double value) {
      put(argumentKey(noun, marker, predicate), value);
    }

    private void put(long key, double value) {
      long steps = Math.round(value / STEP);
      values.put(key, (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps)));
    }

    /** The finished table. */
    public Preferences build() {
      Preferences table =
          new Preferences(new int[2 * Integer.highestOneBit(values.size() * 3 / 2 + 1)]);
      for (long key : values.keySet()) {
        table.cells[table.place(key)] = check(key) << Byte.SIZE | (values.get(key) & 0xff);
      }
      return table;
    }
  }

  private static long pairKey(String first, String second) {
    return Keys.of(Keys.of(first), Keys.of(second));
  }

  private static long argumentKey(String noun, Marker marker, String predicate) {
    return Keys.of(Keys.of(noun), marker.ordinal(), Keys.of(predicate));
  }

  private static int check(long key) {
    return (int) (key >>> 40) | 1;
  }

  /** The cell that has a key, or else the empty one where it belongs. */
  private int place(long key) {
    int at = Keys.slot(key) & (cells.length - 1);
    while (cells[at] != 0 && cells[at] >>> Byte.SIZE != check(key)) {
      at = (at + 1) & (cells.length - 1);
    }
    return at;
  }

  private double get(long key) {
    return (byte) cells[place(key)] * STEP;
  }

  double prior(String lemma, String normalForm) {
    return get(pairKey(lemma, normalForm));
  }

  boolean hasOtherReading(String normalForm, String lemma) {
    return get(pairKey(normalForm, lemma)) < 0;
  }

  /** How much a predicate favours one noun. A topic may be its subject or its object. */
  double ofNoun(String noun, Marker marker, String predicate) {
    return marker == Marker.TOPIC
        ? Math.max(ofNoun(noun, Marker.GA, predicate), ofNoun(noun, Marker.WO, predicate))
        : get(argumentKey(noun, marker, predicate));
  }

  /** How well a predicate suits these nouns and their markers. */
  double ofArguments(List<Passage.MarkedNoun> nouns, String predicate) {
    double sum = 0;
    double weight = 1;
    for (Passage.MarkedNoun noun : nouns) {
      double marker = get(argumentKey("", noun.marker(), predicate));
      sum += weight * (marker + ofNoun(noun.lemma(), noun.marker(), predicate));
      // A noun further off may well belong to a later predicate.
      weight /= 2;
    }
    return sum;
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(cells);
  }

  static Preferences read(ModelInput in) throws IOException {
    return new Preferences(in.readInts());
  }
}
