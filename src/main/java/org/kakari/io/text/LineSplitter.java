package org.kakari.io.text;

import java.util.ArrayList;
import java.util.List;

/** Cuts one line into sentences, by the rules of {@link SentenceSplitter}. */
final class LineSplitter {
  static final String OPENERS = "「『（(［[｛{〈《【〔〝“‘｢\"";
  static final String CLOSERS = "」』）)］]｝}〉》】〕〟”’｣\"";
  private static final String QUOTES = "「『〝“｢";
  private static final String STOPS = "。｡．.！？!?‼⁇⁈⁉";
  private static final String FULL_STOPS = "。｡．.";
  private static final String STARS = "★☆";

  /** The longest aside that stays with the sentence before it at the end of a line. */
  private static final int MAX_CLOSING_ASIDE = 8;

  /** How far back the end of a clause is read. */
  private static final int CLAUSE_ENDING = 10;

  private final String text;
  private final ProtectedWords words;

  /** The end of a run of quotations that has been found to be a row of sentences. */
  private int dialogueEnd;

  LineSplitter(String line, ProtectedWords words) {
    this.text = line;
    this.words = words;
  }

  List<Span> sentences() {
    List<Span> sentences = new ArrayList<>();
    for (int begin = skipSpace(0); begin < text.length(); ) {
      int end = sentenceEnd(begin);
      sentences.add(new Span(begin, Math.max(begin + 1, skipSpaceBack(end))));
      begin = skipSpace(end);
    }
    return sentences;
  }

  private int sentenceEnd(int begin) {
    int at = begin;
    while (at < text.length()) {
      int end = words.end(text, at, text.length());
      if (end > at) {
        at = end;
        continue;
      }
      end = Decorations.runEnd(text, at);
      if (end > at) {
        if (at > begin && endsAtDecoration(begin, at, end)) {
          return tailEnd(begin, end);
        }
      } else if (QUOTES.indexOf(text.charAt(at)) >= 0 && closerOf(at) >= 0) {
        end = at < dialogueEnd ? dialogueEnd : quotationsEnd(at);
        if (at < dialogueEnd || isDialogue(at, end, at == begin)) {
          dialogueEnd = end;
          return tailEnd(begin, closerOf(at) + 1);
        }
      } else if (closerOf(at) >= 0) {
        end = closerOf(at) + 1;
        if (at == begin && endsIn(end, "。｡") && !isTakenUp(end) && !isOpener(skipSpace(end))) {
          return tailEnd(begin, end);
        }
      } else if (at > begin && isStop(at)) {
        end = tailEnd(begin, at + 1);
        if (FULL_STOPS.indexOf(text.charAt(at)) >= 0 || !continuesExclamation(end)) {
          return end;
        }
      }
      at = Math.max(end, at + 1);
    }
    return text.length();
  }

  private boolean continuesExclamation(int at) {
    return at < text.length() && TextPattern.AFTER_EXCLAMATION.isAt(text, at);
  }

  /** Whether the decorations in a range follow a finished clause, and a new one follows them. */
  private boolean endsAtDecoration(int begin, int at, int end) {
    int next = skipSpace(tailEnd(begin, end));
    int clauseEnd = skipSpaceBack(at);
    boolean opensItem = clauseEnd < at && next == end && Decorations.isEmoji(text, at);
    if (next == text.length()
        || (opensItem && !TextPattern.FEELING.isIn(text, at, end))
        || STOPS.indexOf(charAt(end)) >= 0
        || TextPattern.AFTER_DECORATION.isAt(text, next)) {
      return false;
    }
    int from = Math.max(begin, clauseEnd - CLAUSE_ENDING);
    if (TextPattern.FINISHED_CLAUSE.isIn(text, from, clauseEnd)) {
      return true;
    } else if (Decorations.isEllipsis(text, at)
        || !Character.isLetter(text.charAt(clauseEnd - 1))) {
      return false;
    }
    boolean feeling = !Decorations.isEmoji(text, at) || TextPattern.FEELING.isIn(text, at, end);
    boolean opening = TextPattern.OPENING_WORD.isAt(text, next);
    return TextPattern.UNFINISHED_CLAUSE.isIn(text, from, clauseEnd)
        ? feeling && opening
        : feeling || opening;
  }

  /** The end of the quotations that follow each other from an offset. */
  private int quotationsEnd(int at) {
    int end = at;
    for (int next = at; QUOTES.indexOf(charAt(next)) >= 0 && closerOf(next) >= 0; ) {
      end = closerOf(next) + 1;
      next = skipSpace(end);
    }
    return end;
  }

  /**
   * Whether each of a run of quotations is a sentence. They are not in 「赤」「青」を選ぶ, where the
   * sentence goes on.
   */
  private boolean isDialogue(int at, int end, boolean opensSentence) {
    int firstEnd = closerOf(at) + 1;
    if (isTakenUp(end)) {
      return false;
    } else if (firstEnd == end) {
      return opensSentence
          && !isOpener(skipSpace(end))
          && (endsIn(end, "。｡") || (isSpeech(end) && TextPattern.SPEAKER.isAt(text, end)));
    }
    boolean stopped = endsIn(firstEnd, STOPS) || endsIn(end, STOPS);
    boolean closesLine = skipSpace(tailEnd(at, end)) == text.length();
    return stopped
        || (opensSentence
            && (isSpeech(firstEnd) || isSpeech(end))
            && (closesLine || TextPattern.SPEAKER.isAt(text, end)));
  }

