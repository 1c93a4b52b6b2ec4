package org.kakari.rank;

import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** The features of one unit depending on another. */
final class ArcFeatures {

  private final Context context;
  private final FeatureTable table;

  ArcFeatures(Context context, FeatureTable table) {
    this.context = context;
    this.table = table;
  }

  /** The features that carry most of the accuracy. */
  void core(UnitKeys d, UnitKeys h, Between between) {
    long dist = between.distance;
    long last = between.last ? 1 : 0;
    long ending = h.marker + last * 2;
    table.add(1, d.marker, h.kind, dist);
    table.add(2, d.marker, ending, between.rivals * 4L + h.host);
    table.add(3, d.functions, h.functions, last);
    table.add(4, d.marker, h.content.lemma(), dist == 0 ? 1 : 0);
    table.add(5, d.content.lemma(), d.marker, h.host * 8L + dist);
    table.add(
        6,
        d.marker,
        ((between.commas * 3L + between.topics) * 3 + between.twins) * 3 + between.predicates,
        h.host * 2L + last);
    table.add(7, d.kind + d.marker, h.kind, ending);
    table.add(
        8,
        between.brackets * 4L + (d.quoted ? 2 : 0) + (h.quoted ? 1 : 0),
        Integer.signum(d.brackets),
        Integer.signum(h.brackets));
    table.add(9, d.marker, ending, between.later.marker);
    table.add(10, d.marker, between.passed.marker, h.host * 2L + last);
    table.add(11, d.content.lemma(), d.ending, h.content.lemma());
    table.add(12, d.functions, dist, h.host * 2L + last);
    table.add(13, d.marker, Clusters.middle(h.classes), h.host * 2L + (dist == 0 ? 1 : 0));
    table.add(14, d.content.lemma() + d.marker, h.functions);
    UnitKeys afterD = dist == 0 ? UnitKeys.EDGE : context.at(between.from);
    table.add(41, d.marker, h.content.lemma() + h.marker, between.rivals);
    table.add(62, d.marker, h.marker + h.host, context.at(between.to + 1).marker);
    table.add(64, d.marker, afterD.marker + afterD.kind, h.host * 8L + dist);
  }

  /** Where two base phrases stand in their bunsetsu, which the other features count in. */
  void withinBunsetsu(int dependent, int governor, Between between) {
    UnitKeys d = context.unit(dependent);
    UnitKeys h = context.unit(governor);
    UnitKeys around = context.around(governor);
    Lattice lattice = context.view().lattice();
    int[] words = context.view().words(governor);
    WordKeys next =
        h.inner ? lattice.keys(lattice.likeliestAfter(words[words.length - 1])) : WordKeys.EDGE;
    long place =
        (d.end == h.begin ? 4 : 0) + (h.begin == around.begin ? 2L : 0) + (h.inner ? 1 : 0);
    table.add(15, d.marker, place, h.kind);
    table.add(16, d.marker + place, h.content.lemma());
    if (h.inner) {
      table.add(17, d.marker + place, next.lemma());
      table.add(18, d.marker + place, h.content.subpos(), next.subpos());
      table.add(19, d.marker + between.distance, around.marker, around.host);
    }
  }

  /** The rest. */
  void rich(int dependent, int governor, Between between) {
    UnitKeys d = context.unit(dependent);
    UnitKeys h = context.unit(governor);
    pair(d, h, between);
    words(d, h, between);
    neighbours(dependent, governor, between);
    long seen = 0;
    for (int at = between.from; at < between.to; at++) {
      UnitKeys unit = context.at(at);
      long bit = 1L << (Keys.slot(unit.marker) & 63);
      if ((seen & bit) == 0) {
        seen |= bit;
        table.add(70, d.marker, unit.marker, h.host);
        table.add(71, d.marker, unit.marker, h.marker);
      }
    }
  }

