package org.kakari.io.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into sentences, at line ends and at full stops outside brackets and quotations.
 *
 * <p>A bracket counts only if it closes on the same line within {@link #MAX_QUOTATION} characters,
 * so a stray one cannot swallow what follows. Only white space is left outside the sentences.
 */
public final class SentenceSplitter {
  /** The longest bracketed stretch that is kept whole. */
  static final int MAX_QUOTATION = 500;

  private static final String OPENERS = "「『（(［[｛{〈《【〔〝“‘｢\"";
  private static final String CLOSERS = "」』）)］]｝}〉》】〕〟”’｣\"";
  private static final String STOPS = "。｡．.！？!?‼⁇⁈⁉";
  private static final String PARENTHESES = "（(";
  private static final String COMMAS = "、，,､";

  /** What follows an exclamation or question that is quoted without brackets. */
  private static final List<String> CONTINUATIONS =
      List.of("と思", "とおも", "と言", "という", "といっ", "と聞", "と感", "と考", "と叫", "と、", "とか", "って", "を", "の");

  private final CharSequence text;
  private final int lineEnd;
  private final ProtectedWords words;

  private SentenceSplitter(CharSequence text, int lineEnd, ProtectedWords words) {
    this.words = words;
    this.text = text;
    this.lineEnd = lineEnd;
  }

  /** The sentences of a text, in order, without the white space around them. */
  public static List<Span> split(CharSequence text) {
    return split(text, ProtectedWords.NONE);
  }

  /** The sentences of a text, none of which ends at a stop that belongs to one of some words. */
  public static List<Span> split(CharSequence text, ProtectedWords words) {
    List<Span> sentences = new ArrayList<>();
    int lineStart = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        new SentenceSplitter(text, i, words).splitLine(lineStart, sentences);
        lineStart = i + 1;
      }
    }
    return sentences;
  }

  private void splitLine(int from, List<Span> sentences) {
    for (int begin = skipSpace(from); begin < lineEnd; ) {
      int end = sentenceEnd(begin);
      int next = skipSpace(end);
      while (end > begin + 1 && Characters.isSpace(text.charAt(end - 1))) {
        end--;
      }
      sentences.add(new Span(begin, end));
      begin = next;
    }
  }

  private int sentenceEnd(int begin) {
    int at = begin;
    while (at < lineEnd) {
      int closer = closerOf(at);
      int wordEnd = words.end(text, at, lineEnd);
      if (wordEnd > at) {
        at = wordEnd;
      } else if (closer >= 0) {
        if (at == begin && isWholeSentence(closer)) {
          return tailEnd(closer + 1);
        }
        at = closer + 1;
      } else if (at > begin && isStop(at)) {
        int end = tailEnd(at + 1);
        if (!continuesAfter(at, end)) {
          return end;
        }
        at = end;
      } else {
        at++;
      }
    }
    return lineEnd;
  }

  /** Where the bracket at {@code at} closes, or -1 if it is no bracket or stays open. */
  private int closerOf(int at) {
    int kind = OPENERS.indexOf(foldParenthesis(text.charAt(at)));
    if (kind < 0) {
      return -1;
    }
    int depth = 1;
    for (int i = at + 1; i < Math.min(lineEnd, at + MAX_QUOTATION); i++) {
      char c = foldParenthesis(text.charAt(i));
      if (c == CLOSERS.charAt(kind) && --depth == 0) {
        return i;
      }
      if (c == OPENERS.charAt(kind)) {
        depth++;
      }
    }
    return -1;
  }

  /** Writers often open a parenthesis in one width and close it in the other. */
  private static char foldParenthesis(char c) {
    return switch (c) {
      case '（' -> '(';
      case '）' -> ')';
      default -> c;
    };
  }

  /** Whether an opening quotation ends in a full stop and nothing after it takes it up. */
  private boolean isWholeSentence(int closer) {
    int next = charAt(skipSpace(closer + 1));
    return "。｡".indexOf(text.charAt(closer - 1)) >= 0
        && "とっなのをがはもにでかやみそ".indexOf(next) < 0
        && COMMAS.indexOf(next) < 0
        && OPENERS.indexOf(next) < 0;
  }

  private boolean isStop(int at) {
    char before = text.charAt(at - 1);
    int after = charAt(at + 1);
    return switch (text.charAt(at)) {
      case '。', '｡', '‼', '⁇', '⁈', '⁉' -> true;
      // Decimals, abbreviations, host names and ellipses also hold dots.
      case '.', '．' ->
          (isJapanese(before) || CLOSERS.indexOf(before) >= 0)
              && after != text.charAt(at)
              && (text.charAt(at) == '．' || !isAsciiGraphic(after));
      // Names such as Yahoo! and the queries of URLs hold these.
      case '!', '?' -> !isAsciiGraphic(before) || CLOSERS.indexOf(before) >= 0 || after == ' ';
      case '！', '？' -> !isLatin(before) || Characters.isSpace(after);
      default -> false;
    };
  }

  /** Takes in what clings to a stop: more stops, stray closers, emoji, and a closing aside. */
  private int tailEnd(int from) {
    int at = from;
    while (at < lineEnd) {
      int c = Character.codePointAt(text, at);
      if (PARENTHESES.indexOf(c) >= 0 && closerOf(at) == lineEnd - 1 && lineEnd - at <= 8) {
        return lineEnd;
      }
      boolean clings =
          STOPS.indexOf(c) >= 0
              || (CLOSERS.indexOf(c) >= 0 && closerOf(at) < 0)
              || isEmoji(c)
              || !Characters.isBoundary(text, at);
      if (!clings) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private boolean continuesAfter(int stop, int end) {
    if ("。｡．.".indexOf(text.charAt(stop)) >= 0) {
      return false;
    }
    String next = text.subSequence(end, Math.min(lineEnd, end + 3)).toString();
    return COMMAS.indexOf(charAt(end)) >= 0 || CONTINUATIONS.stream().anyMatch(next::startsWith);
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < lineEnd && Characters.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int charAt(int at) {
    return at < lineEnd ? text.charAt(at) : '\n';
  }

  private static boolean isJapanese(char c) {
    return Characters.isKana(c) || Character.isIdeographic(c) || (c >= 'ｦ' && c <= 'ﾟ');
  }

  private static boolean isAsciiGraphic(int c) {
    return c > ' ' && c <= '~';
  }

  private static boolean isLatin(char c) {
    return Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
  }

  /** Stars and geometric shapes are left out: they more often open the next item of a list. */
  private static boolean isEmoji(int c) {
    return (c >= 0x1f000 && c <= 0x1faff) || (c >= 0x2600 && c <= 0x2775 && c != '★' && c != '☆');
  }
}
