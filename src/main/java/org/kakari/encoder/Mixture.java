package org.kakari.encoder;

import java.nio.file.Path;
import java.util.Arrays;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;

/** How much say the encoder and the log-linear models have in each decision. */
public final class Mixture {
  /** The name of its file in a model directory. */
  public static final String NAME = "encoder/mixture.bin";

  /** Where training starts. */
  public static final Mixture EVEN = new Mixture(new float[0]);

  private static final ModelFile FILE = new ModelFile("encoder mixture", 1);

  /** A weight on some model's log probabilities. The order is part of the file's format. */
  public enum Weight {
    /** The encoder on word boundaries, where the lattice's own scores have weight 1. */
    WORDS,
    /** The encoder on chunk boundaries. */
    CHUNKS,
    /** The lattice on chunk boundaries. */
    OWN_CHUNKS,
    /** The encoder on heads, and on labels as a multiple of that. */
    HEADS,
    LABELS,
    /** Each grammar's own ranker. */
    OWN_HPSG,
    OWN_PHRASE,
    OWN_TREEBANK,
    OWN_LFG,
    /** The encoder on the heads of base phrases, where the projector's scores have weight 1. */
    PHRASE_HEADS,
    /** The encoder on cases, where the case model's scores have weight 1. */
    CASES,
    /** The encoder on named entities, and the log-linear model on them. */
    ENTITIES,
    OWN_ENTITIES,
    /** The same for omitted arguments. */
    FILLERS,
    OWN_FILLERS
  }

  private final float[] weights;

  private Mixture(float[] given) {
    weights = Arrays.copyOf(given, Weight.values().length);
    Arrays.fill(weights, Math.min(given.length, weights.length), weights.length, 0.6f);
  }

  /** One weight. */
  public double get(Weight weight) {
    return weights[weight.ordinal()];
  }

  /** This mixture with one weight changed. */
  public Mixture with(Weight weight, double value) {
    Mixture changed = new Mixture(weights);
    changed.weights[weight.ordinal()] = (float) value;
    return changed;
  }

  /** Writes what {@link #read} reads. */
  public void write(Path file) {
    FILE.write(file, out -> out.writeFloats(weights));
  }

  /** Reads what {@link #write} wrote. */
  public static Mixture read(Location file) {
    return new Mixture(FILE.read(file, in -> in.readFloats()));
  }
}
