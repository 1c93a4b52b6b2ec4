package org.kakari.project.entities;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Entity;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.lattice.Clusters;
import org.kakari.learn.Weights;

/** Finds the named entities among a sentence's words. Shared between threads. */
public final class EntityModel {
  /** The name of its file in a model directory. */
  public static final String NAME = "entities.bin";

  private static final ModelFile FILE = new ModelFile("entity model", 1);

  private final Weights weights;
  private final Clusters clusters;
  private final LemmaVectors vectors;
  private final float[] denseWeights;
  private final VectorWeights dense;

  EntityModel(Weights weights, Clusters clusters, LemmaVectors vectors, float[] denseWeights) {
    this.weights = weights;
    this.clusters = clusters;
    this.vectors = vectors;
    this.denseWeights = denseWeights;
    this.dense = new VectorWeights(vectors, denseWeights);
  }

  /** The entities among words that hold no white space. */
  public List<Entity> find(List<Word> words) {
    return find(words, null);
  }

  List<Entity> find(List<Word> words, @Nullable EncoderVote vote) {
    EntityWord[] described = EntityWord.of(words, clusters, vectors);
    SpanField field = new SpanField(described);
    double[] factors = weights.score(EntityFeatures.of(described, field));
    dense.addTo(factors, described);
    double[] scores = EntityFeatures.spanScores(factors, field, described.length);
    if (vote != null) {
      vote.mixInto(scores, field, words);
    }
    return field.decode(scores, words);
  }

  /** Writes what {@link #read} reads. */
  public void write(Path file) {
    FILE.write(
        file,
        out -> {
          weights.write(out);
          clusters.write(out);
          vectors.write(out);
          out.writeFloats(denseWeights);
        });
  }

  /** Reads what {@link #write} wrote. */
  public static EntityModel read(Location file) {
    return FILE.read(
        file,
        in ->
            new EntityModel(
                Weights.read(in), Clusters.read(in), LemmaVectors.read(in), in.readFloats()));
  }
}
