package org.kakari.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The model files that one pipeline runs with: what the user named, and for the rest those that
 * ship in the jar. Files go by their paths under {@code models/}, such as {@code hpsg/forest.bin}.
 * The user names at most one of the three components.
 *
 * @param name the name of one of the grammar's shipped models
 * @param file a file that holds the grammar's model
 * @param directory a directory laid out like {@code models/}
 */
public record ModelBundle(
    @Nullable String name, @Nullable Location file, @Nullable Path directory) {
  private static final ModelBundle SHIPPED = new ModelBundle(null, null, null);

  /** The files in the jar. Code below the pipeline is given its bundle, and never calls this. */
  public static ModelBundle shipped() {
    return SHIPPED;
  }

  /** The shipped files, of which the grammar is to run the model of this name. */
  public static ModelBundle named(String name) {
    return new ModelBundle(name, null, null);
  }

  /** A model directory, or else a model file. */
  public static ModelBundle at(Path path) {
    return Files.isDirectory(path)
        ? new ModelBundle(null, null, path)
        : new ModelBundle(null, Location.of(path), null);
  }

  /** The files that this bundle falls back on, among them the grammars that go by a name. */
  public ModelBundle defaults() {
    return SHIPPED;
  }

  /** Whether the user's directory has a file or a directory at this path. */
  public boolean overrides(String path) {
    return directory != null && Files.exists(directory.resolve(path));
  }

  /**
   * The bundle that supplies a path: this one or its defaults. A shipped model takes its knowledge
   * from here too, so that it scores as it was trained to, whatever else the directory holds.
   */
  public ModelBundle supplierOf(String path) {
    return overrides(path) ? this : defaults();
  }

  /** The file of the user's directory if that has one at this path, or else the shipped one. */
  public Location locate(String path) {
    return supplierOf(path).require(path);
  }

  /** As {@link #locate}, for a file that the user's directory, if there is one, must have. */
  public Location require(String path) {
    return directory == null ? Location.shipped(path) : Location.of(directory.resolve(path));
  }

  /**
   * The grammar's model: the user's file, the shipped file of the user's name, or else the usual
   * file, which a model directory must have.
   */
  public Location model(String usualPath, Map<String, String> pathsByName) {
    if (file != null) {
      return file;
    }
    return require(name == null ? usualPath : Objects.requireNonNull(pathsByName.get(name)));
  }
}