  /** Whether the quotation before an offset ends as a remark does, and not as a name. */
  private boolean isSpeech(int end) {
    char last = text.charAt(end - 2);
    return endsIn(end, STOPS + "…〜") || (last >= 'ぁ' && last <= 'ゖ');
  }

  /** Whether the last character inside the brackets that close before an offset is one of some. */
  private boolean endsIn(int end, String characters) {
    return characters.indexOf(text.charAt(end - 2)) >= 0;
  }

  private boolean isTakenUp(int at) {
    return at < text.length() && TextPattern.AFTER_QUOTATION.isAt(text, at);
  }

  private boolean isOpener(int at) {
    return OPENERS.indexOf(charAt(at)) >= 0;
  }

  /** Where the bracket at {@code at} closes, or -1 if it is no bracket or stays open. */
  private int closerOf(int at) {
    char opener = text.charAt(at);
    int kind = opener >= 'ぁ' && opener <= '鿿' ? -1 : OPENERS.indexOf(foldParenthesis(opener));
    if (kind < 0) {
      return -1;
    }
    int depth = 1;
    for (int i = at + 1; i < Math.min(text.length(), at + SentenceSplitter.MAX_QUOTATION); i++) {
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

  private boolean isStop(int at) {
    char before = text.charAt(at - 1);
    int after = charAt(at + 1);
    return switch (text.charAt(at)) {
      case '。', '｡', '‼', '⁇', '⁈', '⁉' -> true;
      // Decimals, abbreviations, host names and ellipses also hold dots.
      case '.', '．' ->
          (isJapanese(before) || CLOSERS.indexOf(before) >= 0)
              && after != text.charAt(at)
              && (text.charAt(at) == '．' || !isAsciiGraphic(after))
              && (at > 1 || !TextPattern.LIST_MARKER.isAt(text, 0));
      // Names such as Yahoo!, the queries of URLs and Markdown's images hold these.
      case '!', '?' ->
          (!isAsciiGraphic(before) || CLOSERS.indexOf(before) >= 0 || after == ' ')
              && (after != '[' || !TextPattern.LINK_OPENING.isAt(text, at));
      case '！', '？' -> !isLatin(before) || Characters.isSpace(after);
      default -> false;
    };
  }

  /** Takes in all that clings to the end of the sentence that opens at {@code begin}. */
  private int tailEnd(int begin, int from) {
    int at = from;
    int last = -1;
    while (at > last && at < text.length()) {
      last = at;
      at = clingingEnd(begin, at);
    }
    return at;
  }

  /** The end of one more stop, stray closer, decoration, note or closing aside. */
  private int clingingEnd(int begin, int at) {
    if (!Characters.isBoundary(text, at)) {
      return at + 1;
    }
    char c = text.charAt(at);
    int next = skipSpace(at);
    int decorated = Decorations.runEnd(text, next);
    if (decorated > next && clings(at, next, decorated)) {
      return decorated;
    } else if (foldParenthesis(c) == '(') {
      boolean last = closerOf(at) == text.length() - 1 && text.length() - at <= MAX_CLOSING_ASIDE;
      return last ? text.length() : at;
    } else if (c == '［' || c == '[') {
      return isNoteOnSentence(at) ? closerOf(at) + 1 : at;
    } else if ((c == '*' || c == '~') && charAt(at + 1) == c) {
      String mark = text.substring(at, at + 2);
      return text.substring(begin, at).split("\\Q" + mark, -1).length % 2 == 0 ? at + 2 : at;
    }
    boolean clings = STOPS.indexOf(c) >= 0 || (CLOSERS.indexOf(c) >= 0 && closerOf(at) < 0);
    return clings ? at + 1 : at;
  }

  /** Stars, ellipses and what follows a space more often open the next sentence, if one follows. */
  private boolean clings(int at, int begin, int end) {
    boolean opens =
        begin > at || STARS.indexOf(text.charAt(begin)) >= 0 || Decorations.isEllipsis(text, begin);
    return skipSpace(end) == text.length() || !opens;
  }

  /** A footnote's number, or a note of Aozora Bunko that speaks of the text before it. */
  private boolean isNoteOnSentence(int at) {
    int closer = closerOf(at);
    if (closer < 0) {
      return false;
    }
    String note = text.substring(at + 1, closer);
    return note.startsWith("＃")
        ? note.startsWith("＃「") || note.endsWith("終わり") || closer + 1 == text.length()
        : note.matches("\\^?\\d{1,3}") && charAt(closer + 1) != '(';
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < text.length() && Characters.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int skipSpaceBack(int from) {
    int at = from;
    while (at > 0 && Characters.isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  private int charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\n';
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
}
