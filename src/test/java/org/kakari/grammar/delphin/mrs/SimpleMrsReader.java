package org.kakari.grammar.delphin.mrs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.mrs.Mrs.Constraint;
import org.kakari.grammar.delphin.mrs.Mrs.Predication;
import org.kakari.grammar.delphin.mrs.Mrs.Span;
import org.kakari.grammar.delphin.mrs.Mrs.Variable;
import org.kakari.io.text.Strings;

/**
 * Reads what {@link SimpleMrs}, ACE and the LKB write. Only tests read an MRS, to compare it with a
 * gold one. The notation nests three deep, so nothing here recurses.
 */
public final class SimpleMrsReader {
  static final int MAX_LENGTH = 1 << 20;

  /** What the DELPH-IN tools write for a predication that has no place in the text. */
  private static final Span NOWHERE = new Span(-1, -1);

  private static final Pattern SPACING = Pattern.compile("\\s*+");
  private static final Pattern STRING = Pattern.compile("(?s)\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern SYMBOL = Pattern.compile("[^\\s\"<>\\[\\]:]++");
  private static final Pattern NAME = Pattern.compile("(" + SYMBOL + "):");
  private static final Pattern SPAN = Pattern.compile("<(-?\\d{1,9}):(-?\\d{1,9})>");
  private static final Pattern VARIABLE =
      Pattern.compile("([^\\s\"<>\\[\\]:\\d]++)(\\d{1,6}+)(?=[\\s<>\\[\\]])");

  private final String text;
  private final Matcher matcher;
  private final Map<Integer, Variable> variables = new HashMap<>();
  private int offset;

  private SimpleMrsReader(String text) {
    this.text = text;
    this.matcher = SPACING.matcher(text);
  }

  /** Reads one MRS, or says at which character it goes wrong. */
  public static Mrs parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new KakariException("the MRS is longer than " + MAX_LENGTH + " characters");
    }
    return new SimpleMrsReader(text).mrs();
  }

  private Mrs mrs() {
    expect("[");
    Variable top = accept("LTOP:") || accept("TOP:") ? variable() : null;
    Variable index = accept("INDEX:") ? variable() : null;
    expect("RELS:");
    expect("<");
    List<Predication> predications = new ArrayList<>();
    while (!accept(">")) {
      predications.add(predication());
    }
    List<Constraint> hcons = accept("HCONS:") ? constraints() : List.of();
    List<Constraint> icons = accept("ICONS:") ? constraints() : null;
    expect("]");
    if (skipSpacing() < text.length()) {
      throw error("expected the end of the MRS");
    }
    return new Mrs(top, index, predications, hcons, icons);
  }

  private Predication predication() {
    expect("[");
    boolean quoted = sees(STRING);
    String predicate = quoted ? string() : take(SYMBOL, "a predicate").group();
    Span span = sees(SPAN) ? span() : NOWHERE;
    expect("LBL:");
    Variable label = variable();
    Map<String, Variable> arguments = new LinkedHashMap<>();
    Map<String, String> constants = new LinkedHashMap<>();
    while (!accept("]")) {
      String role = take(NAME, "a role or ']'").group(1);
      if (arguments.containsKey(role) || constants.containsKey(role)) {
        throw error("the role " + role + " is given twice");
      } else if (sees(STRING)) {
        constants.put(role, string());
      } else {
        arguments.put(role, variable());
      }
    }
    return new Predication(predicate, quoted, span, label, arguments, constants);
  }

  private Span span() {
    MatchResult span = take(SPAN, "a span");
    return new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)));
  }

  private List<Constraint> constraints() {
    expect("<");
    List<Constraint> constraints = new ArrayList<>();
    while (!accept(">")) {
      constraints.add(new Constraint(variable(), take(SYMBOL, "a relation").group(), variable()));
    }
    return constraints;
  }

  /** Any mention of a variable may give its properties. */
  private Variable variable() {
    MatchResult name = take(VARIABLE, "a variable");
    Variable variable =
        variables.computeIfAbsent(
            Integer.valueOf(name.group(2)),
            number -> new Variable(name.group(1), number, new LinkedHashMap<>()));
    if (!variable.sort().equals(name.group(1))) {
      throw error(name.group() + " has the number of " + variable.name());
    }
    if (accept("[")) {
      take(SYMBOL, "a sort");
      while (!accept("]")) {
        String property = take(NAME, "a property or ']'").group(1);
        variable.properties().put(property, take(SYMBOL, "a value").group());
      }
    }
    return variable;
  }

  private String string() {
    return Strings.unescape(take(STRING, "a string").group(1));
  }

  private int skipSpacing() {
    matcher.usePattern(SPACING).region(offset, text.length()).lookingAt();
    offset = matcher.end();
    return offset;
  }

  private boolean sees(Pattern pattern) {
    int start = skipSpacing();
    return matcher.usePattern(pattern).region(start, text.length()).lookingAt();
  }

  private MatchResult take(Pattern pattern, String what) {
    if (!sees(pattern)) {
      throw error("expected " + what);
    }
    offset = matcher.end();
    return matcher.toMatchResult();
  }

  private boolean accept(String token) {
    boolean seen = text.startsWith(token, skipSpacing());
    offset += seen ? token.length() : 0;
    return seen;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw error("expected '" + token + "'");
    }
  }

  private KakariException error(String cause) {
    return new KakariException(
        "character " + (1 + text.codePointCount(0, offset)) + " of the MRS: " + cause);
  }
}
