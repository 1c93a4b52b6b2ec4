package org.kakari.uima.internal;

import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;

/** Converts between lists and arrays of feature structures. */
final class FSArrays {
  private FSArrays() {}

  static <T extends TOP> FSArray<T> of(JCas view, List<? extends T> members) {
    FSArray<T> array = new FSArray<>(view, members.size());
    for (int i = 0; i < members.size(); i++) {
      array.set(i, members.get(i));
    }
    return array;
  }

  static <T extends TOP> List<T> list(@Nullable FSArray<T> array) {
    return array == null ? List.of() : array.stream().filter(Objects::nonNull).toList();
  }
}
