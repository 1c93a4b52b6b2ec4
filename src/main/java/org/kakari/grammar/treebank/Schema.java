package org.kakari.grammar.treebank;

import java.util.List;

/** The schemata of Yoshida's Table 1, with complement-head split by role. */
public enum Schema {
  SPECIFIER_HEAD,
  COMPOUND_NOUN,
  HEAD_MODIFIER,
  PROMOTION,
  MODIFIER_HEAD,
  AGENT_HEAD,
  OBJECT_HEAD,
  GOAL_HEAD;

  /** The complement-head schemata, in the order of the roles in a frame. */
  public static final List<Schema> ROLES = List.of(AGENT_HEAD, OBJECT_HEAD, GOAL_HEAD);

  /** Its name in TDL. */
  String tdlName() {
    return Tdl.name(this);
  }

  /** Whether it joins two phrases, and so makes a dependency between bunsetsu. */
  boolean joinsPhrases() {
    return this == MODIFIER_HEAD || fillsRole();
  }

  /** Whether it is a complement-head schema. */
  boolean fillsRole() {
    return this == AGENT_HEAD || this == OBJECT_HEAD || this == GOAL_HEAD;
  }

  /** The role that a complement-head schema fills, which is also its feature under COMPS. */
  public String role() {
    return name().substring(0, name().indexOf('_'));
  }
}
