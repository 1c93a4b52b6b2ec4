package org.kakari.grammar.lfg.notation;

import static org.kakari.io.text.Characters.isSpace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Cuts a grammar file into statements. What counts as a token depends on the section. */
final class Lexer {
  private static final String SPECIAL = "(){}[]|;:.,=~$^!@*'\"<>&/\\#?+↑↓→∈≠";
  private static final String LOOKALIKES = "‘’“”（）｛｝［］｜；：．，＝＄＾！＠＊＜＞";
  private static final String MEANT = "''\"\"(){}[]|;:.,=$^!@*<>";
  private static final List<String> LONG_OPERATORS =
      List.of("-->", "->", "<-", "<<", ">>", "::", "~=", "~$");
  private static final List<String> LETTERED_OPERATORS =
      List.of("=c", "$c", "<h", ">h", "<s", ">s");
  private static final Map<String, String> ALIASES =
      Map.of("↑", "^", "↓", "!", "→", "-->", "∈", "$", "≠", "~=");
  private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");
  private static final int DEEPEST_BRACKET = 50;
  private static final String SECTION_END = "----";

  private final String file;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;
  private boolean inSemanticForm;

  Lexer(String file, String text) {
    this.file = file;
    this.text = text;
  }

  boolean atEnd() {
    skip();
    return at == text.length();
  }

  /** Passes the end of a section, if it comes next. The end of the file also ends one. */
  boolean endsSection() {
    if (atEnd()) {
      return true;
    }
    boolean ends = text.startsWith(SECTION_END, at);
    while (ends && at < text.length() && text.charAt(at) == '-') {
      at++;
    }
    return ends;
  }

  /** Everything up to the next white space: a headword, or a word of a section's header. */
  XleToken word() {
    XleToken start = here(skip());
    return start.as(name(c -> !isSpace(c)), true);
  }

  /** The words and parentheses of a CONFIG statement, in which a word may hold a full stop. */
  List<XleToken> setting() {
    List<XleToken> words = new ArrayList<>();
    Deque<XleToken> open = new ArrayDeque<>();
    while (true) {
      XleToken start = continued(words);
      char c = text.charAt(at);
      if (atFinalStop()) {
        at++;
        requireClosed(open);
        return words;
      } else if (c == '(' || c == ')') {
        at++;
        XleToken bracket = start.as(String.valueOf(c), false);
        match(bracket, open);
        words.add(bracket);
      } else {
        words.add(
            start.as(name(d -> !isSpace(d) && "()\"".indexOf(d) < 0 && !atFinalStop()), true));
      }
    }
  }

  private boolean atFinalStop() {
    return text.charAt(at) == '.'
        && (at + 1 == text.length() || isSpace(text.charAt(at + 1)) || text.charAt(at + 1) == '"');
  }

  /** The tokens up to and including the next full stop, with their brackets checked. */
  List<XleToken> statement() {
    List<XleToken> tokens = new ArrayList<>();
    Deque<XleToken> open = new ArrayDeque<>();
    inSemanticForm = false;
    while (true) {
      XleToken token = next(continued(tokens));
      tokens.add(token);
      if (token.is(".")) {
        requireClosed(open);
        return tokens;
      }
      match(token, open);
    }
  }

  private static void requireClosed(Deque<XleToken> open) {
    if (!open.isEmpty()) {
      throw open.element().error("this " + open.element().text() + " is never closed");
    }
  }

  private void match(XleToken token, Deque<XleToken> open) {
    if (token.isName()) {
      return;
    }
    if (CLOSERS.containsKey(token.text()) || (token.is("'") && inSemanticForm)) {
      open.push(token);
      if (open.size() > DEEPEST_BRACKET) {
        throw token.error("brackets nest more than " + DEEPEST_BRACKET + " deep");
      }
    } else if (CLOSERS.containsValue(token.text()) || token.is("'")) {
      if (open.isEmpty()) {
        throw token.error("this " + token.text() + " closes nothing");
      }
      if (!token.is(CLOSERS.getOrDefault(open.element().text(), "'"))) {
        requireClosed(open);
      }
      open.pop();
    }
  }

  /** The place of a statement's next token. */
  private XleToken continued(List<XleToken> sofar) {
    XleToken start = here(skip());
    if (at == text.length() || text.startsWith(SECTION_END, at)) {
      throw (sofar.isEmpty() ? start : sofar.get(sofar.size() - 1))
          .error("a full stop is missing at the end of this statement");
    }
    return start;
  }

  private XleToken next(XleToken start) {
    refuseLookalike();
    String operator = longOperator();
    char c = text.charAt(at);
    if (operator == null && (c == '+' || inName(c))) {
      at += c == '+' ? 1 : 0;
      // X-bar categories end in an apostrophe, which elsewhere quotes a semantic form.
      String rest = name(d -> inName(d) || (d == '\'' && !inSemanticForm));
      return start.as(c == '+' ? "+" + rest : rest, true);
    }
    operator = operator == null ? String.valueOf(c) : operator;
    at += operator.length();
    inSemanticForm ^= c == '\'';
    return start.as(ALIASES.getOrDefault(operator, operator), false);
  }

  /** Word processors and Japanese input methods put these in; they would pass for letters. */
  private void refuseLookalike() {
    int found = at < text.length() ? LOOKALIKES.indexOf(text.charAt(at)) : -1;
    if (found >= 0) {
      throw here(false)
          .error(
              "write %s for %s, or put a backquote before it if it is part of a name"
                  .formatted(MEANT.charAt(found), text.charAt(at)));
    }
  }

  private @Nullable String longOperator() {
    if (inSemanticForm) {
      return null;
    }
    for (String operator : LONG_OPERATORS) {
      if (text.startsWith(operator, at)) {
        return operator;
      }
    }
    for (String operator : LETTERED_OPERATORS) {
      int after = at + (text.startsWith(operator + "-", at) ? 3 : 2);
      if (text.startsWith(operator, at)
          && (after == text.length() || !inName(text.charAt(after)))) {
        return operator;
      }
    }
    return null;
  }

  private boolean inName(int c) {
    return !isSpace(c)
        && SPECIAL.indexOf(c) < 0
        && LOOKALIKES.indexOf(c) < 0
        && !(c == '-' && text.startsWith("-->", at));
  }

  /** Reads while a test holds. A backquote takes the next character as it is. */
  private String name(IntPredicate continues) {
    StringBuilder name = new StringBuilder();
    while (at < text.length() && continues.test(text.charAt(at))) {
      at += text.charAt(at) == '`' && at + 1 < text.length() ? 1 : 0;
      name.append(text.charAt(at));
      advance();
    }
    return name.toString().intern();
  }

  /** Skips white space and comments, and says whether there were none. */
  private boolean skip() {
    int from = at;
    while (at < text.length() && (isSpace(text.charAt(at)) || text.charAt(at) == '"')) {
      int last = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : at;
      if (last < 0) {
        throw here(false).error("this comment is never closed");
      }
      while (at <= last) {
        advance();
      }
    }
    return at == from;
  }

  private void advance() {
    if (text.charAt(at++) == '\n') {
      line++;
      lineStart = at;
    }
  }

  private XleToken here(boolean glued) {
    return new XleToken("", false, glued, file, line, at - lineStart + 1);
  }
}
