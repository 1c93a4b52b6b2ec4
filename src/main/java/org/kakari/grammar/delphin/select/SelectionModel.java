package org.kakari.grammar.delphin.select;

import java.nio.file.Path;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.learn.Weights;

/**
 * A trained model, with the ontology and valency dictionary that its features use.
 *
 * @param firstPass weights of the syntactic features alone, which guide unpacking
 * @param weights weights of all the features, which order what was unpacked
 */
public record SelectionModel(Features features, Weights firstPass, Weights weights) {
  private static final ModelFile FORMAT = new ModelFile("parse selection model", 1);

  /** Reads a model. */
  public static SelectionModel read(Location location) {
    return FORMAT.read(
        location, in -> new SelectionModel(Features.read(in), Weights.read(in), Weights.read(in)));
  }

  /** Writes the model. */
  public void write(Path file) {
    FORMAT.write(
        file,
        out -> {
          features.write(out);
          firstPass.write(out);
          weights.write(out);
        });
  }
}
