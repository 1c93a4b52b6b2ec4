package org.kakari.lattice.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Collection;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** Many strings in one, each cut out when it is needed. */
final class StringPool {
  private final String joined;
  private final int[] starts;

  private StringPool(String joined, int[] starts) {
    this.joined = joined;
    this.starts = starts;
  }

  static StringPool of(Collection<String> strings) {
    IntArrayList starts = IntArrayList.of(0);
    strings.forEach(string -> starts.add(starts.topInt() + string.length()));
    return new StringPool(String.join("", strings), starts.toIntArray());
  }

  String get(int index) {
    return joined.substring(starts[index], starts[index + 1]);
  }

  void write(ModelOutput out) throws IOException {
    out.writeString(joined);
    out.writeInts(Deltas.encode(starts, 1));
  }

  static StringPool read(ModelInput in) throws IOException {
    return new StringPool(in.readString(), Deltas.decode(in.readInts(), 1));
  }
}
