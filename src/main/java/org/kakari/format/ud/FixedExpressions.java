package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Word;
import org.kakari.japanese.DataFile;
import org.kakari.japanese.Juman;

/** Finds the multi-word function words that {@code fixed-expressions.txt} lists. */
final class FixedExpressions {
  private static final int MAX_WORDS = 5;
  private static final Map<String, List<Rule>> BY_FIRST_WORD = load();

  /** An expression that ends before word {@code to}, and its first word's relation. */
  record Match(int to, String relation) {}

  private record Rule(String relation, Pattern rest) {}

  private FixedExpressions() {}

  private static Map<String, List<Rule>> load() {
    Map<String, List<Rule>> rules = new HashMap<>();
    for (List<String> row : DataFile.rows(FixedExpressions.class, "fixed-expressions.txt")) {
      for (String first : row.get(1).split("\\|")) {
        rules
            .computeIfAbsent(first, key -> new ArrayList<>())
            .add(new Rule(row.get(0), Pattern.compile(row.get(2))));
      }
    }
    return rules;
  }

  /** The longest expression that starts at a word and suits what precedes it, if any. */
  static @Nullable Match at(List<Word> words, Upos[] upos, int first) {
    List<Rule> rules = BY_FIRST_WORD.get(words.get(first).surface());
    if (rules == null) {
      return null;
    }
    Match longest = null;
    StringBuilder rest = new StringBuilder();
    for (int last = first + 1; last < Math.min(words.size(), first + MAX_WORDS); last++) {
      rest.append(words.get(last).surface());
      for (Rule rule : rules) {
        if (suits(rule.relation(), upos, first) && rule.rest().matcher(rest).matches()) {
          longest = new Match(last + 1, rule.relation());
          break;
        }
      }
    }
    return longest == null || takesAuxiliary(words, longest) ? null : longest;
  }

  /** In としている the verb is a real one, though として is fixed elsewhere. */
  private static boolean takesAuxiliary(List<Word> words, Match match) {
    return match.relation().equals("case")
        && match.to() < words.size()
        && words.get(match.to()).subpos().equals(Juman.VERBAL_SUFFIX);
  }

  private static boolean suits(String relation, Upos[] upos, int first) {
    if (first == 0) {
      return relation.equals("cc");
    }

    return switch (relation) {
      case "cc" -> false;
      case "mark", "compound" -> upos[first - 1].isPredicateOrAuxiliary();
      default -> true;
    };
  }
}
