package org.kakari.grammar.lfg.chart;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.kakari.analysis.KakariException;

/**
 * What an edge of the forest did, in a form that another JVM can repeat.
 *
 * @param mother the category of the rule or of the lexical entry
 * @param daughter the category that the edge adds, or empty
 * @param lexical whether it is a word
 * @param number the number of the move, or of the entry among those of the word
 * @param choices the branches that its description took
 * @param marks the optimality marks that it met
 */
public record Symbol(
    String mother,
    String daughter,
    boolean lexical,
    int number,
    IntList choices,
    List<String> marks) {
  private static final String FIELD = " | ";
  private static final int FIELDS = 5;

  /** The name under which a forest lists it. */
  String format() {
    String branches =
        choices.intStream().mapToObj(String::valueOf).collect(Collectors.joining(" "));
    return String.join(
        FIELD,
        mother,
        daughter,
        (lexical ? "entry " : "move ") + number,
        branches,
        String.join(" ", marks));
  }

  /** Reads a name that a forest lists. */
  public static Symbol parse(String name) {
    String[] fields = StringUtils.splitByWholeSeparatorPreserveAllTokens(name, FIELD);
    if (fields.length != FIELDS) {
      throw new KakariException("the forest was not made by an LFG grammar");
    }
    IntList choices = new IntArrayList();
    for (String choice : StringUtils.split(fields[3])) {
      choices.add(Integer.parseInt(choice));
    }
    int number = Integer.parseInt(fields[2].substring(fields[2].indexOf(' ') + 1));
    return new Symbol(
        fields[0],
        fields[1],
        fields[2].startsWith("entry"),
        number,
        choices,
        List.of(StringUtils.split(fields[4])));
  }
}
