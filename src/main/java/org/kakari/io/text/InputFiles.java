package org.kakari.io.text;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.kakari.analysis.KakariException;

/** Finds the files that a path on a command line stands for. */
public final class InputFiles {
  private InputFiles() {}

  /**
   * A file itself, or the files under a directory, sorted by path and without hidden ones. If some
   * of them have the extension, perhaps before .gz or .xz, the others are left out.
   */
  public static List<Path> under(Path path, String extension) {
    if (!Files.exists(path)) {
      throw new KakariException(path + ": no such file or directory");
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> all = visibleFiles(path);
    if (all.isEmpty()) {
      throw new KakariException(path + ": the directory holds no files");
    }
    List<Path> matching = all.stream().filter(file -> hasExtension(file, extension)).toList();
    return matching.isEmpty() ? all : matching;
  }

  /** The bytes of a file or a named pipe. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new KakariException(file + ": is a directory, not a file");
    }
    try {
      // A channel's stream cannot say how much of a pipe has arrived.
      boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file);
      return pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    } catch (IOException e) {
      throw IoErrors.at(file, e);
    }
  }

  /** Whether a file's name ends in an extension, perhaps before .gz or .xz. */
  public static boolean hasExtension(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(extension)
        || name.endsWith(extension + ".gz")
        || name.endsWith(extension + ".xz");
  }

  private static List<Path> visibleFiles(Path directory) {
    try (Stream<Path> files = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !isHidden(directory.relativize(file)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw IoErrors.at(directory, e);
    } catch (UncheckedIOException e) {
      throw IoErrors.at(directory, Objects.requireNonNull(e.getCause()));
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
