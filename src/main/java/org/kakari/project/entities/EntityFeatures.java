package org.kakari.project.entities;

import static org.kakari.lattice.Clusters.coarse;
import static org.kakari.lattice.Clusters.fine;
import static org.kakari.lattice.Clusters.frequency;
import static org.kakari.lattice.Clusters.middle;

import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;
import org.kakari.project.entities.EntityWord.Role;

/**
 * The features of a sentence's spans. Most belong to one word, as it lies inside a span, opens it
 * or closes it, and so are scored once for all the spans that share the word.
 *
 * <p>The table has those three parts for each word, and then a part for each span. A part has a
 * factor for each type, and a last one that all types share.
 */
final class EntityFeatures {
  static final int WIDTH = SpanField.TYPES + 1;
  static final int INSIDE = 0;
  static final int FIRST = 1;
  static final int LAST = 2;
  static final int PLACES = 3;

  /** How far on a span's predicate, or the end of its compound, is looked for. */
  private static final int REACH = 8;

  private final EntityWord[] words;
  private final FeatureTable table;

  private EntityFeatures(EntityWord[] words, FeatureTable table) {
    this.words = words;
    this.table = table;
  }

  /** The features, in this thread's scratch table. */
  static FeatureTable of(EntityWord[] words, SpanField field) {
    EntityFeatures features = new EntityFeatures(words, FeatureTable.scratch());
    boolean[][] used = new boolean[PLACES][words.length];
    for (int span = 0; span < field.spans(); span++) {
      used[FIRST][field.from(span)] = true;
      used[LAST][field.to(span) - 1] = true;
    }
    for (int at = 0; at < words.length; at++) {
      features.inside(words[at]);
      features.table.open(WIDTH);
      if (used[FIRST][at]) {
        features.edge(100, at, -1);
      }
      features.table.open(WIDTH);
      if (used[LAST][at]) {
        features.edge(200, at, 1);
        features.onward(at);
      }
    }
    for (int span = 0; span < field.spans(); span++) {
      features.span(field.from(span), field.to(span));
    }
    return features.table;
  }

  /** The first factor of a word's part. */
  static int factor(int word, int place) {
    return (word * PLACES + place) * WIDTH;
  }

  /** Each span's score for each type, from the factors' scores. */
  static double[] spanScores(double[] factors, SpanField field, int words) {
    double[] scores = new double[field.spans() * SpanField.TYPES];
    double[] sum = new double[WIDTH];
    for (int span = 0; span < field.spans(); span++) {
      int own = factor(words, 0) + span * WIDTH;
      int first = factor(field.from(span), FIRST);
      int last = factor(field.to(span) - 1, LAST);
      for (int k = 0; k < WIDTH; k++) {
        sum[k] = factors[own + k] + factors[first + k] + factors[last + k];
        for (int word = field.from(span); word < field.to(span); word++) {
          sum[k] += factors[factor(word, INSIDE) + k];
        }
      }
      for (int type = 0; type < SpanField.TYPES; type++) {
        scores[span * SpanField.TYPES + type] = sum[type] + sum[SpanField.TYPES];
      }
    }
    return scores;
  }

  /** The derivatives by factor, from those by the {@link #spanScores}. */
  static double[] factorGradient(double[] bySpan, SpanField field, int words) {
    double[] gradient = new double[factor(words, 0) + field.spans() * WIDTH];
    for (int i = 0; i < bySpan.length; i++) {
      if (Math.abs(bySpan[i]) < 1e-5) {
        continue;
      }
      int span = i / SpanField.TYPES;
      for (int k : new int[] {i % SpanField.TYPES, SpanField.TYPES}) {
        gradient[factor(words, 0) + span * WIDTH + k] += bySpan[i];
        gradient[factor(field.from(span), FIRST) + k] += bySpan[i];
        gradient[factor(field.to(span) - 1, LAST) + k] += bySpan[i];
        for (int word = field.from(span); word < field.to(span); word++) {
          gradient[factor(word, INSIDE) + k] += bySpan[i];
        }
      }
    }
    return gradient;
  }

  private EntityWord word(int at) {
    return at >= 0 && at < words.length ? words[at] : EntityWord.EDGE;
  }

  private void inside(EntityWord word) {
    table.open(WIDTH);
    identify(0, word);
    if (word.role().compareTo(Role.NOUN) <= 0 && word.isNamed()) {
      String text = word.text();
      for (int i = 0; i < Math.min(text.length(), REACH); i++) {
        table.add(20, "entity:character", text.charAt(i));
        if (i > 0) {
          table.add(21, "entity:bigram", text.charAt(i - 1), text.charAt(i));
        }
      }
    }
  }

  /** What a word is, under templates that count from a base. */
  private void identify(int base, EntityWord word) {
    table.add(base + 1, "entity:lemma", word.name());
    table.add(base + 2, "entity:tag", word.tag());
    if (word.role().compareTo(Role.OTHER) > 0) {
      return;
    }
    table.add(base + 3, "entity:shape+frequency", word.shape(), frequency(word.clusters()));
    table.add(base + 4, "entity:cluster", middle(word.clusters()));
    table.add(base + 5, "entity:cluster", fine(word.clusters()));
    table.add(base + 6, "entity:ipadic", word.ipadic(), word.cuts());
    table.add(base + 7, "entity:ipadic+tag", word.ipadic(), word.tag());
    table.add(base + 8, "entity:last-character", word.text().charAt(word.text().length() - 1));
    for (long note : word.notes()) {
      table.add(base + 9, "entity:note", note);
    }
  }

