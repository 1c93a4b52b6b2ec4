package org.kakari.grammar.delphin.token;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The regular expression preprocessor (Dridan and Oepen 2012): rewrites text, then cuts it. */
public final class Repp {
  /** A token's form, and its offsets in the original text. */
  public record Token(String form, int begin, int end) {}

  /** Cuts at white space and rewrites nothing. */
  public static final Repp WHITE_SPACE = new Repp(UnaryOperator.identity(), ReppReader.SPACES);

  private final UnaryOperator<TracedText> rules;
  private final Pattern separator;

  Repp(UnaryOperator<TracedText> rules, Pattern separator) {
    this.rules = rules;
    this.separator = separator;
  }

  /** Reads a preprocessor. Calls of modules other than the given ones do nothing. */
  public static Repp read(Path top, List<Path> modules) {
    return new ReppReader(modules, 0).read(top);
  }

  /** Returns the tokens of a text. Their spans are in order and do not overlap. */
  public List<Token> tokenise(String text) {
    TracedText rewritten = rules.apply(TracedText.of(text));
    List<Token> tokens = new ArrayList<>();
    Matcher gap = separator.matcher(rewritten.text());
    int start = 0;
    while (gap.find()) {
      add(tokens, rewritten, start, gap.start());
      start = gap.end();
    }
    add(tokens, rewritten, start, rewritten.length());
    return tokens;
  }

  private static void add(List<Token> tokens, TracedText text, int from, int to) {
    if (from < to) {
      int earliest = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
      int begin = Math.max(earliest, text.begin(from));
      tokens.add(new Token(text.text(from, to), begin, Math.max(begin, text.end(to))));
    }
  }

  UnaryOperator<TracedText> rules() {
    return rules;
  }
}
