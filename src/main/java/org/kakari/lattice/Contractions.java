package org.kakari.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.japanese.DataFile;

/** Finds what the rules of {@code contractions.txt} match. One worker reuses it for each text. */
final class Contractions {
  private record Rule(
      String triggers,
      Pattern typed,
      List<String> standards,
      Edit.Place place,
      Edit.Words words,
      float score) {
    static Rule of(List<String> row) {
      return new Rule(
          row.get(0),
          Pattern.compile(row.get(1)),
          List.of(row.get(2).split(",", -1)),
          Edit.Place.valueOf(row.get(3)),
          Edit.Words.valueOf(row.get(4)),
          Float.parseFloat(row.get(5)));
    }
  }

  private static final List<Rule> RULES =
      DataFile.rows(Contractions.class, "contractions.txt").stream().map(Rule::of).toList();

  /** By hiragana, counted from ぁ, the numbers of the rules that are tried at it. */
  private static final int[][] TRIED = new int['ゖ' - 'ぁ' + 1][0];

  static {
    for (int rule = 0; rule < RULES.size(); rule++) {
      for (char trigger : RULES.get(rule).triggers.toCharArray()) {
        int[] before = TRIED[trigger - 'ぁ'];
        TRIED[trigger - 'ぁ'] = Arrays.copyOf(before, before.length + 1);
        TRIED[trigger - 'ぁ'][before.length] = rule;
      }
    }
  }

  private final List<Matcher> matchers = new ArrayList<>();

  Contractions() {
    RULES.forEach(rule -> matchers.add(rule.typed.matcher("").useTransparentBounds(true)));
  }

  /** Adds the edits that begin at a hiragana. */
  void find(FoldedText text, int at, List<Edit> edits) {
    for (int number : TRIED[text.at(at) - 'ぁ']) {
      Matcher match = matchers.get(number).reset(text.chars()).region(at, text.length());
      if (match.lookingAt()) {
        Rule rule = RULES.get(number);
        for (String standard : rule.standards) {
          String whole =
              standard.startsWith("+") ? match.group() + standard.substring(1) : standard;
          edits.add(new Edit(at, match.end(), whole, rule.place, rule.words, rule.score));
        }
      }
    }
  }
}
