package org.kakari.learn;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.kakari.io.Prefetch;

/**
 * The features of one sentence, grouped into parts.
 *
 * <p>A part is a bundle of features with one or more outputs, called factors. A classifier's part
 * has a factor per class; an arc's has one per label. Factor {@code k} of a part reads the weight
 * {@code k} places after each feature's slot, so all of them cost one cache miss. Factors are
 * numbered from 0 across the table.
 *
 * <p>A template has a number, which is hashed and so is part of a model's format, and a name such
 * as {@code arc:marker+distance}, by which it is shown and left out.
 */
public final class FeatureTable {
  /** The most factors that a part can have. */
  public static final int MAX_WIDTH = 32;

  private static final int BLOCK = 16;
  private static final String UNNAMED = "unnamed";

  /** A part with more factors than this often reaches into a second cache line. */
  private static final int NARROW = 5;

  private static final ThreadLocal<FeatureTable> SCRATCH =
      ThreadLocal.withInitial(FeatureTable::new);

  private int[] slots = new int[256];
  private int size;
  private int[] firstSlot = new int[16];
  private int[] firstFactor = new int[16];
  private int parts;
  private int factors;

  // Real-valued features are few, so they stay out of the loop over binary ones.
  private final IntArrayList realFactors = new IntArrayList(0);
  private final IntArrayList realSlots = new IntArrayList(0);
  private final FloatArrayList realValues = new FloatArrayList(0);

  /** By place among the binary features, or by its complement among the real-valued ones. */
  private final @Nullable Map<Integer, String> names;

  private final Ablation ablation;
  private final boolean readsNames;

  /** An empty table. */
  public FeatureTable() {
    this(false, Ablation.REQUESTED);
  }

  FeatureTable(boolean named, Ablation ablation) {
    this.names = named ? new HashMap<>() : null;
    this.ablation = ablation;
    this.readsNames = named || !ablation.isEmpty();
  }

  /** An empty table that keeps its features' names, for {@link Weights#itemise}. */
  public static FeatureTable named() {
    return new FeatureTable(true, Ablation.REQUESTED);
  }

  /**
   * This thread's reusable table, emptied. It is for features that are scored as soon as they are
   * extracted: the next call empties it again.
   */
  public static FeatureTable scratch() {
    FeatureTable table = SCRATCH.get();
    table.clear();
    return table;
  }

  /** Starts a part with one factor, and returns that factor. */
  public int open() {
    return open(1);
  }

