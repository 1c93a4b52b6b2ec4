package org.kakari.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.kakari.analysis.KakariException;

/** A file on disk, or one that ships in the jar from {@code models/}. */
public record Location(String name, boolean shipped) {
  private static final String RESOURCES = "/org/kakari/models/";

  /** A shipped file, by its path under {@code models/}. */
  public static Location shipped(String name) {
    return new Location(name, true);
  }

  /** A file on disk. */
  public static Location of(Path file) {
    return new Location(file.toString(), false);
  }

  /** Whether there is such a file. */
  public boolean exists() {
    return shipped
        ? Location.class.getResource(RESOURCES + name) != null
        : Files.isRegularFile(Path.of(name));
  }

  /** The file that this one means by a relative name. */
  public Location sibling(String relative) {
    return shipped
        ? shipped(name.substring(0, name.lastIndexOf('/') + 1) + relative)
        : of(Path.of(name).resolveSibling(relative));
  }

  /** The whole text of a file in UTF-8. */
  public String text() {
    try (InputStream in = open()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new KakariException(this + ": cannot read: " + e.getMessage(), e);
    }
  }

  /** Opens the file, or names it in an exception. */
  public InputStream open() throws IOException {
    if (!exists()) {
      throw new KakariException(this + ": no such file");
    }
    return shipped
        ? Objects.requireNonNull(Location.class.getResourceAsStream(RESOURCES + name))
        : Files.newInputStream(Path.of(name));
  }

  @Override
  public String toString() {
    return shipped ? "models/" + name : name;
  }
}
