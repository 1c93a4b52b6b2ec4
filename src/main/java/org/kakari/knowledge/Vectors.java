package org.kakari.knowledge;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** Word vectors at a byte a component, for the first so many words of a vocabulary. */
public final class Vectors {
  private final WordNumbers vocabulary;
  private final int dimension;
  private final byte[] values;
  private final float[] inverseNorms;

  /** A word and its cosine to another. */
  public record Neighbour(String word, float cosine) {}

  Vectors(WordNumbers vocabulary, int dimension, byte[] values) {
    this.vocabulary = vocabulary;
    this.dimension = dimension;
    this.values = values;
    this.inverseNorms = new float[values.length / dimension];
    for (int word = 0; word < inverseNorms.length; word++) {
      int square = dot(word, word);
      inverseNorms[word] = square == 0 ? 0 : (float) (1 / Math.sqrt(square));
    }
  }

  /** Rounds one vector for each of the first words. */
  public static Vectors of(WordNumbers vocabulary, int dimension, List<float[]> vectors) {
    byte[] values = new byte[Math.multiplyExact(vectors.size(), dimension)];
    for (int word = 0; word < vectors.size(); word++) {
      System.arraycopy(round(vectors.get(word)), 0, values, word * dimension, dimension);
    }
    return new Vectors(vocabulary, dimension, values);
  }

  /** Scales to the range of a byte, which leaves cosines as they are. */
  static byte[] round(float[] vector) {
    double largest = Float.MIN_VALUE;
    for (float value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    byte[] rounded = new byte[vector.length];
    for (int i = 0; i < vector.length; i++) {
      rounded[i] = (byte) Math.round(vector[i] / largest * Byte.MAX_VALUE);
    }
    return rounded;
  }

  /** The words, by the ids that this takes. */
  public WordNumbers vocabulary() {
    return vocabulary;
  }

  /** Whether a word has a vector. */
  public boolean has(int word) {
    return word >= 0 && word < inverseNorms.length && inverseNorms[word] > 0;
  }

  /** The cosine of two words; 0 if either has no vector. */
  public float cosine(int a, int b) {
    return has(a) && has(b) ? dot(a, b) * inverseNorms[a] * inverseNorms[b] : 0;
  }

  /** The words nearest to one, nearest first; none if it has no vector. */
  public List<Neighbour> neighbours(int word, int limit) {
    return IntStream.range(0, has(word) ? inverseNorms.length : 0)
        .filter(other -> other != word && has(other))
        .mapToObj(other -> new Neighbour(vocabulary.key(other), cosine(word, other)))
        .sorted(Comparator.comparingDouble(Neighbour::cosine).reversed())
        .limit(limit)
        .toList();
  }

  /** These vectors under the ids of another vocabulary. */
  Vectors alignedTo(WordNumbers other) {
    byte[] aligned = new byte[Math.multiplyExact(other.size(), dimension)];
    for (int word = 0; word < other.size(); word++) {
      int own = vocabulary.id(other.key(word));
      if (has(own)) {
        System.arraycopy(values, own * dimension, aligned, word * dimension, dimension);
      }
    }
    return new Vectors(other, dimension, aligned);
  }

  /** A word's vector at length 1. It must {@link #has have} one. */
  public float[] unit(int word) {
    float[] vector = new float[dimension];
    for (int i = 0; i < dimension; i++) {
      vector[i] = values[word * dimension + i] * inverseNorms[word];
    }
    return vector;
  }

  private int dot(int a, int b) {
    int left = a * dimension;
    int right = b * dimension;
    int sum = 0;
    for (int i = 0; i < dimension; i++) {
      sum += values[left + i] * values[right + i];
    }
    return sum;
  }

  void write(ModelOutput out) throws IOException {
    out.writeInt(dimension);
    out.writeByteArray(values);
  }

  static Vectors read(ModelInput in, CorpusWords lexicon) throws IOException {
    return new Vectors(lexicon.vocabulary(), in.readInt(), in.readByteArray());
  }
}
