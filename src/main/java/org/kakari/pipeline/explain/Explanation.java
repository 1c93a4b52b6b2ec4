package org.kakari.pipeline.explain;

import java.util.Locale;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/** The lines of one sentence's explanation. */
final class Explanation {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line. A line break in the sentence becomes a space. */
  void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values).replaceAll("\\R", " ")).append('\n');
  }

  void blank() {
    text.append('\n');
  }

  /** A probability to three places, or to two digits if it would round to nothing. */
  static String probability(double value) {
    return value > 0 && value < 0.0005
        ? String.format(Locale.ROOT, "%.1e", value)
        : String.format(Locale.ROOT, "%.3f", value);
  }

  /** A word with its tags, as in 読んだ (動詞 タ形). */
  static String tagged(Word word) {
    Tag tag = word.tag();
    String tags = String.join(" ", tag.pos(), tag.subpos(), tag.conjugationForm());
    return tag.equals(Tag.NONE)
        ? word.surface()
        : word.surface() + " (" + tags.replace(" *", "") + ")";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
