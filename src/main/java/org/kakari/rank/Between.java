package org.kakari.rank;

import static org.kakari.learn.Keys.flag;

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

  /** 1 if nothing stands between the two, or else 0. */
  int adjacent() {
    return flag(distance == 0);
  }

  /** A small number and the distance, as one value. */
  long andDistance(int value) {
    return value * 8L + distance;
  }

  /** A small number and whether the two are adjacent, as one value. */
  long andAdjacent(int value) {
    return value * 2L + adjacent();
  }

  /** A small number and whether the head ends the sentence, as one value. */
  long andLast(int value) {
    return value * 2L + flag(last);
  }

  /** The counts of commas, topics, twins and predicates, as one value. */
  long counts() {
    return ((commas * 3L + topics) * 3 + twins) * 3 + predicates;
  }

  /** The brackets between the two and whether each closes one, as one value. */
  long quoting(UnitKeys dependent, UnitKeys head) {
    return brackets * 4L + flag(dependent.quoted) * 2L + flag(head.quoted);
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
