package org.kakari.pipeline;

import java.io.File;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Loads each heavy resource once per JVM, and again if its file changes. */
final class Shared {
  private static final Map<List<String>, Slot> SLOTS = new ConcurrentHashMap<>();

  private Shared() {}

  /** Has its own lock, so that different resources load side by side and may need each other. */
  private static final class Slot {
    private SoftReference<Object> value = new SoftReference<>(null);
    private long stamp;

    synchronized Object get(long newStamp, Supplier<?> loader) {
      Object loaded = value.get();
      if (loaded == null || stamp != newStamp) {
        loaded = loader.get();
        value = new SoftReference<>(loaded);
        stamp = newStamp;
      }
      return loaded;
    }
  }

  /** The resource of a type that these names or paths select. */
  static <T> T get(Class<T> type, List<String> names, Supplier<? extends T> loader) {
    List<String> key = new ArrayList<>(names);
    key.add(type.getName());
    long stamp = 0;
    for (String name : names) {
      File file = new File(name);
      stamp = 31 * (31 * stamp + file.lastModified()) + file.length();
    }
    return type.cast(SLOTS.computeIfAbsent(key, unused -> new Slot()).get(stamp, loader));
  }
}
