package org.kakari.knowledge;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.List;

/** Numbers a list of distinct {@link WordKey}s. */
public final class WordNumbers implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String[] keys;
  private final Object2IntOpenHashMap<String> ids;

  /** Numbers the keys from 0, in order. */
  public WordNumbers(List<String> keys) {
    this.keys = keys.toArray(String[]::new);
    this.ids = new Object2IntOpenHashMap<>(keys.size());
    ids.defaultReturnValue(-1);
    for (int id = 0; id < this.keys.length; id++) {
      ids.put(this.keys[id], id);
    }
  }

  /** The id of a key, or -1. */
  public int id(String key) {
    return ids.getInt(key);
  }

  /** The key with an id. */
  public String key(int id) {
    return keys[id];
  }

  /** The number of keys. */
  public int size() {
    return keys.length;
  }

  List<String> keys() {
    return List.of(keys);
  }
}
