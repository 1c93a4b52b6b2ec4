package org.kakari.project.omitted;

import org.kakari.learn.Keys;

/** The way through a tree from a predicate up to a common ancestor, and down to a candidate. */
final class Route {
  private static final int MOST_STEPS = 12;

  /** The steps from the predicate to the ancestor. */
  final int up;

  /** The steps from the candidate to the ancestor. */
  final int down;

  /** The phrase on the way that is next to the candidate. */
  final int neighbour;

  /** The case that the candidate has under that neighbour, or -1. */
  final int role;

  /** For each phrase between the two: its side, and whether it is a predicate or a conjunct. */
  final long shape;

  /** The same, with the endings of those phrases. */
  final long endings;

  /** The same, with the cases that each step carries and that each predicate has. */
  final long cases;

  /** How many predicates on the way, but for the neighbour, have a subject of their own. */
  final int subjects;

  /** The ending of the clause that joins the predicate's side to the candidate's. */
  final long joint;

  Route(MentionTree tree, int predicate, int candidate) {
    int[] ways = {predicate, candidate};
    int[] steps = new int[2];
    int[] before = {-1, -1};
    long[] keys = new long[3];
    int ownSubjects = 0;
    while (ways[0] != ways[1] && steps[0] + steps[1] < MOST_STEPS) {
      // Heads lie to the right, so the phrase on the left is not yet the ancestor.
      int side = ways[0] < ways[1] ? 0 : 1;
      int head = tree.head(ways[side]);
      if (head < 0) {
        break;
      }
      long link = Keys.of(tree.caseUnderHead(ways[side]), tree.caseOfHead(ways[side]), side);
      keys[2] = Keys.of(keys[2], link, tree.get(ways[side]).label);
      before[side] = ways[side];
      ways[side] = head;
      steps[side]++;
      if (ways[0] != ways[1] && head != candidate && head != predicate) {
        Mention passed = tree.get(head);
        keys[0] = Keys.of(keys[0], side, Keys.flag(passed.predicate), passed.label);
        keys[1] = Keys.of(keys[1], side, passed.ending);
        keys[2] = Keys.of(keys[2], tree.filled(head) & 1);
        ownSubjects += side == 1 && steps[1] == 1 ? 0 : tree.filled(head) & 1;
      }
    }
    up = steps[0];
    down = steps[1];
    neighbour = down > 0 ? tree.head(candidate) : before[0] < 0 ? predicate : before[0];
    role = down > 0 ? tree.caseUnderHead(candidate) : tree.caseOfHead(neighbour);
    shape = Keys.of(keys[0], up, down);
    endings = Keys.of(keys[1], up, down);
    cases = keys[2];
    subjects = Math.min(ownSubjects, 2);
    joint = tree.get(down > 1 ? before[1] : up > 0 ? before[0] : predicate).ending;
  }

  /** The two numbers of steps, each up to 3. */
  long steps() {
    return Math.min(up, 3) * 4L + Math.min(down, 3);
  }
}
