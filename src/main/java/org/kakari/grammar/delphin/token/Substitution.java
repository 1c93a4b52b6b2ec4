package org.kakari.grammar.delphin.token;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.io.text.TextInput;

/** A REPP rewrite rule. Groups keep their places; new text takes the place of what it replaces. */
final class Substitution {
  private static final Pattern REFERENCE = Pattern.compile("\\\\(\\d)");

  private final Pattern pattern;

  /** The replacement is literal 0, group 0, literal 1, and so on, ending in a literal. */
  private final List<String> literals = new ArrayList<>();

  private final List<Integer> groups = new ArrayList<>();

  Substitution(Pattern pattern, String replacement, TextInput in) {
    this.pattern = pattern;
    Matcher reference = REFERENCE.matcher(replacement);
    int done = 0;
    while (reference.find()) {
      int group = Integer.parseInt(reference.group(1));
      if (group > pattern.matcher("").groupCount()) {
        throw in.error("the pattern has no group " + group);
      }
      literals.add(replacement.substring(done, reference.start()));
      groups.add(group);
      done = reference.end();
    }
    literals.add(replacement.substring(done));
  }

  TracedText apply(TracedText source) {
    Matcher match = pattern.matcher(source.text());
    TracedText result = new TracedText();
    int done = 0;
    while (match.find()) {
      if (!disturbsMask(match, source)) {
        result.copy(source, done, match.start());
        replace(match, source, result);
        done = match.end();
      }
    }
    result.copy(source, done, source.length());
    return result;
  }

  private void replace(Matcher match, TracedText source, TracedText result) {
    int done = match.start();
    for (int i = 0; i < groups.size(); i++) {
      int start = match.start(groups.get(i));
      result.insert(literals.get(i), source, done, start);
      if (start >= 0) {
        result.copy(source, start, match.end(groups.get(i)));
        done = Math.max(done, match.end(groups.get(i)));
      }
    }
    result.insert(literals.get(groups.size()), source, done, match.end());
  }

  /** A masked run survives a match only if one copied group holds all of it. */
  private boolean disturbsMask(Matcher match, TracedText source) {
    int start = source.masked.nextSetBit(0);
    while (start >= 0 && start < match.end()) {
      int end = source.masked.nextClearBit(start);
      if (end > match.start() && !insideGroup(match, start, end)) {
        return true;
      }
      start = source.masked.nextSetBit(end);
    }
    return false;
  }

  private boolean insideGroup(Matcher match, int start, int end) {
    return groups.stream()
        .anyMatch(group -> match.start(group) <= start && end <= match.end(group));
  }
}
