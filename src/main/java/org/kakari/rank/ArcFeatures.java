package org.kakari.rank;

import static org.kakari.learn.Keys.flag;

import org.kakari.japanese.WordKind;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * The features of one unit depending on another.
 *
 * <p>In a template's name, an attribute with no owner is the dependent's. docs/explain.md defines
 * the terms.
 */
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
    long last = flag(between.last);
    long markerAndLast = h.marker + last * 2;
    long rivalsAndHost = between.rivals * 4L + h.host;
    long hostAndLast = between.andLast(h.host);
    long hostAndDistance = between.andDistance(h.host);
    table.add(1, "arc:marker+head.kind+distance", d.marker, h.kind, dist);
    table.add(2, "arc:marker+head.marker+rivals", d.marker, markerAndLast, rivalsAndHost);
    table.add(3, "arc:functions+head.functions", d.functions, h.functions, last);
    table.add(4, "arc:marker+head.lemma", d.marker, h.content.lemma(), between.adjacent());
    table.add(5, "arc:lemma+marker+distance", d.content.lemma(), d.marker, hostAndDistance);
    table.add(6, "arc:marker+counts-between", d.marker, between.counts(), hostAndLast);
    table.add(7, "arc:kind+marker+head.kind", d.kind + d.marker, h.kind, markerAndLast);
    table.add(
        8,
        "arc:brackets",
        between.quoting(d, h),
        Integer.signum(d.brackets),
        Integer.signum(h.brackets));
    table.add(9, "arc:marker+later.marker", d.marker, markerAndLast, between.later.marker);
    table.add(10, "arc:marker+passed.marker", d.marker, between.passed.marker, hostAndLast);
    table.add(11, "arc:lemma+ending+head.lemma", d.content.lemma(), d.ending, h.content.lemma());
    table.add(12, "arc:functions+distance", d.functions, dist, hostAndLast);
    table.add(
        13,
        "arc:marker+head.class",
        d.marker,
        Clusters.middle(h.classes),
        between.andAdjacent(h.host));
    table.add(14, "arc:lemma+head.functions", d.content.lemma() + d.marker, h.functions);
    UnitKeys afterD = dist == 0 ? UnitKeys.EDGE : context.at(between.from);
    table.add(
        41, "arc:marker+head.lemma+rivals", d.marker, h.content.lemma() + h.marker, between.rivals);
    table.add(
        62,
        "arc:marker+after-head.marker",
        d.marker,
        h.marker + h.host,
        context.at(between.to + 1).marker);
    table.add(64, "arc:marker+next.marker", d.marker, afterD.marker + afterD.kind, hostAndDistance);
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
    boolean touching = d.end == h.begin;
    boolean opensBunsetsu = h.begin == around.begin;
    long place = flag(touching) * 4L + flag(opensBunsetsu) * 2L + flag(h.inner);
    table.add(15, "inner:marker+place+head.kind", d.marker, place, h.kind);
    table.add(16, "inner:marker+place+head.lemma", d.marker + place, h.content.lemma());
    if (h.inner) {
      table.add(17, "inner:marker+place+after-head.lemma", d.marker + place, next.lemma());
      table.add(
          18,
          "inner:marker+place+after-head.pos",
          d.marker + place,
          h.content.subpos(),
          next.subpos());
      table.add(
          19,
          "inner:marker+head-bunsetsu.marker",
          d.marker + between.distance,
          around.marker,
          around.host);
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
        table.add(70, "between:marker+each.marker+head.host", d.marker, unit.marker, h.host);
        table.add(71, "between:marker+each.marker+head.marker", d.marker, unit.marker, h.marker);
      }
    }
  }

  private void pair(UnitKeys d, UnitKeys h, Between between) {
    long dist = between.distance;
    long last = flag(between.last);
    long commas = flag(d.comma) * 2L + flag(h.comma);
    table.add(20, "pair:marker+distance", d.marker, dist);
    table.add(21, "pair:ending+head.ending", d.ending, h.ending, h.host);
    table.add(22, "pair:marker+head.marker+distance", d.marker, h.marker, dist);
    table.add(23, "pair:marker+head.functions+rivals", d.marker, h.functions, between.rivals);
    table.add(24, "pair:functions+head.marker", d.functions, h.marker, h.kind);
    table.add(25, "pair:head.functions+distance", h.functions, dist, last);
    table.add(
        26, "pair:particles+head.particles", d.particles + d.host, h.particles + h.host, commas);
    table.add(27, "pair:kind+marker+rivals", d.kind, d.marker, between.andDistance(between.rivals));
    table.add(
        28,
        "pair:punctuation+distance",
        d.punctuation,
        h.punctuation,
        between.andDistance(between.commas));
    table.add(29, "pair:marker+head.form", d.marker, h.head.lexeme() + h.head.form(), last);
    table.add(30, "pair:word+marker+head.marker", d.head.lexeme() + d.marker, h.marker, last);
    table.add(31, "pair:marker+twins", d.marker, between.twins, h.marker);
    table.add(32, "pair:marker+commas", d.marker, between.commas, h.marker);
    table.add(33, "pair:marker+topics", d.marker, between.topics, h.marker);
    int opens = flag(h.first.kind() == WordKind.OPENING);
    table.add(34, "pair:marker+brackets", d.marker, between.quoting(d, h), opens);
    long sizeAndDistance = between.andDistance(Math.min(h.contentIndex, 3));
    table.add(
        35, "pair:marker+head.first-pos+head.size", d.marker, h.lead.subpos(), sizeAndDistance);
  }

  private void words(UnitKeys d, UnitKeys h, Between between) {
    long near = between.adjacent();
    long hostAndNear = between.andAdjacent(h.host);
    long lemma = d.content.lemma() + d.ending;
    long category = d.content.category() + d.ending;
    long markedClass = d.marker + Clusters.middle(d.classes);
    long headNotes = h.content.category() + h.content.notes();
    long headClass = Clusters.coarse(h.classes);
    table.add(40, "words:ending+head.lemma", d.ending, h.content.lemma());
    table.add(42, "words:head.lemma+distance", h.content.lemma(), h.host, between.distance);
    table.add(43, "words:lemma+head.ending", lemma, h.kind, h.ending);
    table.add(44, "words:category+head.category", category, h.content.category(), h.host);
    table.add(45, "words:category+head.lemma", category, h.content.lemma());
    table.add(46, "words:lemma+head.category", lemma, h.content.category(), h.host);
    table.add(47, "words:marker+head.category", d.marker, headNotes, hostAndNear);
    table.add(48, "words:coarse-classes", d.marker + Clusters.coarse(d.classes), headClass, h.host);
    table.add(
        49, "words:classes", d.ending + Clusters.middle(d.classes), Clusters.middle(h.classes));
    table.add(50, "words:marker+head.fine-class", d.marker, Clusters.fine(h.classes), near);
    table.add(51, "words:class+rivals", markedClass, between.rivals, between.andLast(h.host));
    table.add(52, "words:fine-class+adjacent", d.marker + Clusters.fine(d.classes), near, h.host);
    table.add(53, "words:marker+head.coarse-class", d.marker, h.marker + headClass, near);
    table.add(54, "words:marker+head.first-lemma", d.marker, h.lead.lemma(), near);
    table.add(55, "words:kind+head.lemma", d.kind + d.ending, h.content.lemma());
    table.add(56, "words:marker+head.last-character", d.marker, h.content.lastChar(), hostAndNear);
  }

  private void neighbours(int dependent, int governor, Between between) {
    UnitKeys d = context.unit(dependent);
    UnitKeys h = context.unit(governor);
    UnitKeys passed = between.passed;
    UnitKeys beforeD = context.at(context.before(dependent));
    UnitKeys afterH = context.at(context.after(governor));
    UnitKeys beforeH = between.distance == 0 ? UnitKeys.EDGE : context.at(between.to - 1);
    table.add(
        60, "around:previous.marker", d.marker + beforeD.marker * 3, h.marker, between.adjacent());
    table.add(61, "around:after-head.kind", d.marker, h.marker, afterH.kind);
    table.add(63, "around:after-head.lemma", d.marker, h.ending, afterH.content.lemma());
    table.add(65, "around:before-head.marker", d.marker, beforeH.marker, h.marker + h.host);
    table.add(66, "around:passed.lemma", d.marker, passed.content.lemma(), passed.ending);
    table.add(67, "around:passed.functions", d.marker, passed.functions, h.marker);
    table.add(68, "around:later.lemma", d.marker, h.marker, between.later.content.lemma());
    table.add(69, "around:before-head.ending", d.marker, beforeH.ending, h.content.lemma());
    table.add(72, "around:passed.class", d.marker, Clusters.middle(passed.classes), passed.ending);
    table.add(
        73,
        "around:after-head.class",
        d.marker,
        h.marker + Clusters.coarse(afterH.classes),
        afterH.host);
    int opens = flag(beforeD == UnitKeys.EDGE);
    table.add(
        74,
        "around:opens-sentence+rivals",
        d.marker + d.kind,
        opens,
        between.andLast(between.rivals));
  }

  /** The few features that tell gapping from an ordinary dependency. */
  void gapping(UnitKeys d, UnitKeys h, Between between) {
    table.add(90, "gapping:bias", 0);
    table.add(91, "gapping:marker+head.marker", d.marker, h.marker);
    table.add(92, "gapping:distance+head.marker", between.distance, h.marker);
    table.add(93, "gapping:head.kind", h.kind);
    boolean echoed = false;
    for (int at = between.to + 1; at < Math.min(context.length(), between.to + 4); at++) {
      echoed |= context.at(at).ending == d.ending;
    }
    table.add(94, "gapping:ending-repeated", flag(echoed), flag(h.comma));
  }
}
