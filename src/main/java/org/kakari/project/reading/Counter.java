package org.kakari.project.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.japanese.DataFile;

/**
 * A counter, and how it changes the sounds of a number and its own: 6匹 is ろっぴき.
 *
 * @param reading its plain reading
 * @param exceptions what counters.txt gives for whole numbers and for last sounds
 * @param clips whether いち, はち and じゅう end in っ before it if it begins with k, s, t or h
 */
record Counter(String reading, Map<String, String> exceptions, boolean clips) {
  private static final Map<String, Counter> LISTED = load();
  private static final String K_AND_P = "かきくけこぱぴぷぺぽ";
  private static final String S_AND_T = "さしすせそたちつてと";
  private static final String H = "はひふへほ";

  /** The last sounds that an exception can name, with the names that the file gives them. */
  private static final Map<String, String> LAST_SOUNDS =
      Map.of(
          "いち", "~1", "さん", "~3", "よん", "~4", "ろく", "~6", "なな", "~7", "はち", "~8", "きゅう", "~9", "ぜろ",
          "~0");

  /** A number and its counter as they are said together. */
  record Said(String number, String counter) {}

  private static Map<String, Counter> load() {
    Map<String, Counter> counters = new HashMap<>();
    for (List<String> row : DataFile.rows(Counter.class, "counters.txt")) {
      Map<String, String> exceptions = new HashMap<>();
      for (String field : row.subList(2, row.size())) {
        String[] sides = field.split("=", 2);
        exceptions.put(sides[0], sides[sides.length - 1]);
      }
      Counter counter = new Counter(row.get(1), exceptions, !exceptions.containsKey("plain"));
      for (String spelling : row.get(0).split(",")) {
        counters.put(spelling, counter);
      }
    }
    return counters;
  }

  /** The listed counter of a folded spelling. */
  static @Nullable Counter listed(String spelling) {
    return LISTED.get(spelling);
  }

  /** A counter that follows the general rules. */
  static Counter regular(String reading, boolean clips) {
    return new Counter(reading, Map.of(), clips);
  }

  /** Whether a number has a reading of its own with this counter, as 20 has in はつか. */
  boolean isIrregular(int value) {
    return exceptions.containsKey(Integer.toString(value));
  }

  /**
   * Joins a number to this counter.
   *
   * @param number the number's reading, or the end of that
   * @param value its value, or -1 to skip the exceptions for whole numbers
   */
  Said after(String number, int value) {
    String whole = exceptions.get(Integer.toString(value));
    if (whole != null) {
      return replace("", "", whole);
    }
    for (Map.Entry<String, String> sound : LAST_SOUNDS.entrySet()) {
      String exception = exceptions.get(sound.getValue());
      if (exception != null && number.endsWith(sound.getKey())) {
        return replace(Syllables.cut(number, sound.getKey().length()), sound.getKey(), exception);
      }
    }
    if (number.endsWith("ん") && !number.endsWith("よん")) {
      String nasal = exceptions.get("~n");
      return nasal != null
          ? replace(number, "", nasal)
          : new Said(number, clips ? Syllables.plosive(reading) : reading);
    }
    return isClipped(number)
        ? new Said(Syllables.clipped(number), Syllables.plosive(reading))
        : new Said(number, reading);
  }

  /** Applies an exception of the form number/counter, either side of which may be left out. */
  private Said replace(String kept, String replaced, String exception) {
    String[] sides = exception.split("/", 2);
    return new Said(
        kept + (sides[0].isEmpty() ? replaced : sides[0]), sides.length > 1 ? sides[1] : reading);
  }

  private boolean isClipped(String number) {
    char first = reading.charAt(0);
    boolean hard = K_AND_P.indexOf(first) >= 0 || (clips && H.indexOf(first) >= 0);
    if (!hard && S_AND_T.indexOf(first) < 0) {
      return false;
    }
    return number.endsWith("じゅう")
        || (clips && (number.endsWith("いち") || number.endsWith("はち")))
        || (hard && (number.endsWith("ろく") || number.endsWith("ゃく")));
  }
}
