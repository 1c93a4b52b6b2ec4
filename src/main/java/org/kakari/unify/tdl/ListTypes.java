package org.kakari.unify.tdl;

/** The names of the types that the list notations stand for. */
public record ListTypes(String list, String cons, String empty, String diffList) {
  /** The names in the Grammar Matrix. */
  public static final ListTypes DEFAULT = new ListTypes("list", "cons", "null", "diff-list");
}
