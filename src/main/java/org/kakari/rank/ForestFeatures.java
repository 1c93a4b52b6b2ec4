package org.kakari.rank;

import static org.kakari.learn.Keys.flag;

import org.jspecify.annotations.Nullable;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Forest;
import org.kakari.forest.Ledger;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.Level;
import org.kakari.forest.dependency.Role;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * Puts features on the edges of a dependency forest, extracting each unit's and arc's once. What
 * all derivations share gets none, as it cannot change their order.
 */
final class ForestFeatures {
  private static final int COORDINATED = 1;

  /** The parts that a pair of units can have. */
  private static final int ARC = 0;

  private static final int LIKENESS = 1;
  private static final int GAP = 2;
  private static final int SPAN = 3;
  private static final int JOINT = 4;
  private static final int PARTS = 5;

  /**
   * Training keeps the features. Parsing must score them before it extracts any others. Explaining
   * keeps them with their names.
   */
  enum Use {
    TRAINING,
    PARSING,
    EXPLAINING;

    static Use of(Ledger ledger) {
      return ledger.isOn() ? EXPLAINING : PARSING;
    }
  }

  /** Scales the lattice's evidence, whose weights must grow far beyond a binary feature's. */
  private static final double EVIDENCE = 5;

  /**
   * The scales for new text, chosen on the dev sets. Training leans on lexical features that fit
   * its own sentences better than others, and so undervalues the lattice.
   */
  private static final double LIGHT_PARSING = 12;

  private static final double FULL_PARSING = 20;

  private final DependencyForest view;
  private final Lattice lattice;
  private final Forest forest;
  private final double evidence;
  private final @Nullable Shortlist shortlist;

  /** The forest whose edges get the features: the grammar's own, or the shortlist's. */
  private final Forest target;

  /** By edge of the target, its arc, or 0. */
  private final int[] arcOf;

  private final FeatureTable table;
  private final FeatureForest result;
  private final Context context;
  private final ArcFeatures arcs;
  private final int units;

  /** By pair of units and then part, one more than its factor; 0 before it is extracted. */
  private final int[] factors;

  private final boolean[] coordinable;

  /** By unit, whether its head or its label is open. */
  private final boolean[] undecided;

  private ForestFeatures(Context context, @Nullable Shortlist shortlist, Use use) {
    this.evidence =
        use == Use.TRAINING ? EVIDENCE : shortlist == null ? LIGHT_PARSING : FULL_PARSING;
    this.table =
        switch (use) {
          case TRAINING -> new FeatureTable();
          case PARSING -> FeatureTable.scratch();
          case EXPLAINING -> FeatureTable.named();
        };
    this.view = context.view();
    this.lattice = view.lattice();
    this.forest = view.forest();
    this.shortlist = shortlist;
    this.target = shortlist == null ? forest : shortlist.refinement().forest();
    this.arcOf = shortlist == null ? view.arcs() : shortlist.refinement().lift(view.arcs());
    this.result = new FeatureForest(target, table, arcOf, view.arcEnd());
    this.context = context;
    this.arcs = new ArcFeatures(context, table);
    this.units = view.units();
    factors = new int[units * units * PARTS];
    undecided = new boolean[units];
    coordinable = new boolean[units * units];
  }

  /** The light model's features, on the whole forest. */
  static FeatureForest light(Context context, Use use) {
    return new ForestFeatures(context, null, use).extract();
  }

  /** The full model's features, on the shortlist's forest. */
  static FeatureForest full(Context context, Shortlist shortlist, Use use) {
    ForestFeatures features = new ForestFeatures(context, shortlist, use);
    FeatureForest result = features.extract();
    new FamilyFeatures(context, features.table).attach(shortlist.refinement(), result);
    return result;
  }

  private int origin(int edge) {
    return shortlist == null ? edge : shortlist.refinement().origin(edge);
  }

  private FeatureForest extract() {
    boolean[] made = new boolean[view.arcEnd()];
    for (int arc : arcOf) {
      made[arc] = true;
    }
    survey(made);
    for (int arc = 1; arc < made.length; arc++) {
      int edge = view.edgeOf(arc);
      if (made[arc] && undecided[view.dependent(edge)]) {
        addArc(arc, view.role(edge), view.dependent(edge), view.governor(edge));
      }
    }
    if (shortlist != null || context.hasContest()) {
      for (int edge = 0; edge < target.edges(); edge++) {
        addOwn(edge, origin(edge));
      }
    }
    return result;
  }

  private void survey(boolean[] made) {
    boolean[] seen = new boolean[units];
    for (int arc = 1; arc < made.length; arc++) {
      if (made[arc]) {
        int edge = view.edgeOf(arc);
        int dependent = view.dependent(edge);
        coordinable[dependent * units + view.governor(edge)] |=
            view.role(edge) == Role.COORDINATION;
        undecided[dependent] = seen[dependent] || context.isContested(dependent);
        seen[dependent] = true;
      }
    }
  }

  /** Adds what an edge does not share with the others of its arc. */
  private void addOwn(int edge, int origin) {
    if (arcOf[edge] > 0) {
      int dependent = view.dependent(origin);
      int neighbour = view.first(forest.right()[origin]);
      if (context.isContested(dependent) || context.isContested(neighbour)) {
        addJoint(edge, dependent, neighbour);
      }
      if (shortlist != null) {
        addSpan(edge, view.first(forest.left()[origin]), dependent);
      }
    } else if (view.role(origin).isUnit() && context.isContested(view.unit(origin))) {
      addUnit(edge, view.unit(origin));
    }
  }

  /** Opens a pair's part, unless it has been extracted. */
  private boolean opens(int pair, int part, int width) {
    boolean first = factors[pair * PARTS + part] == 0;
    if (first) {
      factors[pair * PARTS + part] = table.open(width) + 1;
    }
    return first;
  }

