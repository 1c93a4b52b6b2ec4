package org.kakari.project.cases;

import org.kakari.japanese.Marker;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.ValencyCounts;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** The features of one link between a predicate and a phrase. */
final class CaseFeatures {

  private final Clauses clauses;
  private final Knowledge knowledge;
  private final FeatureTable table;

  /** Numbers the templates in the order of adding, from a start that tells the kind of link. */
  private long template;

  CaseFeatures(Clauses clauses, Knowledge knowledge, FeatureTable table) {
    this.knowledge = knowledge;
    this.clauses = clauses;
    this.table = table;
  }

  /**
   * Opens a part with a factor for each {@link Relation}, and returns the first.
   *
   * @param filled the bits of the relations that the predicate has been given so far
   */
  int describe(int predicate, int candidate, int filled) {
    int first = table.open(Relation.ALL.size());
    Phrase p = clauses.get(predicate);
    Phrase a = clauses.get(candidate);
    boolean modified = candidate > predicate;
    Marker marker = modified ? Marker.RELATIVE : a.marker;
    long link = modified ? Keys.of(p.ending, p.chunk.label().ordinal()) : link(a);
    template = Keys.of(marker.ordinal(), 0);
    addBasics(p, a, link, filled);
    if (marker == Marker.NONE && !a.nominal) {
      add(a.lemma, link, clauses.compoundCase(candidate).hashCode());
      add(a.auxiliaries, link, p.lemma);
    } else if (!marker.isCase() || marker == Marker.NI) {
      // The other case particles leave too little doubt to repay more features.
      addWords(p, a, link, filled);
      addContext(predicate, candidate, link, filled);
      addEndings(predicate, candidate, filled);
      if (marker == Marker.NI) {
        add(share(id(p), Marker.NI), a.tag, 0);
      }
    }
    if (marker.hidesCase() || marker == Marker.BARE) {
      template = Keys.of(Marker.ALL.size(), 0);
      addHidden(p, a, filled);
      addValency(p, filled);
    }
    return first;
  }

  private static long link(Phrase dependent) {
    return Keys.of(dependent.ending, dependent.chunk.label().ordinal());
  }

  private static long kind(Phrase predicate) {
    return Keys.of(predicate.tag, predicate.voice.ordinal());
  }

  private static int core(int filled) {
    return filled & (Relation.GA.bit() | Relation.WO.bit() | Relation.NI.bit());
  }

  private void addBasics(Phrase p, Phrase a, long link, int filled) {
    add(0, 0, 0);
    add(link, a.tag, 0);
    add(link, kind(p), 0);
    add(filled, 0, 0);
    add(p.predicate, 0, 0);
    add(a.lemma, 0, 0);
    add(p.lemma, p.ending, p.auxiliaries);
    add(p.auxiliaries, core(filled), 0);
  }

  private void addWords(Phrase p, Phrase a, long link, int filled) {
    add(p.predicate, core(filled), 0);
    add(p.predicate, a.lemma, 0);
    add(p.predicate, a.tag, 0);
    add(p.predicate, link, 0);
    add(a.lemma, link, 0);
    add(a.lemma, kind(p), 0);
    add(a.lastCharacter(), a.tag, 0);
    add(kind(p), a.tag, core(filled));
    add(link, a.punctuation, core(filled));
  }

  private void addContext(int predicate, int candidate, long link, int filled) {
    Phrase p = clauses.get(predicate);
    Phrase a = clauses.get(candidate);
    int distance = Math.min(Math.abs(predicate - candidate), 5);
    int child = clauses.nearestChild(candidate);
    child = child == predicate ? clauses.nextSibling(child) : child;
    int head = clauses.head(predicate);
    add(distance, a.punctuation, core(filled));
    add(distance, kind(p), a.tag);
    add(child < 0 ? 0 : clauses.get(child).ending, a.lemma, 0);
    add(child < 0 ? 0 : clauses.get(child).lemma, a.tag, 0);
    add(markers(predicate, candidate), kind(p), 0);
    add(markers(predicate, candidate), link, head >= 0 && clauses.get(head).nominal ? 1 : 0);
    add(p.ending, p.punctuation, head < 0 ? 0 : clauses.get(head).tag);
    add(a.lemma, a.ending, a.voice.ordinal());
    int nearest = clauses.nearestChild(predicate);
    add(p.predicate, nearest < 0 || nearest == candidate ? 0 : clauses.get(nearest).lemma, 0);
    int above = clauses.head(Math.max(predicate, candidate));
    add(a.ending, above < 0 ? 0 : clauses.get(above).lemma, 0);
  }

  /** Shared by topics, bare nouns and modified nouns, which all leave their case to be inferred. */
  private void addHidden(Phrase p, Phrase a, int filled) {
    add(filled, p.voice.ordinal(), 0);
    add(p.predicate, core(filled), 0);
    add(p.predicate, a.lemma, 0);
    add(a.lemma, 0, 0);
  }

  private void addEndings(int predicate, int candidate, int filled) {
    Phrase p = clauses.get(predicate);
    Phrase a = clauses.get(candidate);
    int above = clauses.head(candidate);
    boolean inside = a.marker == Marker.BARE && above == candidate + 1;
    // A clause that modifies the first part of a compound seldom has its gap there.
    add(inside ? clauses.get(above).lemma : 0, 0, 0);
    add(inside ? 1 : 0, a.tag, p.ending);
    add(a.ending, core(filled), kind(p));
    add(p.ending, p.punctuation, kind(p));
    add(a.lemma, core(filled), 0);
    add(a.lemma, p.ending, 0);
  }

  private void addValency(Phrase p, int filled) {
    int predicate = id(p);
    long object = share(predicate, Marker.WO);
    add(object, core(filled), p.voice.ordinal());
    add(share(predicate, Marker.GA), object, core(filled));
    add(share(predicate, Marker.NI), core(filled), 0);
  }

  private int id(Phrase predicate) {
    return predicate.voice.predicate(knowledge.lexicon().id(predicate.word));
  }

  /** The chance of a dependent with a case, as a power of two; 1 for an unknown predicate. */
  private long share(int predicate, Marker marker) {
    ValencyCounts valency = knowledge.valency();
    return valency.count(predicate) == 0
        ? 1
        : Math.max(-7, Math.getExponent(valency.probability(predicate, marker)));
  }

  /** The set of markers among the other dependents, those before the candidate apart. */
  private long markers(int predicate, int candidate) {
    long set = 0;
    for (int i = clauses.nearestChild(predicate); i >= 0; i = clauses.nextSibling(i)) {
      Marker marker = clauses.get(i).marker;
      if (i != candidate && (marker == Marker.TOPIC || marker.ordinal() <= Marker.NI.ordinal())) {
        set |= 1L << (marker.ordinal() + (i < candidate ? Marker.ALL.size() : 0));
      }
    }
    return set;
  }

  private void add(long a, long b, long c) {
    table.add(template++, a, b, c);
  }
}
