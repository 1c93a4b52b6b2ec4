package org.kakari.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.kakari.analysis.Analysis;
import org.kakari.io.text.Characters;

/** Writes the id of a sentence's table row, which may be any text, into line-based formats. */
final class SourceIds {
  private SourceIds() {}

  /** A line of {@code lead} and the id, or nothing if the sentence is from no table. */
  static String comment(String lead, Analysis analysis) {
    String source = analysis.source();
    return source == null ? "" : lead + source.replaceAll("\\R", " ") + '\n';
  }

  /** A field of KNP's comment line. A space would end it, so "客 1" is written 客%201. */
  static String knpField(Analysis analysis) {
    String source = analysis.source();
    if (source == null) {
      return "";
    }
    StringBuilder field = new StringBuilder(" SOURCE:");
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '%' || Characters.isSpace(c) || Character.isISOControl(c)) {
        for (byte part : String.valueOf(c).getBytes(UTF_8)) {
          field.append("%%%02X".formatted(part));
        }
      } else {
        field.append(c);
      }
    }
    return field.toString();
  }
}
