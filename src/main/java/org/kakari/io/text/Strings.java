package org.kakari.io.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Quoting and splitting, as the notations of grammars and of their results do them. */
public final class Strings {
  private static final Pattern WORD = Pattern.compile("(?U)\\S+");

  private Strings() {}

  /** Text between double quotes, with a backslash before each quote and backslash in it. */
  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Text with each backslash and the character after it replaced by that character. */
  public static String unescape(String escaped) {
    if (escaped.indexOf('\\') < 0) {
      return escaped;
    }
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < escaped.length()) {
      i += escaped.charAt(i) == '\\' && i + 1 < escaped.length() ? 1 : 0;
      plain.append(escaped.charAt(i++));
    }
    return plain.toString();
  }

  /** The words of a text, between white space of any kind. */
  public static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }
}
