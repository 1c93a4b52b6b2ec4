package org.kakari.grammar.lfg.solve;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Set;

/**
 * One way in which a description holds.
 *
 * @param structure the number of the packed result
 * @param variant the branches taken and the marks met
 * @param doubts attributes that packing must keep before this can be trusted; if there are any, the
 *     structure is not to be used
 */
public record Solution(int structure, Variant variant, Set<String> doubts) {
  /**
   * What tells one solution of a description from another, the same in any JVM.
   *
   * @param number a number for it within one {@link Solutions}
   * @param pass the first pass that allows its marks
   */
  public record Variant(int number, IntList choices, List<String> marks, int pass) {}
}
