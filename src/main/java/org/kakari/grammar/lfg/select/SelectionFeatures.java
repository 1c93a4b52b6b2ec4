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

  private void add(String name, long a) {
    table.add(++template, name, a);
  }

  private void add(String name, long a, long b) {
    table.add(++template, name, a, b);
  }

  private void add(String name, long a, long b, long c) {
    table.add(++template, name, a, b, c);
  }

  private void add(String name, long a, long b, long c, long d) {
    table.add(++template, name, a, b, Keys.of(c, d));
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
      add("lfg-arc:distance", dependent, distance);
      add("lfg-arc:from-end", dependent, fromEnd, near);
      add("lfg-arc:head.kind", dependent, h.kind);
      add("lfg-arc:head.kind+near", dependent, h.kind, near);
      add("lfg-arc:head.pos", dependent, h.subpos, h.predicate ? 1 : 0, near);
      add("lfg-arc:head.functions", dependent, h.functions, h.punctuation);
      add("lfg-arc:head.lemma", dependent, h.lemma);
      add("lfg-arc:head.kind+head.pos", dependent, h.kind, h.subpos);
    }
    add("lfg-words:function+head.lemma", d.function, h.lemma, near);
    add("lfg-words:head.lemma+head.kind", d.function, h.lemma, h.kind);
    add("lfg-words:category+head.lemma", d.function, d.category, h.lemma);
    add("lfg-words:ending+head.category", d.function, d.ending, h.category);
    add("lfg-words:categories", d.function, d.category, h.category, near);
    add("lfg-words:last-characters", d.function, d.lastCharacter, h.lastCharacter);
    add("lfg-words:lemmas", d.lemma, h.lemma);
    add("lfg-words:head.lemma+near", h.lemma, near);
    add("lfg-words:head.pos+distance", h.kind, h.subpos, distance);
    add("lfg-words:head.opening", d.kind, h.opening, near);
    add("lfg-words:opens-sentence", d.kind, left == 0 ? 1 : 0, h.kind, fromEnd);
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
    add("lfg-corpus:association", sort, level(association(d, h)));
    add("lfg-corpus:association-over-rival", sort, level(association(d, h) - rival), near);
    add("lfg-corpus:valency", sort, level(2 * valency(d.marker, h)));
    add(
        "lfg-corpus:valency-over-rival",
        sort,
        level(2 * (valency(d.marker, h) - rivalValency)),
        near);
    add("lfg-corpus:similarity", d.function, level(6 * cosine(d, h)), h.predicate ? 1 : 0);
    add(
        "lfg-corpus:similarity-over-rival",
        d.function,
        level(8 * (cosine(d, h) - rivalCosine)),
        h.predicate ? 1 : 0);
    int further = level(association(d, units.at(right + 1)) - association(d, h));
    add("lfg-corpus:association-after-head", d.function, h.function, further);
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
      add("lfg-case:association", level(fit));
      add("lfg-case:valency", level(2 * valency(marker, predicate)));
      best = fit > highest ? marker.ordinal() : best;
      highest = Math.max(highest, fit);
    }
    add("lfg-case:best", best);
    add("lfg-case:category+object", noun.category, level(valency(Marker.WO, predicate)));
  }

  private void neighbours(BunsetsuKeys d, BunsetsuKeys h, int left, int right) {
    BunsetsuKeys afterHead = units.at(right + 1);
    BunsetsuKeys next = units.at(left + 1);
    int near = Math.min(2, right - left);
    add("lfg-around:after-head.kind", d.kind, h.kind, afterHead.kind);
    add("lfg-around:after-head.pos", d.kind, h.kind, afterHead.subpos, near);
    add("lfg-around:after-head.lemma", d.kind, h.function, afterHead.lemma);
    add("lfg-around:after-head.category", d.function, d.category, h.function, afterHead.category);
    add("lfg-around:previous.kind", d.kind, h.kind, units.at(left - 1).kind, near);
    add("lfg-around:before-head.kind", d.kind, h.kind, units.at(right - 1).kind, near);
    add("lfg-around:next.kind", d.kind, h.kind, next.kind, near);
    add("lfg-around:next.lemma", d.kind, next.lemma, near);
    add("lfg-around:next.pos", d.kind, d.subpos, next.subpos, near);
    add("lfg-around:like-head", d.kind, likeness(d, h), near);
    add("lfg-around:like-after-head", d.kind, likeness(d, afterHead), h.function);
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
    add("lfg-between:commas", d.kind, Math.min(commas, 2), h.comma ? 1 : 0);
    add("lfg-between:topics", d.kind, Math.min(topics, 2), h.kind);
    add("lfg-between:predicates", d.kind, Math.min(predicates, 3), h.kind);
    add("lfg-between:predicates+commas", d.functions, Math.min(predicates, 3), Math.min(commas, 2));
    add("lfg-between:twins", d.kind, Math.min(same, 2), Math.min(predicates, 2));
    int liker = Integer.signum(closest - Integer.bitCount(likeness(d, h)));
    add("lfg-between:likeness", d.kind, liker, h.predicate ? 1 : 0);
    add(
        "lfg-between:brackets",
        Integer.signum(depth),
        Integer.signum(d.brackets),
        Integer.signum(h.brackets),
        Math.min(2, right - left));
    template += 3;
    for (long kind : kinds) {
      table.add(template - 2, "lfg-between:each.kind", d.kind, kind);
      table.add(template - 1, "lfg-between:each.kind+head.kind", d.kind, kind, h.kind);
    }
    verbs.forEach(verb -> table.add(template, "lfg-between:each.verb", d.function, verb));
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
    add("lfg-function:near", near);
    add("lfg-function:kind", d.kind);
    add("lfg-function:functions", d.functions);
    add("lfg-function:ending", d.ending);
    add("lfg-function:category", d.category);
    add("lfg-function:last-character", d.lastCharacter);
    add("lfg-function:head.kind", h.kind);
    add("lfg-function:head.functions", h.functions);
    add("lfg-function:head.lemma", h.lemma);
    add("lfg-function:head.ending", h.ending);
    add("lfg-function:head.category", h.category);
    add("lfg-function:head.last-character", h.lastCharacter);
    add("lfg-function:lemma+functions", d.lemma, d.functions);
    add("lfg-function:head.lemma+head.functions", h.lemma, h.functions);
    add("lfg-function:kinds", d.kind, h.kind);
    add("lfg-function:pos+head.pos", d.subpos, h.subpos, near);
    add("lfg-function:category+head.lemma", d.category, h.lemma);
    add("lfg-function:lemma+head.category", d.lemma, h.category);
    add("lfg-function:ending+head.lemma", d.ending, h.lemma);
    add("lfg-function:functions+head.category", d.functions, h.category);
    add("lfg-function:likeness", likeness(d, h));
    add("lfg-function:previous.function", units.preceding(d.first).function, d.subpos);
    add("lfg-function:before-head.function", units.preceding(h.first).function, near);
    add("lfg-function:similarity", level(6 * cosine(d, h)));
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
    add("lfg-span:kind+length", head.kind, bucket(to - from));
    add("lfg-span:ending+alone", head.ending, Math.min(1, to - from));
    add("lfg-span:before.kind", head.kind, before.kind, Math.min(2, to - from));
    add("lfg-span:first.kind", head.kind, units.at(from).kind, Math.min(2, to - from));
    add("lfg-span:brackets", Integer.signum(depth), head.function);
    return factor;
  }

  /** A rule or a lexical entry, with its marks, applies in the bunsetsu that ends at a word. */
  int rule(int last, long relation, boolean lexical) {
    int factor = open(lexical ? 4 : 5, relation);
    Word word = lattice.word(last);
    BunsetsuKeys unit = units.endingAt(last);
    add("lfg-rule:bias", 0);
    add("lfg-rule:kind", lexical ? Keys.of(word.pos() + word.subpos()) : unit.kind);
    add("lfg-rule:lemma", lexical ? Keys.of(word.lemma()) : unit.lemma);
    add("lfg-rule:functions", unit.functions);
    return factor;
  }
}
