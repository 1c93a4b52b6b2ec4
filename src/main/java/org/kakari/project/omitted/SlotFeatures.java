package org.kakari.project.omitted;

import org.kakari.japanese.Marker;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** The features that tell whether a predicate's slots stay empty, or which exophor fills them. */
final class SlotFeatures {
  /** How many phrases on either side lend their words. */
  private static final int CONTEXT = 12;

  private static final int MOST_STEPS = 6;

  private final MentionTree tree;
  private final Knowledge knowledge;
  private final FeatureTable table;

  SlotFeatures(MentionTree tree, Knowledge knowledge, FeatureTable table) {
    this.tree = tree;
    this.knowledge = knowledge;
    this.table = table;
  }

  /** Opens a part with a factor for each special option and slot, and returns the first. */
  int describe(int predicate, SlotHabits habits) {
    int first = table.open(FillerOptions.SPECIALS * MentionTree.CASES);
    addOwn(predicate);
    addHabits(predicate, habits);
    addDependents(predicate);
    addHead(predicate);
    addMainClause(predicate);
    addSentence(predicate);
    return first;
  }

  private void addOwn(int predicate) {
    Mention p = tree.get(predicate);
    int filled = tree.filled(predicate);
    add(1, "slot:bias", 0, 0);
    add(2, "slot:kind+filled", p.kind(), filled);
    add(3, "slot:verb", p.verb(), 0);
    add(4, "slot:lemma", p.lemma, 0);
    add(5, "slot:verb+filled", p.verb(), filled);
    add(6, "slot:lemma+ending", p.lemma, p.ending);
    add(7, "slot:cluster", p.cluster, p.voice.ordinal());
    add(8, "slot:coarse-cluster", p.coarseCluster, p.voice.ordinal());
    add(9, "slot:auxiliaries+filled", p.auxiliaries, filled);
    add(10, "slot:auxiliaries+ending", p.auxiliaries, p.ending);
    add(11, "slot:ending+punctuation", p.ending, p.punctuation);
    add(12, "slot:lemma+auxiliaries", p.lemma, p.auxiliaries);
    add(13, "slot:fine-cluster", knowledge.lexicon().cluster(p.id, 2), 0);
    add(14, "slot:category", p.category, p.voice.ordinal());
    add(15, "slot:in-compound", Keys.flag(tree.closesBunsetsu(predicate)), p.kind());
    add(17, "slot:kind+ending", p.kind(), Keys.of(p.ending, p.label));
    add(18, "slot:register", tree.register(), Keys.of(p.kind(), tree.caseOfHead(predicate)));
    for (long affix : p.affixes) {
      add(16, "slot:affix", affix, 0);
    }
  }

  private void addHabits(int predicate, SlotHabits habits) {
    Mention p = tree.get(predicate);
    for (int slot = 0; slot < MentionTree.CASES; slot++) {
      long frequency = Keys.of(slot, habits.frequency(slot));
      long people = Keys.of(slot, habits.people(slot));
      add(20, "slot-habit:frequency+voice", frequency, p.voice.ordinal());
      add(21, "slot-habit:frequency+filled", frequency, tree.filled(predicate));
      add(22, "slot-habit:people+kind", people, p.kind());
    }
    add(23, "slot-habit:people+register", habits.people(0), tree.register());
  }

  private void addDependents(int predicate) {
    Mention p = tree.get(predicate);
    long markers = 0;
    for (int i = Math.max(0, predicate - FillerOptions.REACH); i < predicate; i++) {
      if (tree.head(i) == predicate) {
        Mention child = tree.get(i);
        int role = tree.caseUnderHead(i);
        markers |= 1L << child.marker.ordinal();
        add(30, "slot-dependent:ending+case", child.ending, role);
        add(31, "slot-dependent:lemma", child.lemma, child.marker.ordinal());
        add(32, "slot-dependent:ending+verb", child.ending, p.verb());
        add(33, "slot-dependent:category+case", child.category, role);
        add(34, "slot-dependent:lemma+predicate", child.lemma, p.lemma);
      }
    }
    add(35, "slot-dependent:markers", markers, p.kind());
  }

  private void addHead(int predicate) {
    Mention p = tree.get(predicate);
    int head = tree.head(predicate);
    if (head < 0) {
      add(40, "slot-head:none", p.kind(), tree.filled(predicate));
      return;
    }
    Mention h = tree.get(head);
    long link = Keys.of(tree.caseUnderHead(predicate), tree.caseOfHead(predicate), p.label);
    add(41, "slot-head:lemma", h.lemma, 0);
    add(42, "slot-head:lemma+endings", Keys.of(h.lemma, h.ending), p.ending);
    add(43, "slot-head:kind+filled", Keys.of(h.kind(), tree.filled(head)), p.ending);
    add(44, "slot-head:link+kind", link, p.kind());
    add(45, "slot-head:category+link", h.category, link);
    add(46, "slot-head:lemmas", h.lemma, p.lemma);
    add(47, "slot-head:auxiliaries", h.auxiliaries, tree.filled(head) & 1);
    int above = tree.head(head);
    add(48, "slot-head:above", h.predicate ? 0 : h.lemma, above < 0 ? 0 : tree.get(above).lemma);
  }

  /** A clause tends to share the subject of those above it, as in 確認してから押してください. */
  private void addMainClause(int predicate) {
    int top = predicate;
    int blocked = 0;
    for (int step = 0; step < MOST_STEPS && tree.head(top) >= 0; step++) {
      top = tree.head(top);
      Mention above = tree.get(top);
      if (above.predicate) {
        blocked |= tree.filled(top) & 1;
        add(50, "slot-above:verb", above.verb(), blocked);
      } else {
        blocked |= 2;
      }
    }
    Mention root = tree.get(tree.size() - 1);
    long relation = predicate == tree.size() - 1 ? -1 : blocked;
    add(51, "slot-root:relation+kind", relation, tree.get(predicate).kind());
    add(52, "slot-root:auxiliaries+ending", Keys.of(root.auxiliaries, root.ending), relation);
    add(53, "slot-root:lemma", root.lemma, 0);
    add(54, "slot-root:kind+punctuation", root.kind(), root.punctuation);
    for (long affix : root.affixes) {
      add(55, "slot-root:affix+relation", affix, relation);
      add(56, "slot-root:affix", affix, 0);
    }
  }

  /** The words around tell a shop's notice from a diary or an encyclopedia. */
  private void addSentence(int predicate) {
    int from = Math.max(0, predicate - CONTEXT);
    int to = Math.min(tree.size(), predicate + CONTEXT + 1);
    double share = 1 / Math.sqrt(to - from);
    long topic = 0;
    long agents = 0;
    for (int i = from; i < to; i++) {
      Mention other = tree.get(i);
      topic = i < predicate && other.marker == Marker.TOPIC ? other.category : topic;
      agents |= 1L << other.agency;
      table.addReal(Keys.of(60, other.lemma), "slot-context:lemma", share);
      if (other.predicate && i != predicate) {
        add(61, "slot-context:auxiliaries", other.auxiliaries, 0);
      }
    }
    add(63, "slot-context:agents", agents, tree.get(predicate).voice.ordinal());
    add(62, "slot-context:topic", topic, tree.get(predicate).voice.ordinal());
  }

  private void add(int template, String name, long a, long b) {
    table.add(template, name, a, b);
  }
}
