package org.kakari.project.cases;

import java.nio.file.Path;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.learn.Weights;

/** The content of {@code cases.bin}. Version 2 has the word classes, and templates over them. */
record CaseModel(Weights weights, LemmaClusters classes) {
  private static final ModelFile FORMAT = new ModelFile("case model", 2);

  void write(Path file) {
    FORMAT.write(
        file,
        out -> {
          weights.write(out);
          classes.write(out);
        });
  }

  static CaseModel read(Location file) {
    return FORMAT.read(
        file,
        in ->
            new CaseModel(
                Weights.read(in), in.version() == 1 ? LemmaClusters.NONE : LemmaClusters.read(in)));
  }
}