  /** Starts a part with so many factors, and returns the first. */
  public int open(int width) {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException("a part cannot have " + width + " factors");
    }
    if (parts == firstSlot.length) {
      firstSlot = Arrays.copyOf(firstSlot, 2 * parts + 1);
      firstFactor = Arrays.copyOf(firstFactor, 2 * parts + 1);
    }
    firstSlot[parts] = size;
    firstFactor[parts++] = factors;
    factors += width;
    return factors - width;
  }

  /** Adds a binary feature to the open part. */
  public void add(long key) {
    addSlot(Keys.slot(key));
  }

  /** Adds the binary feature of a template and a value. */
  public void add(long template, long a) {
    add(Keys.of(template, a));
  }

  /** Adds the binary feature of a template and two values. */
  public void add(long template, long a, long b) {
    add(Keys.of(template, a, b));
  }

  /** Adds the binary feature of a template and three values. */
  public void add(long template, long a, long b, long c) {
    add(Keys.of(template, a, b, c));
  }

  /** Adds the binary feature of a named template and a value. */
  public void add(long template, String name, long a) {
    add(name, Keys.of(template, a));
  }

  /** Adds the binary feature of a named template and two values. */
  public void add(long template, String name, long a, long b) {
    add(name, Keys.of(template, a, b));
  }

  /** Adds the binary feature of a named template and three values. */
  public void add(long template, String name, long a, long b, long c) {
    add(name, Keys.of(template, a, b, c));
  }

  private void add(String name, long key) {
    if (!readsNames || admit(name, size)) {
      add(key);
    }
  }

  private boolean admit(String name, int place) {
    if (names != null) {
      names.put(place, name);
    }
    return !ablation.omits(name);
  }

  /** Adds a binary feature that lies at a place, below 16, among the weights of a key. */
  public void addInBlock(long key, int place) {
    int slot = Keys.slot(key);
    // Blocks start at either half, so that those which use few places leave none of the table idle.
    addSlot((slot & -BLOCK) | ((slot & BLOCK / 2) ^ place));
  }

  private void addSlot(int slot) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size + 1);
    }
    slots[size++] = slot;
  }

  /** Adds a real-valued feature to the open part. */
  public void addReal(long key, String name, double value) {
    int first = firstFactor[parts - 1];
    for (int factor = first; factor < factors; factor++) {
      if (!readsNames || admit(name, ~realSlots.size())) {
        realFactors.add(factor);
        realSlots.add(Keys.slot(key) + factor - first);
        realValues.add((float) value);
      }
    }
  }

  /** The number of factors. */
  public int factors() {
    return factors;
  }

  /** Empties the table for reuse. */
  public void clear() {
    size = 0;
    parts = 0;
    factors = 0;
    realFactors.clear();
    realSlots.clear();
    realValues.clear();
  }

  /** Releases spare capacity, for a table that training keeps. */
  public FeatureTable trim() {
    slots = Arrays.copyOf(slots, size);
    firstSlot = Arrays.copyOf(firstSlot, parts);
    firstFactor = Arrays.copyOf(firstFactor, parts);
    realFactors.trim();
    realSlots.trim();
    realValues.trim();
    return this;
  }

  /** Each factor's score. The array has {@link #MAX_WIDTH} weights after the mask's last. */
  double[] score(float[] weights, int mask) {
    double[] scores = new double[factors];
    for (int part = 0; part < parts; part++) {
      int end = slotEnd(part);
      for (int k = 0, width = width(part); k < width; k++) {
        float sum = 0;
        for (int i = firstSlot[part]; i < end; i++) {
          sum += weights[(slots[i] & mask) + k];
        }
        scores[firstFactor[part] + k] = sum;
      }
    }
    for (int i = 0; i < realSlots.size(); i++) {
      scores[realFactors.getInt(i)] += weights[realSlots.getInt(i) & mask] * realValues.getFloat(i);
    }
    return scores;
  }

  /** Each factor's score under weights that count in units of {@code step}. */
  double[] score(short[] weights, int mask, double step) {
    double[] scores = new double[factors];
    prefetch(weights, mask);
    for (int part = 0; part < parts; part++) {
      int end = slotEnd(part);
      for (int k = 0, width = width(part); k < width; k += 2) {
        int sum = 0;
        int next = 0;
        for (int i = firstSlot[part]; i < end; i++) {
          sum += weights[(slots[i] & mask) + k];
          next += weights[(slots[i] & mask) + k + 1];
        }
        scores[firstFactor[part] + k] = sum * step;
        if (k + 1 < width) {
          scores[firstFactor[part] + k + 1] = next * step;
        }
      }
    }
    for (int i = 0; i < realSlots.size(); i++) {
      scores[realFactors.getInt(i)] +=
          weights[realSlots.getInt(i) & mask] * step * realValues.getFloat(i);
    }
    return scores;
  }

  /** Gives each feature's name with what it adds to the factors, each counted so many times. */
  void itemise(double[] counts, short[] weights, int mask, ObjDoubleConsumer<String> sink) {
    Map<Integer, String> known = Objects.requireNonNull(names, "the table keeps no names");
    for (int part = 0; part < parts; part++) {
      for (int k = 0; k < width(part); k++) {
        double count = counts[firstFactor[part] + k];
        for (int i = firstSlot[part]; count != 0 && i < slotEnd(part); i++) {
          sink.accept(known.getOrDefault(i, UNNAMED), count * weights[(slots[i] & mask) + k]);
        }
      }
    }
    for (int i = 0; i < realSlots.size(); i++) {
      double value = counts[realFactors.getInt(i)] * realValues.getFloat(i);
      sink.accept(known.getOrDefault(~i, UNNAMED), value * weights[realSlots.getInt(i) & mask]);
    }
  }

  private void prefetch(short[] weights, int mask) {
    // The first part's width is a guess at the others'; a wrong one only costs time.
    int width = parts == 0 ? 0 : width(0);
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weights[slots[i] & mask];
    }
    for (int i = 0; width > NARROW && i < size; i++) {
      sum += weights[(slots[i] & mask) + width - 1];
    }
    Prefetch.keep(sum);
  }

  /** Receives a derivative with respect to one weight. */
  interface Sink {
    void accept(int slot, double derivative);
  }

  /** Passes derivatives by factor on to the weights, skipping those no larger than the floor. */
  void scatter(double[] gradient, int mask, double floor, Sink sink) {
    for (int part = 0; part < parts; part++) {
      int end = slotEnd(part);
      for (int k = 0, width = width(part); k < width; k++) {
        double derivative = gradient[firstFactor[part] + k];
        if (Math.abs(derivative) > floor) {
          for (int i = firstSlot[part]; i < end; i++) {
            sink.accept((slots[i] & mask) + k, derivative);
          }
        }
      }
    }
    for (int i = 0; i < realSlots.size(); i++) {
      double derivative = gradient[realFactors.getInt(i)] * realValues.getFloat(i);
      if (derivative != 0) {
        sink.accept(realSlots.getInt(i) & mask, derivative);
      }
    }
  }

  private int slotEnd(int part) {
    return part + 1 < parts ? firstSlot[part + 1] : size;
  }

  private int width(int part) {
    return (part + 1 < parts ? firstFactor[part + 1] : factors) - firstFactor[part];
  }
}
