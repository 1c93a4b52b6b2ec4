package org.kakari.rank;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Forest;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Role;
import org.kakari.lattice.Clusters;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** Features of an arc with its sibling, and with the dependent's own outermost dependent. */
final class FamilyFeatures {
  private final DependencyForest view;
  private final Context context;
  private final FeatureTable table;
  private final Long2IntOpenHashMap factors = new Long2IntOpenHashMap(64);

  FamilyFeatures(Context context, FeatureTable table) {
    this.view = context.view();
    this.context = context;
    this.table = table;
  }

  /** Adds them to each arc of a refined forest. */
  void attach(Refinement refinement, FeatureForest result) {
    Forest forest = refinement.forest();
    for (int edge = 0; edge < forest.edges(); edge++) {
      int arc = refinement.origin(edge);
      if (view.role(arc).isArc()) {
        int below = refinement.state(forest.left()[edge]);
        int beside = refinement.state(forest.right()[edge]);
        result.attach(edge, factor(true, arc, beside));
        result.attach(edge, factor(false, arc, below));
        if (view.role(arc) == Role.COORDINATION) {
          result.attach(edge, table.open());
          parallel(arc, below, beside);
        }
      }
    }
  }

  private int factor(boolean sibling, int arc, int other) {
    long key =
        (((long) code(arc) << 20 | code(other)) << 20 | view.governor(arc)) << 1
            | (sibling ? 1 : 0);
    int factor = factors.getOrDefault(key, -1);
    if (factor < 0) {
      factor = table.open();
      factors.put(key, factor);
      UnitKeys d = context.unit(view.dependent(arc));
      UnitKeys h = context.unit(view.governor(arc));
      long roles = (coordinates(arc) ? 2L : 0) + (coordinates(other) ? 1 : 0);
      if (sibling) {
        sibling(d, dependent(other), h, roles);
      } else {
        grandchild(dependent(other), d, h, roles);
      }
    }
    return factor;
  }

  private int code(int edge) {
    return view.role(edge).isArc() ? 2 * view.dependent(edge) + (coordinates(edge) ? 2 : 1) : 0;
  }

  private boolean coordinates(int edge) {
    return view.role(edge) == Role.COORDINATION;
  }

  private UnitKeys dependent(int edge) {
    return view.role(edge).isArc() ? context.unit(view.dependent(edge)) : UnitKeys.EDGE;
  }

  private void sibling(UnitKeys d, UnitKeys s, UnitKeys h, long roles) {
    long pair = Keys.of(d.marker, s.marker, roles);
    table.add(120, "sibling:markers+head.host", pair, h.host);
    table.add(121, "sibling:markers+head.marker", pair, h.marker);
    table.add(122, "sibling:endings+head.lemma", Keys.of(d.ending, s.ending), h.content.lemma());
    table.add(123, "sibling:markers+kinds", pair, d.kind, s.kind);
    table.add(124, "sibling:markers+head.class", pair, Clusters.middle(h.classes));
    table.add(125, "sibling:markers+sibling.lemma", pair, s.content.lemma());
    table.add(126, "sibling:markers+lemma", pair, d.content.lemma());
    table.add(127, "sibling:functions", d.functions, s.functions, roles);
    table.add(128, "sibling:hosts", roles, h.host, s.host);
  }

  private void grandchild(UnitKeys g, UnitKeys d, UnitKeys h, long roles) {
    long pair = Keys.of(g.marker, d.marker, roles);
    table.add(130, "child:markers+hosts", pair, d.host, h.host);
    table.add(131, "child:markers+head.marker", pair, h.marker);
    table.add(132, "child:markers+lemma", pair, d.content.lemma());
    table.add(133, "child:endings+head.lemma", Keys.of(g.ending, d.ending), h.content.lemma());
    table.add(134, "child:markers+class", pair, Clusters.middle(d.classes));
    table.add(135, "child:markers+kinds", pair, g.kind, h.kind);
    int alike =
        (g.content.category() == h.content.category() ? 1 : 0)
            + (Clusters.coarse(g.classes) == Clusters.coarse(h.classes) ? 2 : 0);
    table.add(136, "child:markers+like-head", pair, alike);
  }

  /** Conjuncts tend to have like dependents and like sizes. */
  private void parallel(int arc, int below, int beside) {
    UnitKeys g = dependent(below);
    UnitKeys s = dependent(beside);
    UnitKeys d = context.unit(view.dependent(arc));
    Forest forest = view.forest();
    int left = context.before(view.dependent(arc)) - context.before(view.first(forest.left()[arc]));
    int right =
        context.before(view.governor(arc)) - context.before(view.first(forest.right()[arc]));
    UnitKeys leftStart = context.unit(view.first(forest.left()[arc]));
    UnitKeys rightStart = context.unit(view.first(forest.right()[arc]));
    long modified = Math.min(left, 1) * 2L + Math.min(right, 1);
    table.add(140, "parallel:dependents.endings", g.ending, s.ending, d.host);
    table.add(141, "parallel:lengths", Math.min(left, 4), Math.min(right, 4), d.host);
    table.add(
        142, "parallel:dependents.likeness", g == UnitKeys.EDGE ? 0 : 1, likeness(g, s), d.host);
    table.add(143, "parallel:starts.likeness", modified, likeness(leftStart, rightStart), d.host);
    table.add(144, "parallel:lengths+marker", Math.min(left, 2), Math.min(right, 2), d.marker);
    Lexical lexical = context.lexical();
    if (lexical != null && g != UnitKeys.EDGE && s != UnitKeys.EDGE) {
      // The two sequences, aligned at their starts, their outermost dependents and their heads.
      float sequence =
          lexical.similarity(view.first(forest.left()[arc]), view.first(forest.right()[arc]))
              + lexical.similarity(view.dependent(below), view.dependent(beside))
              + lexical.similarity(view.dependent(arc), view.governor(arc));
      table.add(145, "parallel:similarity", Lexical.band(sequence, 3), d.host);
    }
  }

  private static int likeness(UnitKeys a, UnitKeys b) {
    return (a.ending == b.ending ? 1 : 0)
        + (a.content.lemma() == b.content.lemma() || a.lead.lemma() == b.lead.lemma() ? 2 : 0)
        + (a.kind == b.kind ? 4 : 0)
        + (Clusters.coarse(a.classes) == Clusters.coarse(b.classes) ? 8 : 0);
  }
}
