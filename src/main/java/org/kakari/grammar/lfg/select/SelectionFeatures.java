package org.kakari.grammar.lfg.select;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.Word;
import org.kakari.japanese.Marker;
import org.kakari.knowledge.Associations;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** The feature templates. Their order numbers them, and so is part of the model's format. */
final class SelectionFeatures {
  private final Lattice lattice;
  private final Knowledge knowledge;
  private final LatticeBunsetsu units;
  private final FeatureTable table;
  private long template;

  SelectionFeatures(Lattice lattice, Knowledge knowledge, FeatureTable table) {
    this.knowledge = knowledge;
    this.lattice = lattice;
    this.units = new LatticeBunsetsu(lattice, knowledge.lexicon());
    this.table = table;
  }

  private int open(int family, long context) {
    template = Keys.of(family, context);
    return table.open();
  }

  private void add(long a) {
    table.add(++template, a);
  }

  private void add(long a, long b) {
    table.add(++template, a, b);
  }

  private void add(long a, long b, long c) {
    table.add(++template, a, b, c);
  }

  private void add(long a, long b, long c, long d) {
    table.add(++template, a, b, Keys.of(c, d));
  }

  private static int bucket(int distance) {
    return distance <= 3 ? distance : distance <= 5 ? 4 : distance <= 9 ? 5 : 6;
  }

  /** One bunsetsu depends on another, whatever its function. Both are given by their last words. */
  int dependency(int from, int to) {
    int factor = open(1, 0);
    BunsetsuKeys d = units.endingAt(from);
    BunsetsuKeys h = units.endingAt(to);
    int left = units.place(from);
    int right = units.place(to);
    int distance = bucket(right - left);
    int near = Math.min(distance, 2);
    int fromEnd = Math.min(2, units.size() - 1 - right);
    for (long dependent :
        new long[] {
          d.kind,
          Keys.of(d.functions, d.punctuation),
          Keys.of(d.kind, d.subpos),
          Keys.of(d.kind, d.ending)
        }) {
      add(dependent, distance);
      add(dependent, fromEnd, near);
      add(dependent, h.kind);
      add(dependent, h.kind, near);
      add(dependent, h.subpos, h.predicate ? 1 : 0, near);
      add(dependent, h.functions, h.punctuation);
      add(dependent, h.lemma);
      add(dependent, h.kind, h.subpos);
    }
    add(d.function, h.lemma, near);
    add(d.function, h.lemma, h.kind);
    add(d.function, d.category, h.lemma);
    add(d.function, d.ending, h.category);
    add(d.function, d.category, h.category, near);
    add(d.function, d.lastCharacter, h.lastCharacter);
    add(d.lemma, h.lemma);
    add(h.lemma, near);
    add(h.kind, h.subpos, distance);
    add(d.kind, h.opening, near);
    add(d.kind, left == 0 ? 1 : 0, h.kind, fromEnd);
    neighbours(d, h, left, right);
    between(d, h, left, right);
    affinities(d, h, left, right);
    return factor;
  }

  /** How well the two go together in raw text, on its own and against the heads that are passed. */
  private void affinities(BunsetsuKeys d, BunsetsuKeys h, int left, int right) {
    int near = Math.min(2, right - left);
    float rival = Float.NEGATIVE_INFINITY;
    float rivalValency = Float.NEGATIVE_INFINITY;
    float rivalCosine = -1;
    for (int place = left + 1; place < right; place++) {
      BunsetsuKeys passed = units.at(place);
      if (passed.predicate == h.predicate) {
        rival = Math.max(rival, association(d, passed));
        rivalValency = Math.max(rivalValency, valency(d.marker, passed));
        rivalCosine = Math.max(rivalCosine, cosine(d, passed));
      }
    }
    int sort = d.marker.ordinal() * 4 + (d.predicate ? 2 : 0) + (h.predicate ? 1 : 0);
    add(sort, level(association(d, h)));
    add(sort, level(association(d, h) - rival), near);
    add(sort, level(2 * valency(d.marker, h)));
    add(sort, level(2 * (valency(d.marker, h) - rivalValency)), near);
    add(d.function, level(6 * cosine(d, h)), h.predicate ? 1 : 0);
    add(d.function, level(8 * (cosine(d, h) - rivalCosine)), h.predicate ? 1 : 0);
    add(d.function, h.function, level(association(d, units.at(right + 1)) - association(d, h)));
  }

