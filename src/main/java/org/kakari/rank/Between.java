package org.kakari.rank;

/** What stands between a dependent and its head, and what other heads it could have. */
final class Between {
  /** Path positions: the first unit between the two, and the one after the last. */
  final int from;

  final int to;

  /** 1, 2, 3, 4 to 5, 6 to 9, or more, as 0 to 5. */
  final int distance;

  /** These counts stop at 2. */
  final int commas;

  final int topics;
  final int predicates;

  /** Units like the head, which the dependent passes over; units that end as the dependent does. */
  final int rivals;

  final int twins;

  /** 1 if a bracket is still open at the head, -1 if one closes before it, or else 0. */
  final int brackets;

  /** The first unit like the head that is passed over, and the next one after the head. */
  final UnitKeys passed;

  final UnitKeys later;
  final boolean last;

  /** Reads a path of bunsetsu, on which {@code beyond} is the first position after the head. */
  Between(UnitKeys[] path, UnitKeys dependent, UnitKeys head, int from, int to, int beyond) {
    this.from = from;
    this.to = to;
    int gap = to - from;
    distance = gap < 3 ? gap : gap < 5 ? 3 : gap < 9 ? 4 : 5;
    int commaCount = 0;
    int topicCount = 0;
    int predicateCount = 0;
    int twinCount = 0;
    int rivalCount = 0;
    int depth = 0;
    int lowest = 0;
    for (int at = from; at < to; at++) {
      UnitKeys unit = path[at];
      commaCount += unit.comma ? 1 : 0;
      topicCount += unit.topic ? 1 : 0;
      predicateCount += unit.isPredicate() ? 1 : 0;
      twinCount += unit.ending == dependent.ending ? 1 : 0;
      rivalCount += isLike(unit, head) ? 1 : 0;
      depth += unit.brackets;
      lowest = Math.min(lowest, depth);
    }
    commas = Math.min(commaCount, 2);
    topics = Math.min(topicCount, 2);
    predicates = Math.min(predicateCount, 2);
    twins = Math.min(twinCount, 2);
    rivals = Math.min(rivalCount, 2);
    brackets = lowest < 0 ? -1 : Math.min(depth, 1);
    passed = firstLike(head, path, from, to);
    later = firstLike(head, path, beyond, path.length);
    last = beyond >= path.length;
  }

  private static UnitKeys firstLike(UnitKeys head, UnitKeys[] path, int from, int to) {
    for (int at = from; at < to; at++) {
      if (isLike(path[at], head)) {
        return path[at];
      }
    }
    return UnitKeys.EDGE;
  }

  private static boolean isLike(UnitKeys unit, UnitKeys head) {
    return head.isPredicate() ? unit.isPredicate() : unit.isNominal();
  }
}
