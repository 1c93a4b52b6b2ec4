package org.kakari.io.text;

/** Finds what writers put between their words: emoji, emoticons, laughter and ellipses. */
public final class Decorations {
  /** The characters with which each kind can begin, so that others cost no pattern. */
  private static final String LAUGHTER = "笑泣草汗涙爆苦wｗWＷ";

  private static final String ELLIPSIS = "…‥⋯・･.．";
  private static final String FACE = "(（^＾>＞;:";

  /** Arms and lettered faces, each of which has one of {@link #SECOND} after it. */
  private static final String ARM = "mｍoｏvｖdｄヽヾ＼\\٩Σ∑φψ⊂┐╰ლ☝✌TO";

  private static final String SECOND = "(（_oTrｒ";

  private Decorations() {}

  /** The end of the decoration that begins at an offset, or that offset if none does. */
  public static int end(CharSequence text, int at) {
    char c = text.charAt(at);
    if (c >= 'ぁ' && c <= 'ヺ') {
      return at;
    } else if (c >= '一' && c <= '鿿') {
      return LAUGHTER.indexOf(c) < 0 ? at : TextPattern.LAUGHTER.end(text, at);
    }
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (FACE.indexOf(c) >= 0 || (ARM.indexOf(c) >= 0 && SECOND.indexOf(next) >= 0)) {
      int end = TextPattern.EMOTICON.end(text, at);
      if (end > at) {
        return wholeCharacters(text, end);
      }
    }
    if (LAUGHTER.indexOf(c) >= 0) {
      return TextPattern.LAUGHTER.end(text, at);
    } else if (ELLIPSIS.indexOf(c) >= 0) {
      return c == next || c < '・' ? TextPattern.ELLIPSIS.end(text, at) : at;
    }
    return isEmoji(text, at) ? emojiEnd(text, at) : at;
  }

  /** The end of all the decorations that follow each other from an offset. */
  public static int runEnd(CharSequence text, int at) {
    int end = at;
    int last = -1;
    while (end > last && end < text.length()) {
      last = end;
      end = end(text, end);
    }
    return end;
  }

  /**
   * The end of the emoji at an offset if they stand for a noun, as in 今日は🍣を食べた; or else that
   * offset.
   */
  public static int nounEnd(CharSequence text, int at) {
    int end = at;
    while (end < text.length() && isEmoji(text, end)) {
      end = emojiEnd(text, end);
    }
    if (end == at) {
      return at;
    }
    boolean taken =
        TextPattern.NOUN_MAY_BEGIN.isAt(text, at)
            ? TextPattern.AFTER_NOUN.isAt(text, end)
            : TextPattern.AFTER_MODIFIER.isAt(text, at)
                && TextPattern.CASE_PARTICLE.isAt(text, end);
    boolean answer =
        TextPattern.AFTER_TOPIC.isAt(text, at)
            && TextPattern.SENTENCE_END.isAt(text, end)
            && !TextPattern.FEELING.isIn(text, at, end);
    return taken || answer ? end : at;
  }

  /** Whether an emoji, or a sign such as ♪ or ★, begins at an offset. */
  public static boolean isEmoji(CharSequence text, int at) {
    int c = Character.codePointAt(text, at);
    return (c >= 0x1f000 && c <= 0x1faff && (c < 0x1f100 || c > 0x1f16f))
        || (c >= 0x2600 && c <= 0x2775 && "♀♂♭♯✕✖".indexOf(c) < 0)
        || (c >= 0x231a && c <= 0x23fa && (c <= 0x231b || c >= 0x23e9))
        || (c >= 0x2b05 && c <= 0x2b55)
        || (c > 0x2000 && c < 0x3300 && at + 1 < text.length() && text.charAt(at + 1) == 0xfe0f);
  }

  /** Whether an ellipsis begins at an offset at which some decoration does. */
  public static boolean isEllipsis(CharSequence text, int at) {
    return ELLIPSIS.indexOf(text.charAt(at)) >= 0;
  }

  /** A flag is two code points, and an emoji that is repeated is one decoration. */
  private static int emojiEnd(CharSequence text, int at) {
    int first = Character.codePointAt(text, at);
    int end = at;
    do {
      end += Character.charCount(first);
      if (isFlagLetter(first) && end < text.length()) {
        end += isFlagLetter(Character.codePointAt(text, end)) ? 2 : 0;
      }
      end = wholeCharacters(text, end);
    } while (end < text.length() && Character.codePointAt(text, end) == first);
    return end;
  }

  private static boolean isFlagLetter(int c) {
    return c >= 0x1f1e6 && c <= 0x1f1ff;
  }

  /** The first offset from {@code from} that cuts no character as readers see it. */
  public static int wholeCharacters(CharSequence text, int from) {
    int end = from;
    while (end < text.length() && !Characters.isBoundary(text, end)) {
      end++;
    }
    return end;
  }
}
