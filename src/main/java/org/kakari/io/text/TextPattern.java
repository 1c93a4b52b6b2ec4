package org.kakari.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The expressions of {@code text-patterns.txt}, which explains each. One is compiled when it is
 * first tried, so callers test for its first character beforehand and plain text compiles none.
 */
public enum TextPattern {
  PARTICLE,
  AFTER_EXCLAMATION,
  AFTER_QUOTATION,
  SPEAKER,
  AFTER_DECORATION,
  FINISHED_CLAUSE,
  UNFINISHED_CLAUSE,
  OPENING_WORD,
  FEELING,
  ELLIPSIS,
  EMOTICON,
  LAUGHTER,
  NOUN_MAY_BEGIN,
  AFTER_MODIFIER,
  AFTER_NOUN,
  CASE_PARTICLE,
  AFTER_TOPIC,
  SENTENCE_END,
  CLOSING_SIGNS,
  SOCIAL_TAG,
  LIST_MARKER,
  LABEL,
  SQUARE_ASIDE,
  LINK_OPENING,
  LINK_CLOSING,
  CODE,
  EMPHASIS,
  LONE_EMPHASIS,
  NOTE,
  RUBY,
  BARRED_RUBY,
  READING;

  /** Threads that race compile equal patterns. */
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Pattern compiled;

  /** The end of the match that begins at an offset, or that offset if there is none. */
  public int end(CharSequence text, int at) {
    Matcher matcher = matcher(text, at, text.length());
    return matcher.lookingAt() ? matcher.end() : at;
  }

  /** Whether a match begins at an offset. */
  public boolean isAt(CharSequence text, int at) {
    return matcher(text, at, text.length()).lookingAt();
  }

  /** Whether there is a match within a range, whose end counts as the end of the text. */
  boolean isIn(CharSequence text, int from, int to) {
    return matcher(text, from, to).useAnchoringBounds(true).find();
  }

  private Matcher matcher(CharSequence text, int from, int to) {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(Source.expanded(name()));
      compiled = pattern;
    }
    return pattern
        .matcher(text)
        .region(from, to)
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }

  /** The file, read when the first pattern is needed. */
  private static final class Source {
    private static final String FILE = "text-patterns.txt";
    private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\[px])\\{([A-Z][A-Z_]+)}");
    private static final Map<String, String> EXPRESSIONS = read();

    private static Map<String, String> read() {
      Map<String, String> expressions = new HashMap<>();
      var stream = Objects.requireNonNull(TextPattern.class.getResourceAsStream(FILE), FILE);
      try (TextInput input = TextInput.open(stream, FILE, UTF_8)) {
        String name = "";
        for (String line : input.remainingLines()) {
          if (!line.isEmpty() && !line.startsWith("#")) {
            int gap = line.indexOf(' ');
            name = gap == 0 ? name : line.substring(0, gap);
            expressions.merge(name, line.substring(gap).trim(), String::concat);
          }
        }
      }
      return expressions;
    }

    /** A character class stays bare, so that it can stand inside another. */
    static String expanded(String name) {
      String source = Objects.requireNonNull(EXPRESSIONS.get(name), name);
      String whole =
          REFERENCE.matcher(source).replaceAll(m -> Matcher.quoteReplacement(expanded(m.group(1))));
      boolean isClass = source.startsWith("[") && source.indexOf(']') == source.length() - 1;
      return isClass ? whole : "(?:" + whole + ")";
    }
  }
}
