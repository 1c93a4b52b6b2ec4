package org.kakari.unify.tdl;

import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.kakari.analysis.KakariException;

/** Compiles the Perl-style expressions of grammars, whose character classes differ from Java's. */
public final class Regexes {
  private static final Map<String, String> POSIX_CLASSES =
      Map.of(
          "[:alpha:]", "\\p{Alpha}",
          "[:alnum:]", "\\p{Alnum}",
          "[:blank:]", "\\p{Blank}",
          "[:cntrl:]", "\\p{Cntrl}",
          "[:digit:]", "\\p{Digit}",
          "[:lower:]", "\\p{Lower}",
          "[:upper:]", "\\p{Upper}",
          "[:punct:]", "\\p{Punct}",
          "[:space:]", "\\p{Space}",
          "[:xdigit:]", "\\p{XDigit}");

  private Regexes() {}

  /** Compiles an expression; {@code error} adds its place to the cause of a failure. */
  public static Pattern compile(String regex, Function<String, KakariException> error) {
    try {
      return Pattern.compile("(?U)" + translate(regex));
    } catch (PatternSyntaxException e) {
      throw error.apply("bad regular expression: " + e.getDescription());
    }
  }

  private static String translate(String regex) {
    StringBuilder java = new StringBuilder();
    int classStart = -1;
    int i = 0;
    while (i < regex.length()) {
      String unit = unitAt(regex, i);
      i += unit.length();
      if (classStart < 0) {
        classStart = unit.equals("[") ? i + (regex.startsWith("^", i) ? 1 : 0) : -1;
        java.append(unit);
      } else if (unit.equals("]") && i - 1 > classStart) {
        classStart = -1;
        java.append(unit);
      } else {
        boolean special = unit.equals("[") || unit.equals("]") || unit.equals("&");
        java.append(special ? "\\" + unit : POSIX_CLASSES.getOrDefault(unit, unit));
      }
    }
    return java.toString();
  }

  /** Returns the escape, POSIX class or single character at an offset. */
  private static String unitAt(String regex, int offset) {
    for (String posix : POSIX_CLASSES.keySet()) {
      if (regex.startsWith(posix, offset)) {
        return posix;
      }
    }
    int length = regex.charAt(offset) == '\\' ? 2 : 1;
    return regex.substring(offset, Math.min(regex.length(), offset + length));
  }
}
