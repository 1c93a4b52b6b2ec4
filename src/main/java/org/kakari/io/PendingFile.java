package org.kakari.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target, and replaces it on {@link #commit}. Closing it without
 * that, or stopping the JVM, leaves the target as it was and nothing beside it.
 */
public final class PendingFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> UNFINISHED.forEach(file -> file.toFile().delete())));
    } catch (IllegalStateException alreadyStopping) {
      // The caller is a shutdown hook itself, which the JVM lets finish.
    }
  }

  private final Path target;
  private final @Nullable Path partial;
  private final OutputStream file;
  private final OutputStream buffered;

  private PendingFile(Path target, @Nullable Path partial, OutputStream file) {
    this.target = target;
    this.partial = partial;
    this.file = file;
    this.buffered = new BufferedOutputStream(file, 1 << 16);
  }

  /** Starts a file, and makes missing directories. A link is followed. */
  public static PendingFile open(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // Renaming would replace the device or pipe itself.
      return new PendingFile(path, null, Files.newOutputStream(path));
    }
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = folder.resolve("." + unique + ".partial");
    OutputStream file = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW);
    UNFINISHED.add(partial);
    keepPermissions(target, partial);
    return new PendingFile(target, partial, file);
  }

  private static void keepPermissions(Path target, Path partial) {
    var view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
    } catch (IOException unsupported) {
      // Some mounted file systems have permissions that cannot be changed.
    }
  }

  /** Where the content goes. It may be closed before {@link #commit}. */
  public OutputStream stream() {
    return buffered;
  }

  /** Puts the content in place. */
  public void commit() throws IOException {
    buffered.close();
    if (partial != null) {
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards the content, unless it was committed. */
  @Override
  public void close() throws IOException {
    try (file) {
      if (partial != null) {
        Files.deleteIfExists(partial);
        UNFINISHED.remove(partial);
      }
    }
  }
}
