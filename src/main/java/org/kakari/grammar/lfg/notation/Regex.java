package org.kakari.grammar.lfg.notation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** A regular expression over numbered labels, kept in a normal form for Brzozowski derivatives. */
record Regex(Kind kind, int label, List<Regex> parts, Set<Regex> choices) {
  enum Kind {
    LABEL,
    SEQUENCE,
    CHOICE,
    STAR,
    SHUFFLE
  }

  static final Regex EMPTY = new Regex(Kind.SEQUENCE, 0, List.of(), Set.of());
  static final Regex NOTHING = new Regex(Kind.CHOICE, 0, List.of(), Set.of());

  static Regex of(int label) {
    return new Regex(Kind.LABEL, label, List.of(), Set.of());
  }

  Regex then(Regex next) {
    return join(Kind.SEQUENCE, next);
  }

  /** Every interleaving of the two. */
  Regex shuffle(Regex other) {
    return join(Kind.SHUFFLE, other);
  }

  private Regex join(Kind joint, Regex other) {
    if (equals(NOTHING) || other.equals(NOTHING)) {
      return NOTHING;
    }
    if (equals(EMPTY) || other.equals(EMPTY)) {
      return equals(EMPTY) ? other : this;
    }
    return new Regex(joint, 0, List.of(this, other), Set.of());
  }

  Regex or(Regex other) {
    if (equals(NOTHING) || other.equals(NOTHING)) {
      return equals(NOTHING) ? other : this;
    }
    Set<Regex> all = new LinkedHashSet<>(kind == Kind.CHOICE ? choices : Set.of(this));
    all.addAll(other.kind == Kind.CHOICE ? other.choices : Set.of(other));
    return all.size() == 1 ? this : new Regex(Kind.CHOICE, 0, List.of(), all);
  }

  Regex star() {
    return new Regex(Kind.STAR, 0, List.of(this), Set.of());
  }

  /** How many labels it is written with. */
  int labels() {
    int count = kind == Kind.LABEL ? 1 : 0;
    for (Regex part : kind == Kind.CHOICE ? choices : parts) {
      count += part.labels();
    }
    return count;
  }

  boolean nullable() {
    return switch (kind) {
      case LABEL -> false;
      case STAR -> true;
      case CHOICE -> choices.stream().anyMatch(Regex::nullable);
      case SEQUENCE, SHUFFLE ->
          parts.isEmpty() || (parts.get(0).nullable() && parts.get(1).nullable());
    };
  }

  /** By each label that can come first, what may follow it. */
  Map<Integer, Regex> derivatives() {
    Map<Integer, Regex> result = new TreeMap<>();
    switch (kind) {
      case LABEL -> result.put(label, EMPTY);
      case CHOICE -> choices.forEach(choice -> choice.derive(result, rest -> rest));
      case STAR -> parts.get(0).derive(result, rest -> rest.then(this));
      case SHUFFLE -> {
        parts.get(0).derive(result, rest -> rest.shuffle(parts.get(1)));
        parts.get(1).derive(result, rest -> parts.get(0).shuffle(rest));
      }
      case SEQUENCE -> {
        if (!parts.isEmpty()) {
          parts.get(0).derive(result, rest -> rest.then(parts.get(1)));
          if (parts.get(0).nullable()) {
            parts.get(1).derive(result, rest -> rest);
          }
        }
      }
    }
    return result;
  }

  private void derive(Map<Integer, Regex> into, UnaryOperator<Regex> context) {
    derivatives().forEach((first, rest) -> into.merge(first, context.apply(rest), Regex::or));
  }

  /** The same expression over other labels. */
  Regex relabel(IntUnaryOperator labels) {
    if (kind == Kind.LABEL) {
      return of(labels.applyAsInt(label));
    }
    Set<Regex> relabelled = new LinkedHashSet<>();
    choices.forEach(choice -> relabelled.add(choice.relabel(labels)));
    return new Regex(
        kind, 0, parts.stream().map(part -> part.relabel(labels)).toList(), relabelled);
  }
}