  private int factor(int pair, int part) {
    return factors[pair * PARTS + part] - 1;
  }

  private void addUnit(int edge, int unit) {
    result.attach(edge, table.open());
    int[] words = view.words(unit);
    float[] openings = view.level().openings(lattice);
    int end = lattice.link(words[words.length - 1], lattice.size());
    double path = end < 0 ? 1 : lattice.conditional(end);
    double inside = 1;
    for (int i = 1; i < words.length; i++) {
      int link = lattice.link(words[i - 1], words[i]);
      path *= lattice.conditional(link);
      inside *= 1 - openings[link];
    }
    addEvidence(path, inside);
    if (shortlist != null) {
      UnitKeys keys = context.unit(unit);
      table.add(102, "unit:kind+functions", keys.kind, keys.functions);
      table.add(103, "unit:first-pos+kind+size", keys.lead.subpos(), keys.kind, keys.contentIndex);
      table.add(104, "unit:lemma+marker", keys.content.lemma(), keys.marker);
      table.add(106, "unit:host", keys.host, flag(keys.inner));
      for (int i = 1; i < words.length && view.level() == Level.PHRASE; i++) {
        long bigram = Keys.of(lattice.keys(words[i - 1]).lexeme(), lattice.keys(words[i]).lexeme());
        table.add(107, "unit:word-pair", bigram);
        table.add(
            108,
            "unit:word-triple",
            bigram,
            lattice.keys(i > 1 ? words[i - 2] : Lattice.START).lexeme());
      }
    }
  }

  /** The lattice's own probabilities of the words and of the boundaries. */
  private void addEvidence(double words, double boundaries) {
    if (words < 1) {
      table.addReal(100, "lattice:words", evidence * Math.log(Math.max(words, Float.MIN_NORMAL)));
    }
    if (boundaries < 1) {
      table.addReal(
          101, "lattice:boundaries", evidence * Math.log(Math.max(boundaries, Float.MIN_NORMAL)));
    }
  }

  private void addArc(int arc, Role role, int dependent, int governor) {
    int pair = dependent * units + governor;
    if (opens(pair, ARC, coordinable[pair] ? 2 : 1)) {
      extractArc(pair, dependent, governor);
    }
    result.attachToGroup(arc, factor(pair, ARC));
    if (role == Role.COORDINATION) {
      result.attachToGroup(arc, factor(pair, ARC) + COORDINATED);
      result.attachToGroup(arc, factor(pair, LIKENESS));
    } else if (role == Role.GAPPING) {
      if (opens(pair, GAP, 1)) {
        arcs.gapping(
            context.unit(dependent), context.unit(governor), context.between(dependent, governor));
      }
      result.attachToGroup(arc, factor(pair, GAP));
    }
  }

  private void extractArc(int pair, int dependent, int governor) {
    Between between = context.between(dependent, governor);
    arcs.core(context.unit(dependent), context.unit(governor), between);
    if (view.level() == Level.PHRASE) {
      arcs.withinBunsetsu(dependent, governor, between);
    }
    if (shortlist != null) {
      arcs.rich(dependent, governor, between);
      Lexical lexical = context.lexical();
      if (lexical != null) {
        lexical.addArc(table, dependent, governor, context.unit(dependent), context.unit(governor));
      }
      table.addReal(
          105,
          "light-model:probability",
          Math.log(Math.max(shortlist.marginal(dependent, governor), 1e-6)));
    }
    if (coordinable[pair] && opens(pair, LIKENESS, 1)) {
      Likeness.add(table, context, dependent, governor, between);
    }
  }

  /** Every derivation joins each two adjacent units in exactly one edge. */
  private void addJoint(int edge, int left, int right) {
    int pair = left * units + right;
    if (opens(pair, JOINT, 1)) {
      int link = view.link(left, right);
      float bunsetsu = lattice.links().bunsetsu()[link];
      double opens =
          view.closesBunsetsu(left) ? bunsetsu : lattice.links().phrase()[link] - bunsetsu;
      addEvidence(lattice.conditional(link), opens);
      if (shortlist != null && view.level() == Level.PHRASE) {
        long boundary =
            Keys.of(
                lattice.keys(lattice.links().from()[link]).lexeme(),
                context.unit(right).first.lexeme());
        table.add(109, "unit:boundary", boundary, flag(view.closesBunsetsu(left)));
      }
    }
    result.attach(edge, factor(pair, JOINT));
  }

  /** The finished phrase of a dependent, whose left neighbour must attach beyond it. */
  private void addSpan(int edge, int first, int head) {
    int pair = first * units + head;
    if (opens(pair, SPAN, 1)) {
      UnitKeys d = context.unit(head);
      UnitKeys outside = context.at(context.before(first));
      UnitKeys start = context.unit(first);
      int length = Math.min(context.before(head) - context.before(first), 4);
      int alone = flag(length == 0);
      table.add(110, "span:marker+length", d.marker, d.host, length);
      table.add(111, "span:marker+before.marker", d.marker + d.host, outside.marker, alone);
      table.add(112, "span:lemma+alone", d.content.lemma(), d.ending, alone);
      table.add(113, "span:marker+first.marker", d.marker + d.host, start.marker, alone);
      table.add(114, "span:class+alone", d.kind + Clusters.middle(d.classes), alone);
      int depth = d.brackets;
      for (int at = context.before(first) + 1; at <= context.before(head); at++) {
        depth += context.at(at).brackets;
      }
      table.add(115, "span:brackets", Integer.signum(depth), flag(d.quoted));
    }
    result.attach(edge, factor(pair, SPAN));
  }
}
