package org.kakari.lattice;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kakari.japanese.WordLists;

/** Finds addresses, each of which is one word: https://example.org/a, example.jp, me@example.jp. */
final class Addresses {
  private static final List<String> SCHEMES = List.of("ｈｔｔｐ：／／", "ｈｔｔｐｓ：／／", "ｆｔｐ：／／");

  private static final Set<String> DOMAINS =
      WordLists.named("top-level-domains").stream()
          .map(name -> FoldedText.of(name, 0, name.length(), IntList.of()).chars())
          .collect(Collectors.toUnmodifiableSet());

  /** The most that the standard allows before the @, which also keeps the search linear. */
  private static final int LONGEST_NAME = 64;

  private Addresses() {}

  /** The end of the address that begins at a unit, or the unit itself. */
  static int end(FoldedText text, int begin) {
    for (String scheme : SCHEMES) {
      if (text.chars().startsWith(scheme, begin)) {
        return pathEnd(text, begin + 1);
      }
    }
    int end = nameEnd(text, begin, "．＿－＋％");
    if (end > begin && text.at(end) == '＠' && continues(text, end + 1)) {
      int hostEnd = nameEnd(text, end + 1, "．－");
      return lastDot(text, end + 1, hostEnd) < 0 ? begin : hostEnd;
    }
    int dot = lastDot(text, begin, end);
    if (dot < 0
        || !(text.chars().startsWith("ｗｗｗ．", begin)
            || DOMAINS.contains(text.chars().substring(dot + 1, end)))) {
      return begin;
    }
    return text.at(end) == '／' ? pathEnd(text, end) : end;
  }

  /** The end of some letters and digits, with any of the joiners between them. */
  private static int nameEnd(FoldedText text, int begin, String joiners) {
    int end = begin;
    for (int at = begin; at - begin <= LONGEST_NAME && (at == begin || continues(text, at)); at++) {
      char c = text.at(at);
      if (c >= '０' && c <= 'ｚ' && Character.isLetterOrDigit(c)) {
        end = at + 1;
      } else if (at == begin || joiners.indexOf(c) < 0) {
        break;
      }
    }
    return end;
  }

  private static int lastDot(FoldedText text, int from, int to) {
    for (int at = to - 1; at > from; at--) {
      if (text.at(at) == '．') {
        return at;
      }
    }
    return -1;
  }

  private static int pathEnd(FoldedText text, int from) {
    int end = from;
    while (continues(text, end) && isInPath(text.at(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInPath(char c) {
    return c == '〜' || (c >= '＃' && c <= 'ｚ' && "（），＜＞".indexOf(c) < 0);
  }

  private static boolean continues(FoldedText text, int unit) {
    return unit < text.length() && !text.gapBefore(unit);
  }
}
