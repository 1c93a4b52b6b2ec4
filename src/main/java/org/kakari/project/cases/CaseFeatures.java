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
  private final LemmaClusters classes;
  private final FeatureTable table;

  /** Numbers the templates in the order of adding, from a start that tells the kind of link. */
  private long template;

  CaseFeatures(Clauses clauses, Knowledge knowledge, LemmaClusters classes, FeatureTable table) {
    this.classes = classes;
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
      add("case:compound-particle", a.lemma, link, clauses.compoundCase(candidate).hashCode());
      add("case:auxiliaries+link+predicate", a.auxiliaries, link, p.lemma);
    } else if (!marker.isCase() || marker == Marker.NI) {
      // The other case particles leave too little doubt to repay more features.
      addWords(p, a, link, filled);
      addContext(predicate, candidate, link, filled);
      addEndings(predicate, candidate, filled);
      if (marker == Marker.NI) {
        add("case:ni-valency", share(id(p), Marker.NI), a.tag, 0);
      }
    }
    if (marker.hidesCase() || marker == Marker.BARE) {
      template = Keys.of(Marker.ALL.size(), 0);
      addHidden(p, a, filled);
      addValency(p, filled);
    }
    if (!classes.isEmpty() && (marker.hidesCase() || marker == Marker.NI)) {
      template = Keys.of(marker.ordinal(), 1);
      addClasses(p, a, filled);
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
    add("case:bias", 0, 0, 0);
    add("case:link+tag", link, a.tag, 0);
    add("case:link+predicate.kind", link, kind(p), 0);
    add("case:filled", filled, 0, 0);
    add("case:predicate", p.predicate, 0, 0);
    add("case:lemma", a.lemma, 0, 0);
    add("case:predicate.endings", p.lemma, p.ending, p.auxiliaries);
    add("case:auxiliaries+filled", p.auxiliaries, core(filled), 0);
  }

  private void addWords(Phrase p, Phrase a, long link, int filled) {
    add("case-words:predicate+filled", p.predicate, core(filled), 0);
    add("case-words:predicate+lemma", p.predicate, a.lemma, 0);
    add("case-words:predicate+tag", p.predicate, a.tag, 0);
    add("case-words:predicate+link", p.predicate, link, 0);
    add("case-words:lemma+link", a.lemma, link, 0);
    add("case-words:lemma+predicate.kind", a.lemma, kind(p), 0);
    add("case-words:last-character", a.lastCharacter(), a.tag, 0);
    add("case-words:kind+tag+filled", kind(p), a.tag, core(filled));
    add("case-words:link+punctuation", link, a.punctuation, core(filled));
  }

  private void addContext(int predicate, int candidate, long link, int filled) {
    Phrase p = clauses.get(predicate);
    Phrase a = clauses.get(candidate);
    int distance = Math.min(Math.abs(predicate - candidate), 5);
    int child = clauses.nearestChild(candidate);
    child = child == predicate ? clauses.nextSibling(child) : child;
    int head = clauses.head(predicate);
    add("case-context:distance+punctuation", distance, a.punctuation, core(filled));
    add("case-context:distance+tag", distance, kind(p), a.tag);
    add("case-context:child.ending", child < 0 ? 0 : clauses.get(child).ending, a.lemma, 0);
    add("case-context:child.lemma", child < 0 ? 0 : clauses.get(child).lemma, a.tag, 0);
    add("case-context:other-markers+kind", markers(predicate, candidate), kind(p), 0);
    add(
        "case-context:other-markers+link",
        markers(predicate, candidate),
        link,
        head >= 0 && clauses.get(head).nominal ? 1 : 0);
    add(
        "case-context:predicate.head",
        p.ending,
        p.punctuation,
        head < 0 ? 0 : clauses.get(head).tag);
    add("case-context:lemma+ending", a.lemma, a.ending, a.voice.ordinal());
    int nearest = clauses.nearestChild(predicate);
    add(
        "case-context:predicate+nearest",
        p.predicate,
        nearest < 0 || nearest == candidate ? 0 : clauses.get(nearest).lemma,
        0);
    int above = clauses.head(Math.max(predicate, candidate));
    add("case-context:head-above", a.ending, above < 0 ? 0 : clauses.get(above).lemma, 0);
  }

  /** Shared by topics, bare nouns and modified nouns, which all leave their case to be inferred. */
  private void addHidden(Phrase p, Phrase a, int filled) {
    add("hidden-case:filled+voice", filled, p.voice.ordinal(), 0);
    add("hidden-case:predicate+filled", p.predicate, core(filled), 0);
    add("hidden-case:predicate+lemma", p.predicate, a.lemma, 0);
    add("hidden-case:lemma", a.lemma, 0, 0);
  }

  private void addEndings(int predicate, int candidate, int filled) {
    Phrase p = clauses.get(predicate);
    Phrase a = clauses.get(candidate);
    int above = clauses.head(candidate);
    boolean inside = a.marker == Marker.BARE && above == candidate + 1;
    // A clause that modifies the first part of a compound seldom has its gap there.
    add("case-endings:rest-of-compound", inside ? clauses.get(above).lemma : 0, 0, 0);
    add("case-endings:in-compound", inside ? 1 : 0, a.tag, p.ending);
    add("case-endings:ending+filled", a.ending, core(filled), kind(p));
    add("case-endings:predicate.ending", p.ending, p.punctuation, kind(p));
    add("case-endings:lemma+filled", a.lemma, core(filled), 0);
    add("case-endings:lemma+predicate.ending", a.lemma, p.ending, 0);
  }

  private void addValency(Phrase p, int filled) {
    int predicate = id(p);
    long object = share(predicate, Marker.WO);
    add("case-valency:wo", object, core(filled), p.voice.ordinal());
    add("case-valency:ga+wo", share(predicate, Marker.GA), object, core(filled));
    add("case-valency:ni", share(predicate, Marker.NI), core(filled), 0);
  }

  /** The templates of version 2: what kind of noun it is, beside what the predicate still lacks. */
  private void addClasses(Phrase p, Phrase a, int filled) {
    long open = Keys.of(core(filled), p.voice.ordinal());
    int predicate = id(p);
    long object = share(predicate, Marker.WO);
    long goal = share(predicate, Marker.NI);
    for (int level = 0; level < LemmaClusters.LEVELS; level++) {
      add("case-classes:noun", classes.cluster(a, level), 0, 0);
      add("case-classes:noun+filled", classes.cluster(a, level), open, 0);
    }
    long noun = classes.cluster(a, 0);
    add("case-classes:noun+predicate", noun, p.predicate, 0);
    add("case-classes:noun+predicate.class", noun, classes.cluster(p, 1), p.voice.ordinal());
    add("case-classes:noun+wo", noun, object, open);
    add("case-classes:noun+ni", noun, goal, open);
    add("case-classes:predicate.class+filled", classes.cluster(p, 2), open, 0);
    add("case-classes:wo+ni", object, goal, open);
    add("case-classes:de", share(predicate, Marker.DE), filled, 0);
    add("case-classes:tag+filled", a.tag, filled, p.voice.ordinal());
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

  private void add(String name, long a, long b, long c) {
    table.add(template++, name, a, b, c);
  }
}
