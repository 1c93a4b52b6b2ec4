package org.kakari.lattice;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.kakari.analysis.Tag;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.lattice.lexicon.Lexicon;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Weights;

/** The trained word model, with its features summed once per entry and per pair of classes. */
final class WordModel implements WordScorer {
  /** The units in which entry and connection scores are rounded. */
  private static final float ENTRY_STEP = 1f / 32;

  static final float CONNECTION_STEP = 1f / 8;

  private final Lexicon lexicon;

  /**
   * By entry, its {@link #pack packed} score and then its class. In memory, the class of a
   * surface's last entry is complemented, which spares the search a look into the lexicon.
   */
  private final short[] entries;

  /** By right class and then left class. */
  private final byte[] connections;

  private final int classes;
  private final Weights weights;
  private final float[] exponentials = new float[256];

  /** Takes over the arrays. */
  WordModel(Lexicon lexicon, short[] entries, byte[] connections, Weights weights) {
    this.lexicon = lexicon;
    this.entries = entries;
    if (fitsLexicon()) {
      flipLastEntries(entries);
    }
    this.connections = connections;
    this.classes = (int) Math.round(Math.sqrt(connections.length));
    this.weights = weights;
    for (int i = 0; i < exponentials.length; i++) {
      exponentials[i] = (float) StrictMath.exp((byte) i * CONNECTION_STEP);
    }
  }

  private void flipLastEntries(short[] cells) {
    for (int entry = 0; entry < lexicon.size(); ) {
      entry = lexicon.surfaceEnd(entry);
      cells[2 * entry - 1] = (short) ~cells[2 * entry - 1];
    }
  }

  static short pack(float score, boolean familiar) {
    return (short) (Math.round(score / ENTRY_STEP) << 1 | (familiar ? 1 : 0));
  }

  @Override
  public Lexicon lexicon() {
    return lexicon;
  }

  @Override
  public int surfaceEnd(int firstEntry) {
    int last = firstEntry;
    while (entries[2 * last + 1] >= 0) {
      last++;
    }
    return last + 1;
  }

  @Override
  public float entryScore(int entry) {
    return (entries[2 * entry] >> 1) * ENTRY_STEP;
  }

  @Override
  public boolean isFamiliar(int entry) {
    return (entries[2 * entry] & 1) != 0;
  }

  @Override
  public int entryClass(int entry) {
    return Math.max(entries[2 * entry + 1], ~entries[2 * entry + 1]);
  }

  @Override
  public float connection(int left, int right) {
    return exponentials[connections[right * classes + left] & 0xFF];
  }

  @Override
  public double[] score(FeatureTable features) {
    return weights.score(features);
  }

  /** By tag, the class that most of its entries have. */
  Map<Tag, Integer> usualClasses() {
    int[] counts = new int[classes];
    for (int entry = 0; entry < lexicon.size(); entry++) {
      counts[entryClass(entry)]++;
    }
    Map<Tag, Integer> usual = new HashMap<>();
    for (int entry = 0; entry < lexicon.size(); entry++) {
      usual.merge(lexicon.tag(entry), entryClass(entry), (a, b) -> counts[b] > counts[a] ? b : a);
    }
    return usual;
  }

  /** Writes all but the lexicon. */
  void write(ModelOutput out) throws IOException {
    short[] plain = entries.clone();
    flipLastEntries(plain);
    out.writeShorts(plain);
    out.writeByteArray(connections);
    weights.write(out);
  }

  static WordModel read(Supplier<Lexicon> lexicon, ModelInput in) throws IOException {
    short[] entries = in.readShorts();
    byte[] connections = in.readByteArray();
    Weights weights = Weights.read(in);
    return new WordModel(lexicon.get(), entries, connections, weights);
  }

  boolean fitsLexicon() {
    return entries.length == 2 * lexicon.size();
  }
}
