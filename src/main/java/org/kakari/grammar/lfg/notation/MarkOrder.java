package org.kakari.grammar.lfg.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An OPTIMALITYORDER: marks from the weightiest to the lightest, in groups that STOPPOINT divides.
 *
 * <p>A mark counts against an analysis, or for it if written with a plus. Marks in parentheses
 * share a rank. A mark that is not listed is neutral.
 */
public final class MarkOrder {
  /** The pass of a mark that is never allowed. */
  public static final int NEVER = Integer.MAX_VALUE;

  private final Map<String, Integer> passOf = new HashMap<>();
  private final Map<String, Integer> rankOf = new HashMap<>();
  private final Set<String> preferred = new HashSet<>();
  private int ranks;
  private int passes = 1;

  MarkOrder(List<XleToken> order) {
    int pass = 0;
    boolean tied = false;
    boolean neutral = false;
    for (int i = order.size() - 1; i >= 0; i--) {
      XleToken token = order.get(i);
      switch (token.text()) {
        case ")", "(" -> {
          tied = token.is(")");
          ranks += tied ? 0 : 1;
        }
        case "NEUTRAL" -> neutral = true;
        case "UNGRAMMATICAL" -> neutral = false;
        case "NOGOOD" -> pass = NEVER;
        case "STOPPOINT" -> {
          pass = pass == NEVER ? NEVER : passes++;
          neutral = false;
        }
        case "CSTRUCTURE" -> throw token.unsupported("the special mark CSTRUCTURE");
        default -> {
          String mark = token.text().replaceFirst("^[+*]", "");
          passOf.put(mark, pass);
          if (!neutral) {
            rankOf.put(mark, ranks);
            ranks += tied ? 0 : 1;
          }
          if (token.text().startsWith("+")) {
            preferred.add(mark);
          }
        }
      }
    }
  }

  /** The number of passes. */
  public int passes() {
    return passes;
  }

  /** The first pass, counted from 0, that allows all these marks; or {@link #NEVER}. */
  public int pass(List<String> marks) {
    int pass = 0;
    for (String mark : marks) {
      pass = Math.max(pass, mark.equals("NOGOOD") ? NEVER : passOf.getOrDefault(mark, 0));
    }
    return pass;
  }

  /** What the marks cost at each rank, the weightiest first. */
  public int[] costs(List<String> marks) {
    int[] costs = new int[ranks];
    for (String mark : marks) {
      Integer rank = rankOf.get(mark);
      if (rank != null) {
        costs[ranks - 1 - rank] += preferred.contains(mark) ? -1 : 1;
      }
    }
    return costs;
  }
}
