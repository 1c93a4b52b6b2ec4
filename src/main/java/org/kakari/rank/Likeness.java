package org.kakari.rank;

import org.kakari.lattice.Clusters;
import org.kakari.learn.FeatureTable;

/** The features of how alike two conjuncts are. */
final class Likeness {
  private Likeness() {}

  /** Four bits, for what the content words share of their form. */
  static int words(UnitKeys d, UnitKeys h) {
    return bit(d.content.lemma() == h.content.lemma(), 0)
        | bit(d.content.lastChar() == h.content.lastChar(), 1)
        | bit(d.content.subpos() == h.content.subpos(), 2)
        | bit(d.content.shape() / 8 == h.content.shape() / 8, 3);
  }

  /** Four bits, for the classes that they share. */
  static int senses(UnitKeys d, UnitKeys h) {
    return bit(d.content.category() != 0 && d.content.category() == h.content.category(), 0)
        | bit(d.classes != 0 && Clusters.coarse(d.classes) == Clusters.coarse(h.classes), 1)
        | bit(d.classes != 0 && Clusters.middle(d.classes) == Clusters.middle(h.classes), 2)
        | bit(d.classes != 0 && Clusters.fine(d.classes) == Clusters.fine(h.classes), 3);
  }

  /** Adds the features of a coordination to the open part. */
  static void add(
      FeatureTable table, Context context, int dependent, int governor, Between between) {
    UnitKeys d = context.unit(dependent);
    UnitKeys h = context.unit(governor);
    int words = words(d, h);
    int senses = senses(d, h);
    int forms =
        bit(d.lead.lemma() == h.lead.lemma(), 0)
            | bit(d.quoted, 1)
            | bit(h.quoted, 2)
            | bit(d.contentIndex == h.contentIndex, 3)
            | bit(d.lead.subpos() == h.lead.subpos(), 4);
    UnitKeys beforeD = context.at(context.before(dependent));
    UnitKeys beforeH = between.distance == 0 ? UnitKeys.EDGE : context.at(between.to - 1);
    int contexts =
        bit(beforeD.ending == beforeH.ending, 0)
            | bit(beforeD.kind == beforeH.kind, 1)
            | bit(beforeD.content.lemma() == beforeH.content.lemma(), 2)
            | bit(between.distance == 0, 3);
    int endings = bit(d.particles == h.particles, 0) | bit(d.ending == h.ending, 1);
    table.add(80, "conjuncts:like-words", words, d.host, h.host);
    table.add(81, "conjuncts:like-classes", senses, d.host, h.host);
    table.add(82, "conjuncts:like-forms", forms, d.host);
    table.add(83, "conjuncts:like-contexts", contexts, d.host, h.host);
    table.add(84, "conjuncts:like-words+like-classes", words, senses, between.adjacent());
    table.add(85, "conjuncts:like-words+marker", words, d.marker);
    table.add(86, "conjuncts:like-contexts+previous.ending", contexts, beforeD.ending);
    table.add(87, "conjuncts:kinds", d.kind, h.kind);
    table.add(88, "conjuncts:like-endings", endings, d.ending);
  }

  private static int bit(boolean value, int place) {
    return value ? 1 << place : 0;
  }
}
