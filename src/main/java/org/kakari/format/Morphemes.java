package org.kakari.format;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.japanese.JumanTags;

/** The morpheme line that the JUMAN and KNP formats share. */
final class Morphemes {
  private static final String SPACE = "\\␣";
  private static final String TAB = "\\t";
  private static final int FIELDS = 11;
  private static final int USUAL_OTHER_BYTES = 70;

  /** How JUMAN and the first Juman++ write a space: a backslash before it, in three fields. */
  private static final String OLD_SPACE_LINE = "\\  \\  \\  ";

  private Morphemes() {}

  /**
   * A buffer that the best parse of a sentence seldom outgrows. Measuring the notes also fetches
   * them from memory side by side, where writing would wait for each in turn.
   */
  static Utf8Buffer bufferFor(Analysis analysis) {
    List<Word> words = analysis.words();
    int chars = 3 * analysis.text().length();
    for (int i = 0; i < words.size(); i++) {
      chars += words.get(i).semantics().length();
    }
    return new Utf8Buffer(3 * chars + USUAL_OTHER_BYTES * (words.size() + 1));
  }

  /** Appends a word's twelve fields, without a line end. */
  static void append(Word word, Utf8Buffer out) {
    out.append(escape(word.surface())).appendAscii(' ');
    out.append(escape(word.reading())).appendAscii(' ');
    out.append(escape(word.lemma())).appendAscii(' ');
    out.append(TagFields.of(word.tag())).appendAscii(' ');
    String semantics = word.semantics();
    if (semantics.isEmpty()) {
      out.append("NIL");
    } else {
      // Searching is vectorised, and replacing is not.
      String quotable = semantics.indexOf('"') < 0 ? semantics : semantics.replace('"', '”');
      out.appendAscii('"').append(quotable).appendAscii('"');
    }
  }

  /** A field that is not empty and holds no separator. */
  static String escape(String field) {
    for (int i = 0; i < field.length(); i++) {
      if (field.charAt(i) <= ' ') {
        return field.equals("\t")
            ? TAB
            : field.replace(" ", SPACE).replace("\r", SPACE).replace("\n", SPACE);
      }
    }
    return field.isEmpty() ? "*" : field;
  }

  static String unescape(String field) {
    return field.equals(TAB) ? "\t" : field.replace(SPACE, " ");
  }

  /** The word on a line, which starts at {@code begin}, or null if the line is no morpheme. */
  static @Nullable Word parse(String line, int begin) {
    String[] fields = split(line);
    if (!isMorpheme(fields)) {
      return null;
    }
    String semantics = fields.length > FIELDS ? semantics(fields[FIELDS]) : "";
    String surface = unescape(fields[0]);
    if (semantics.contains("元半角")) {
      surface = surface.replace('　', ' ').replace('”', '"').replace('＜', '<').replace('＞', '>');
    }
    Tag tag = new Tag(name(fields[3]), name(fields[5]), name(fields[7]), name(fields[9]));
    return new Word(
        begin,
        begin + surface.length(),
        surface,
        name(fields[2]),
        name(fields[1]),
        JumanTags.shared(tag),
        Characters.composeKana(semantics));
  }

  private static String name(String field) {
    return Characters.composeKana(unescape(field));
  }

  private static String[] split(String line) {
    if (line.startsWith(OLD_SPACE_LINE) || line.startsWith("  \\  \\  ")) {
      String tags = line.substring(line.indexOf('\\', 4) + 3);
      return ((SPACE + " ").repeat(3) + tags).split(" ", FIELDS + 1);
    }
    String[] fields = line.split(" ", FIELDS + 1);
    return isMorpheme(fields) ? fields : joinSpacedSurface(line, fields);
  }

  /** Juman++ writes a space inside a word raw; the word is then its own reading and lemma. */
  private static String[] joinSpacedSurface(String line, String[] otherwise) {
    String[] parts = line.split(" ", -1);
    for (int size = 2; size < FIELDS && 3 * size + FIELDS - 3 <= parts.length; size++) {
      String surface = String.join(" ", Arrays.copyOf(parts, size));
      String thrice = (surface + " ").repeat(3);
      if (line.startsWith(thrice)) {
        String escaped = (escape(surface) + " ").repeat(3);
        return (escaped + line.substring(thrice.length())).split(" ", FIELDS + 1);
      }
    }
    return otherwise;
  }

  private static boolean isMorpheme(String[] fields) {
    return fields.length >= FIELDS
        && !fields[0].isEmpty()
        && isNumber(fields[4])
        && isNumber(fields[6])
        && isNumber(fields[8])
        && isNumber(fields[10]);
  }

  private static boolean isNumber(String field) {
    for (int i = 0; i < field.length(); i++) {
      if (field.charAt(i) < '0' || field.charAt(i) > '9') {
        return false;
      }
    }
    return !field.isEmpty();
  }

  private static String semantics(String rest) {
    int close = rest.indexOf('"', 1);
    return rest.startsWith("\"") && close > 0 ? rest.substring(1, close) : "";
  }
}