  private void pair(UnitKeys d, UnitKeys h, Between between) {
    long dist = between.distance;
    long last = between.last ? 1 : 0;
    table.add(20, d.marker, dist);
    table.add(21, d.ending, h.ending, h.host);
    table.add(22, d.marker, h.marker, dist);
    table.add(23, d.marker, h.functions, between.rivals);
    table.add(24, d.functions, h.marker, h.kind);
    table.add(25, h.functions, dist, last);
    table.add(
        26, d.particles + d.host, h.particles + h.host, (d.comma ? 2 : 0) + (h.comma ? 1 : 0));
    table.add(27, d.kind, d.marker, between.rivals * 8L + dist);
    table.add(28, d.punctuation, h.punctuation, between.commas * 8L + dist);
    table.add(29, d.marker, h.head.lexeme() + h.head.form(), last);
    table.add(30, d.head.lexeme() + d.marker, h.marker, last);
    table.add(31, d.marker, between.twins, h.marker);
    table.add(32, d.marker, between.commas, h.marker);
    table.add(33, d.marker, between.topics, h.marker);
    table.add(
        34,
        d.marker,
        between.brackets * 4L + (d.quoted ? 2 : 0) + (h.quoted ? 1 : 0),
        h.first.kind() == WordKeys.Kind.OPENING ? 1 : 0);
    table.add(35, d.marker, h.lead.subpos(), Math.min(h.contentIndex, 3) * 8L + dist);
  }

  private void words(UnitKeys d, UnitKeys h, Between between) {
    long near = between.distance == 0 ? 1 : 0;
    table.add(40, d.ending, h.content.lemma());

    table.add(42, h.content.lemma(), h.host, between.distance);
    table.add(43, d.content.lemma() + d.ending, h.kind, h.ending);
    table.add(44, d.content.category() + d.ending, h.content.category(), h.host);
    table.add(45, d.content.category() + d.ending, h.content.lemma());
    table.add(46, d.content.lemma() + d.ending, h.content.category(), h.host);
    table.add(47, d.marker, h.content.category() + h.content.notes(), h.host * 2L + near);
    table.add(48, d.marker + Clusters.coarse(d.classes), Clusters.coarse(h.classes), h.host);
    table.add(49, d.ending + Clusters.middle(d.classes), Clusters.middle(h.classes));
    table.add(50, d.marker, Clusters.fine(h.classes), near);
    table.add(
        51,
        d.marker + Clusters.middle(d.classes),
        between.rivals,
        h.host * 2L + (between.last ? 1 : 0));
    table.add(52, d.marker + Clusters.fine(d.classes), near, h.host);
    table.add(53, d.marker, h.marker + Clusters.coarse(h.classes), near);
    table.add(54, d.marker, h.lead.lemma(), near);
    table.add(55, d.kind + d.ending, h.content.lemma());
    table.add(56, d.marker, h.content.lastChar(), h.host * 2L + near);
  }

  private void neighbours(int dependent, int governor, Between between) {
    UnitKeys d = context.unit(dependent);
    UnitKeys h = context.unit(governor);
    UnitKeys beforeD = context.at(context.before(dependent));
    UnitKeys afterH = context.at(context.after(governor));

    UnitKeys beforeH = between.distance == 0 ? UnitKeys.EDGE : context.at(between.to - 1);
    table.add(60, d.marker + beforeD.marker * 3, h.marker, between.distance == 0 ? 1 : 0);
    table.add(61, d.marker, h.marker, afterH.kind);

    table.add(63, d.marker, h.ending, afterH.content.lemma());

    table.add(65, d.marker, beforeH.marker, h.marker + h.host);
    table.add(66, d.marker, between.passed.content.lemma(), between.passed.ending);
    table.add(67, d.marker, between.passed.functions, h.marker);
    table.add(68, d.marker, h.marker, between.later.content.lemma());
    table.add(69, d.marker, beforeH.ending, h.content.lemma());
    table.add(72, d.marker, Clusters.middle(between.passed.classes), between.passed.ending);
    table.add(73, d.marker, h.marker + Clusters.coarse(afterH.classes), afterH.host);
    table.add(
        74,
        d.marker + d.kind,
        beforeD == UnitKeys.EDGE ? 1 : 0,
        between.rivals * 2L + (between.last ? 1 : 0));
  }

  /** The few features that tell gapping from an ordinary dependency. */
  void gapping(UnitKeys d, UnitKeys h, Between between) {
    table.add(90, 0);
    table.add(91, d.marker, h.marker);
    table.add(92, between.distance, h.marker);
    table.add(93, h.kind);
    boolean echoed = false;
    for (int at = between.to + 1; at < Math.min(context.length(), between.to + 4); at++) {
      echoed |= context.at(at).ending == d.ending;
    }
    table.add(94, echoed ? 1 : 0, h.comma ? 1 : 0);
  }
}
