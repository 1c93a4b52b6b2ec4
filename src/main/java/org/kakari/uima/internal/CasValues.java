package org.kakari.uima.internal;

import java.util.Arrays;
import java.util.Locale;
import org.apache.uima.jcas.cas.FloatArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;

/** Conversions of feature values. An unset array reads as an empty one. */
final class CasValues {
  private CasValues() {}

  /** A constant as the CAS spells it. */
  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that a feature names, in either case. */
  static <E extends Enum<E>> E constant(Class<E> type, @Nullable String name) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    throw new KakariException(
        "the CAS has the %s '%s', which is none of %s"
            .formatted(type.getSimpleName(), name, Arrays.toString(type.getEnumConstants())));
  }

  static String text(@Nullable String value) {
    return value == null ? "" : value;
  }

  static int[] ints(@Nullable IntegerArray array) {
    return array == null ? new int[0] : array.toArray();
  }

  static float[] floats(@Nullable FloatArray array) {
    return array == null ? new float[0] : array.toArray();
  }

  static String[] strings(@Nullable StringArray array) {
    String[] strings = array == null ? new String[0] : array.toArray();
    Arrays.setAll(strings, i -> text(strings[i]));
    return strings;
  }
}