  /** A span's first or last word, and what lies beyond it, one step being -1 or 1. */
  private void edge(int base, int at, int step) {
    EntityWord word = words[at];
    EntityWord next = word(at + step);
    EntityWord further = word(at + 2 * step);
    identify(base, word);
    identify(base + 10, next);
    table.add(base + 20, "entity:edge-lemmas", word.name(), next.name());
    table.add(base + 21, "entity:edge-tags", word.tag(), next.tag());
    table.add(base + 22, "entity:tag+outer-lemma", word.tag(), next.name());
    table.add(base + 23, "entity:lemma+outer-role", word.name(), next.role().code());
    table.add(base + 24, "entity:edge-shapes", word.shape() / 8, next.shape() / 8);
    table.add(base + 25, "entity:edge-ipadic", word.ipadic(), next.ipadic(), word.cuts());
    table.add(base + 26, "entity:outer-lemmas", next.name(), further.name());
    table.add(base + 27, "entity:further-lemma", further.name());
    table.add(base + 28, "entity:further-cluster", next.role().code(), middle(further.clusters()));
    table.add(base + 29, "entity:further-tag", next.name(), further.tag());
    table.add(base + 30, "entity:further-note", next.role().code(), further.category());
    table.add(base + 31, "entity:edge-clusters", coarse(word.clusters()), coarse(next.clusters()));
    String text = word.text();
    int two = Math.min(2, text.length());
    int from = step < 0 ? 0 : text.length() - two;
    table.add(base + 32, "entity:affix", text.charAt(from), text.charAt(from + two - 1));
    table.add(base + 33, "entity:first-character", text.charAt(0));
  }

  /** The head of the compound that goes on after a span, its particle, and the next predicate. */
  private void onward(int last) {
    int end = last + 1;
    while (end < last + REACH && word(end).role().isNominal()) {
      end++;
    }
    if (end > last + 1) {
      table.add(300, "entity:head-lemma", word(end - 1).name());
      table.add(301, "entity:head-cluster", middle(word(end - 1).clusters()));
      table.add(302, "entity:head-note", word(end - 1).category(), words[last].tag());
    }
    int verb = end;
    while (verb < end + REACH && word(verb).role() != Role.OTHER) {
      verb++;
    }
    // In 発売した the noun says more than する.
    EntityWord predicate = word(verb - 1).role() == Role.NOUN ? word(verb - 1) : word(verb);
    table.add(303, "entity:particle+predicate", word(end).name(), middle(predicate.clusters()));
  }

  private void span(int from, int to) {
    EntityWord first = words[from];
    EntityWord last = words[to - 1];
    EntityWord before = word(from - 1);
    EntityWord after = word(to);
    long names = 0;
    long tags = 0;
    long ipadic = 0;
    long shapes = 0;
    long pattern = 0;
    int roles = 0;
    for (int at = from; at < to; at++) {
      EntityWord word = words[at];
      EntityWord previous = at == from ? EntityWord.EDGE : words[at - 1];
      names = Keys.of(names, word.name());
      tags = word.tag() == previous.tag() ? tags : Keys.of(tags, word.tag());
      ipadic = word.ipadic() == previous.ipadic() ? ipadic : Keys.of(ipadic, word.ipadic());
      shapes =
          word.shape() / 8 == previous.shape() / 8 ? shapes : Keys.of(shapes, word.shape() / 8);
      pattern = Keys.of(pattern, word.role() == Role.NAME ? word.tag() : word.name());
      roles |= 1 << word.role().code();
    }
    boolean quoted = before.role() == Role.OPENING && after.role() == Role.CLOSING;
    int sides = Keys.flag(before.role().isNominal()) + 2 * Keys.flag(after.role().isNominal());
    int size = Math.min(to - from, 6);
    table.open(WIDTH);
    table.add(400, "entity:size", size, quoted ? 4 : sides);
    table.add(401, "entity:roles", roles, quoted ? 4 : sides);
    table.add(402, "entity:lemmas", names);
    table.add(403, "entity:tags", tags, Keys.flag(size == 1));
    table.add(404, "entity:ipadic-tags", ipadic, Keys.flag(size == 1));
    table.add(405, "entity:shapes", shapes, sides);
    table.add(406, "entity:surroundings", before.name(), after.name());
    if (size == 1) {
      table.add(407, "entity:lone-cluster", fine(first.clusters()));
      table.add(408, "entity:lone-note", first.category(), first.tag());
    } else {
      table.add(409, "entity:pattern", pattern);
      table.add(410, "entity:tag+last-lemma", first.tag(), last.name());
      table.add(411, "entity:tag+last-cluster", first.tag(), middle(last.clusters()));
      table.add(412, "entity:tag+last-note", first.tag(), last.category());
      table.add(413, "entity:ipadic+last-cluster", first.ipadic(), middle(last.clusters()));
      table.add(414, "entity:frequency+last-note", frequency(first.clusters()), last.category());
    }
    if (quoted) {
      table.add(415, "entity:quote-opener", before.name(), word(from - 2).name());
      table.add(416, "entity:quote-opener-cluster", middle(word(from - 2).clusters()));
      table.add(417, "entity:quote-closer", word(to + 1).name(), word(to + 2).name());
      table.add(418, "entity:quote-end", last.tag());
    }
  }
}
