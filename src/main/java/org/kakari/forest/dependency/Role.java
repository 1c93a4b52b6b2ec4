package org.kakari.forest.dependency;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Label;

/** What a rule does in a dependency grammar's forest. */
public enum Role {
  /** Builds part of a unit. */
  WORDS(null),
  /** Completes a unit that ends its bunsetsu. */
  UNIT(null),
  /** Completes a base phrase that does not. */
  INNER_UNIT(null),
  DEPENDENCY(Label.D),
  COORDINATION(Label.P),
  GAPPING(Label.I),
  /** Joins fragments, as if by a dependency. */
  FRAGMENT(Label.D),
  ROOT(null);

  private final @Nullable Label label;

  Role(@Nullable Label label) {
    this.label = label;
  }

  /** Whether it makes its left daughter's head depend on its right's. */
  public boolean isArc() {
    return label != null;
  }

  /** Whether it completes a unit. */
  public boolean isUnit() {
    return this == UNIT || this == INNER_UNIT;
  }

  /** The label of the arc that it makes. */
  public Label label() {
    return Objects.requireNonNull(label);
  }
}