  private float association(BunsetsuKeys d, BunsetsuKeys h) {
    Associations tables = knowledge.associations();
    if (d.predicate != h.predicate && d.marker != Marker.NONE) {
      return h.predicate ? tables.argument(d.known, d.marker, h.knownPredicate) : 0;
    }
    return (d.predicate && h.predicate ? tables.predicates() : tables.nouns())
        .association(h.known, d.known);
  }

  private float valency(Marker marker, BunsetsuKeys head) {
    return marker == Marker.NONE ? 0 : knowledge.valency().association(head.knownPredicate, marker);
  }

  private float cosine(BunsetsuKeys a, BunsetsuKeys b) {
    return knowledge.vectors().cosine(a.known, b.known);
  }

  /** Rounds a score, and keeps exactly zero, which means no evidence, apart. */
  private static int level(float score) {
    return score == 0 ? Integer.MAX_VALUE : Math.round(Math.max(-5, Math.min(5, score)));
  }

  /** How well a noun fills each of the three cases that are hidden most often. */
  private void cases(BunsetsuKeys noun, BunsetsuKeys predicate) {
    int best = -1;
    float highest = 0;
    for (Marker marker : List.of(Marker.GA, Marker.WO, Marker.NI)) {
      float fit = knowledge.associations().argument(noun.known, marker, predicate.knownPredicate);
      add(level(fit));
      add(level(2 * valency(marker, predicate)));
      best = fit > highest ? marker.ordinal() : best;
      highest = Math.max(highest, fit);
    }
    add(best);
    add(noun.category, level(valency(Marker.WO, predicate)));
  }

  private void neighbours(BunsetsuKeys d, BunsetsuKeys h, int left, int right) {
    BunsetsuKeys afterHead = units.at(right + 1);
    BunsetsuKeys next = units.at(left + 1);
    int near = Math.min(2, right - left);
    add(d.kind, h.kind, afterHead.kind);
    add(d.kind, h.kind, afterHead.subpos, near);
    add(d.kind, h.function, afterHead.lemma);
    add(d.function, d.category, h.function, afterHead.category);
    add(d.kind, h.kind, units.at(left - 1).kind, near);
    add(d.kind, h.kind, units.at(right - 1).kind, near);
    add(d.kind, h.kind, next.kind, near);
    add(d.kind, next.lemma, near);
    add(d.kind, d.subpos, next.subpos, near);
    add(d.kind, likeness(d, h), near);
    add(d.kind, likeness(d, afterHead), h.function);
  }

  private void between(BunsetsuKeys d, BunsetsuKeys h, int left, int right) {
    int commas = 0;
    int topics = 0;
    int predicates = 0;
    int same = 0;
    int depth = 0;
    int closest = 0;
    Set<Long> kinds = new LinkedHashSet<>();
    Set<Long> verbs = new LinkedHashSet<>();
    for (int place = left + 1; place < right; place++) {
      BunsetsuKeys unit = units.at(place);
      commas += unit.comma ? 1 : 0;
      topics += unit.topic ? 1 : 0;
      predicates += unit.predicate ? 1 : 0;
      same += unit.function == d.function ? 1 : 0;
      depth += unit.brackets;
      closest = Math.max(closest, Integer.bitCount(likeness(d, unit)));
      kinds.add(unit.kind);
      if (unit.predicate && verbs.size() < 2) {
        verbs.add(unit.lemma);
      }
    }
    add(d.kind, Math.min(commas, 2), h.comma ? 1 : 0);
    add(d.kind, Math.min(topics, 2), h.kind);
    add(d.kind, Math.min(predicates, 3), h.kind);
    add(d.functions, Math.min(predicates, 3), Math.min(commas, 2));
    add(d.kind, Math.min(same, 2), Math.min(predicates, 2));
    add(d.kind, Integer.signum(closest - Integer.bitCount(likeness(d, h))), h.predicate ? 1 : 0);
    add(
        Integer.signum(depth),
        Integer.signum(d.brackets),
        Integer.signum(h.brackets),
        Math.min(2, right - left));
    template += 3;
    for (long kind : kinds) {
      table.add(template - 2, d.kind, kind);
      table.add(template - 1, d.kind, kind, h.kind);
    }
    verbs.forEach(verb -> table.add(template, d.function, verb));
  }

