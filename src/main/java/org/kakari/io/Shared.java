package org.kakari.io;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Loads each heavy resource once in a JVM, and again if one of its files changes. */
public final class Shared {
  private static final Map<List<?>, Slot> SLOTS = new ConcurrentHashMap<>();

  /** The checksums of the text files that this thread's running loader has read. */
  private static final ThreadLocal<@Nullable Map<Path, Long>> WATCHED = new ThreadLocal<>();

  private Shared() {}

  /** Has its own lock, so that different resources load side by side. */
  private static final class Slot {
    private SoftReference<Object> value = new SoftReference<>(null);
    private long stamp;
    private Map<Path, Long> sources = Map.of();

    synchronized Object get(long newStamp, Supplier<?> loader) {
      Object loaded = value.get();
      if (loaded != null
          && stamp == newStamp
          && sources.entrySet().stream().allMatch(s -> checksum(s.getKey()) == s.getValue())) {
        return loaded;
      }
      Map<Path, Long> outer = WATCHED.get();
      Map<Path, Long> read = new HashMap<>();
      WATCHED.set(read);
      try {
        loaded = loader.get();
      } finally {
        WATCHED.set(outer);
      }
      value = new SoftReference<>(loaded);
      stamp = newStamp;
      sources = read;
      return loaded;
    }
  }

  /**
   * The resource of a type that a key selects.
   *
   * @param key its files, as {@link Location}s, and any settings that it depends on
   */
  public static <T> T get(Class<T> type, List<?> key, Supplier<? extends T> loader) {
    long stamp = 0;
    for (Object part : key) {
      if (part instanceof Location location && !location.shipped()) {
        File file = new File(location.name());
        stamp = 31 * (31 * stamp + file.lastModified()) + file.length();
      }
    }
    Slot slot = SLOTS.computeIfAbsent(List.of(type, key), unused -> new Slot());
    return type.cast(slot.get(stamp, loader));
  }

  /** The model in one file. */
  public static <T> T read(Class<T> type, Location file, Function<Location, T> reader) {
    return get(type, List.of(file), () -> reader.apply(file));
  }

  /**
   * Notes that the resource which this thread is loading is about to read a file that its key does
   * not name, such as one that a grammar includes. An edit to that file then reloads it too.
   */
  public static void watch(Path file) {
    Map<Path, Long> read = WATCHED.get();
    if (read != null && Files.isRegularFile(file)) {
      read.computeIfAbsent(file, Shared::checksum);
    }
  }

  /** Looks at the content, since an edit can keep both the size and the time of a file. */
  private static long checksum(Path file) {
    try {
      CRC32C checksum = new CRC32C();
      checksum.update(Files.readAllBytes(file));
      return checksum.getValue();
    } catch (IOException unreadable) {
      return -1;
    }
  }
}
