package org.kakari.japanese;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Word;

/**
 * Finds names in Latin letters that spaces or hyphens break into several words: iPhone 15 Pro,
 * COVID-19, Python 3.12. The treebanks keep those words apart, inside one bunsetsu. Telephone
 * numbers and dates with two hyphens count too.
 */
public final class LatinNames {
  /** A name, by its offsets. */
  public record Name(int begin, int end) {
    /** Whether an offset lies in it. */
    public boolean holds(int offset) {
      return offset >= begin && offset < end;
    }
  }

  private static final String JOINERS = "－．／＿＋＆＇’＃";
  private static final String OPENERS = "／＠";
  private static final String ENDINGS = "＋＃";
  private static final Set<String> COUNTERS = WordLists.named("counter-initials");

  private LatinNames() {}

  /** The names that begin in a stretch of a text, in order. */
  public static List<Name> find(String text, int from, int to) {
    List<Name> names = new ArrayList<>(0);
    for (int at = from; at < to; at++) {
      if (isAlphanumeric(text, at)) {
        int end = nameEnd(text, at);
        if (isName(text, at, end)) {
          names.add(new Name(at > from && opensName(text, at - 1) ? at - 1 : at, end));
        }
        at = end - 1;
      }
    }
    return names;
  }

  /** The lemma of a word, or the whole name if the word is a part of one. */
  public static String lemmaOf(String text, Word word) {
    return find(text, 0, text.length()).stream()
        .filter(name -> name.holds(word.begin()) && name.holds(word.end() - 1))
        .map(name -> text.substring(name.begin(), name.end()))
        .filter(name -> name.length() > word.surface().length())
        .findFirst()
        .orElse(word.lemma());
  }

  /** The sign of /usr/bin or @taro belongs to the name, unless it follows a noun. */
  private static boolean opensName(String text, int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return isOneOf(OPENERS, text, at)
        && (!Character.isLetterOrDigit(before) || Script.of(before) == Script.HIRAGANA);
  }

  /** Joins parts across single spaces, but takes neither a second number nor the 2 of iPad 2台. */
  private static int nameEnd(String text, int begin) {
    int end = partEnd(text, begin);
    boolean letters = hasLetter(text, begin, end);
    while (end < text.length() && isSpace(text.charAt(end)) && isAlphanumeric(text, end + 1)) {
      int next = partEnd(text, end + 1);
      boolean counted = next < text.length() && COUNTERS.contains(text.substring(next, next + 1));
      if (!hasLetter(text, end + 1, next) && (!letters || counted)) {
        break;
      }
      letters = true;
      end = next;
    }
    return end;
  }

  private static int partEnd(String text, int begin) {
    int end = begin;
    while (isAlphanumeric(text, end)
        || (isOneOf(JOINERS, text, end) && isAlphanumeric(text, end + 1))) {
      end++;
    }
    while (isOneOf(ENDINGS, text, end) && hasLetter(text, begin, end)) {
      end++;
    }
    return end;
  }

  private static boolean isName(String text, int begin, int end) {
    int hyphens = 0;
    for (int at = begin; at < end; at++) {
      hyphens += isOneOf("－", text, at) ? 1 : 0;
    }
    return end - begin > 1 && (hyphens > 1 || hasLetter(text, begin, end));
  }

  private static boolean hasLetter(String text, int begin, int end) {
    for (int at = begin; at < end; at++) {
      if (isLetter(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '　' || c == '\u00A0';
  }

  private static boolean isOneOf(String folded, String text, int at) {
    return at < text.length() && folded.indexOf(Folding.unit(text, at, at + 1)) >= 0;
  }

  private static boolean isAlphanumeric(String text, int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    return isLatinRange(c) && Character.isLetterOrDigit(c);
  }

  private static boolean isLetter(char c) {
    return isLatinRange(c) && Character.isLetter(c);
  }

  private static boolean isLatinRange(char c) {
    return c <= 'ɏ' || (c >= '０' && c <= 'ｚ');
  }
}