  /** What two bunsetsu have in common, which tells conjuncts. */
  private static int likeness(BunsetsuKeys a, BunsetsuKeys b) {
    return (a.subpos == b.subpos ? 1 : 0)
        | (a.category == b.category ? 2 : 0)
        | (a.ending == b.ending ? 4 : 0)
        | (a.lastCharacter == b.lastCharacter ? 8 : 0)
        | (a.opening == b.opening ? 16 : 0)
        | (script(a) == script(b) ? 32 : 0);
  }

  private static Character.UnicodeScript script(BunsetsuKeys unit) {
    String surface = unit.content.surface();
    return Character.UnicodeScript.of(surface.isEmpty() ? ' ' : surface.codePointAt(0));
  }

  /** The same dependency with its function: the daughter's category and the marks. */
  int function(int from, int to, long relation) {
    int factor = open(2, relation);
    BunsetsuKeys d = units.endingAt(from);
    BunsetsuKeys h = units.endingAt(to);
    int near = Math.min(3, units.place(to) - units.place(from));
    add(near);
    add(d.kind);
    add(d.functions);
    add(d.ending);
    add(d.category);
    add(d.lastCharacter);
    add(h.kind);
    add(h.functions);
    add(h.lemma);
    add(h.ending);
    add(h.category);
    add(h.lastCharacter);
    add(d.lemma, d.functions);
    add(h.lemma, h.functions);
    add(d.kind, h.kind);
    add(d.subpos, h.subpos, near);
    add(d.category, h.lemma);
    add(d.lemma, h.category);
    add(d.ending, h.lemma);
    add(d.functions, h.category);
    add(likeness(d, h));
    add(units.preceding(d.first).function, d.subpos);
    add(units.preceding(h.first).function, near);
    add(level(6 * cosine(d, h)));
    boolean relative = d.predicate && d.marker == Marker.NONE;
    cases(relative ? h : d, relative ? d : h);
    return factor;
  }

  /** A whole phrase, from one word to another, depends on something. */
  int phrase(int first, int last) {
    int factor = open(3, 0);
    BunsetsuKeys head = units.endingAt(last);
    BunsetsuKeys before = units.preceding(first);
    int from = units.place(first);
    int to = units.place(last);
    int depth = 0;
    for (int place = from; place <= to; place++) {
      depth += units.at(place).brackets;
    }
    add(head.kind, bucket(to - from));
    add(head.ending, Math.min(1, to - from));
    add(head.kind, before.kind, Math.min(2, to - from));
    add(head.kind, units.at(from).kind, Math.min(2, to - from));
    add(Integer.signum(depth), head.function);
    return factor;
  }

  /** A rule or a lexical entry, with its marks, applies in the bunsetsu that ends at a word. */
  int rule(int last, long relation, boolean lexical) {
    int factor = open(lexical ? 4 : 5, relation);
    Word word = lattice.word(last);
    BunsetsuKeys unit = units.endingAt(last);
    add(0);
    add(lexical ? Keys.of(word.pos() + word.subpos()) : unit.kind);
    add(lexical ? Keys.of(word.lemma()) : unit.lemma);
    add(unit.functions);
    return factor;
  }
}
