package org.kakari.io.text;

import it.unimi.dsi.fastutil.chars.Char2ObjectMap;
import it.unimi.dsi.fastutil.chars.Char2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.UserWord;

/**
 * Words in which no sentence ends and nothing is set aside, such as a user's 君の名は。 or ABC(仮). They
 * match in either width.
 */
public final class ProtectedWords {
  /** Protects nothing. */
  public static final ProtectedWords NONE = new ProtectedWords(List.of());

  private final Set<String> words = new HashSet<>();

  /** The lengths of the words, by their first character. */
  private final Char2ObjectMap<BitSet> lengths = new Char2ObjectOpenHashMap<>();

  private ProtectedWords(Collection<String> surfaces) {
    for (String surface : surfaces) {
      if (!surface.chars().allMatch(Character::isLetterOrDigit)) {
        String word = narrow(surface, 0, surface.length());
        words.add(word);
        lengths.computeIfAbsent(word.charAt(0), first -> new BitSet()).set(word.length());
      }
    }
  }

  /** Protects those of some words that hold anything but letters and digits. */
  public static ProtectedWords of(Collection<String> surfaces) {
    return new ProtectedWords(surfaces);
  }

  /** Protects a user's words, but for a lone mark such as 。 or ！？, which keeps its job. */
  public static ProtectedWords ofUser(List<UserWord> entries) {
    return of(
        entries.stream()
            .map(UserWord::surface)
            .filter(word -> word.length() > 2 || word.chars().anyMatch(Character::isLetterOrDigit))
            .toList());
  }

  /** The end of the longest word that begins at {@code at} and fits the limit, or {@code at}. */
  public int end(CharSequence text, int at, int limit) {
    BitSet sizes = words.isEmpty() ? null : lengths.get(narrow(text.charAt(at)));
    if (sizes == null) {
      return at;
    }
    int size = sizes.previousSetBit(limit - at);
    while (size > 0 && !words.contains(narrow(text, at, at + size))) {
      size = sizes.previousSetBit(size - 1);
    }
    return at + Math.max(size, 0);
  }

  private static String narrow(CharSequence text, int from, int to) {
    char[] chars = new char[to - from];
    for (int i = from; i < to; i++) {
      chars[i - from] = narrow(text.charAt(i));
    }
    return new String(chars);
  }

  private static char narrow(char c) {
    return switch (c) {
      case '　' -> ' ';
      case '｡' -> '。';
      case '､' -> '、';
      case '･' -> '・';
      case '〜' -> '~';
      default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    };
  }
}
