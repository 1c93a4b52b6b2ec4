package org.kakari.rank;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.japanese.Marker;
import org.kakari.japanese.PhraseKey;
import org.kakari.knowledge.Associations;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.FrameMatch;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.ValencyCounts;
import org.kakari.knowledge.Vectors;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * What knowledge from raw text says of a sentence's units (Kawahara et al. 2017, Table 2).
 *
 * <p>Features read only its scores and never its ids, so a model suits any knowledge.
 */
final class Lexical {
  private final Knowledge knowledge;
  private final Associations associations;
  private final Vectors vectors;
  private final ValencyCounts valency;
  private final PhraseKey[] keys;
  private final int[] words;

  Lexical(Knowledge knowledge, DependencyForest view, UnitKeys[] units) {
    this.knowledge = knowledge;
    this.associations = knowledge.associations();
    this.vectors = knowledge.vectors();
    this.valency = knowledge.valency();
    this.keys = new PhraseKey[view.units()];
    this.words = new int[view.units()];
    CorpusWords lexicon = knowledge.lexicon();
    List<Word> run = new ArrayList<>();
    for (int unit = 0; unit < keys.length; unit++) {
      run.clear();
      for (int word : view.words(unit)) {
        run.add(view.lattice().word(word));
      }
      keys[unit] = PhraseKey.of(run, units[unit].contentIndex, run.size());
      words[unit] = lexicon.id(run.get(keys[unit].content()));
    }
  }

  /** Loads the parts that every sentence needs. */
  static void load(Knowledge knowledge) {
    knowledge.associations();
    knowledge.vectors();
    knowledge.valency();
  }

  FrameMatch newMatch() {
    return new FrameMatch(knowledge.frames());
  }

  PhraseKey key(int unit) {
    return keys[unit];
  }

  int word(int unit) {
    return words[unit];
  }

  int predicate(int unit) {
    return keys[unit].voice().predicate(words[unit]);
  }

  /** The cosine of two units' content words, or NaN if either has no vector. */
  float similarity(int a, int b) {
    return vectors.has(words[a]) && vectors.has(words[b])
        ? vectors.cosine(words[a], words[b])
        : Float.NaN;
  }

  /** A score in bands of so many per unit, with one band for NaN. */
  static long band(double score, int perUnit) {
    return Double.isNaN(score) ? 99 : Math.max(-8, Math.min(10, Math.round(score * perUnit)));
  }

  /** Adds an arc's association and similarity to the open part. */
  void addArc(FeatureTable table, int dependent, int governor, UnitKeys d, UnitKeys h) {
    PhraseKey left = keys[dependent];
    PhraseKey right = keys[governor];
    Marker marker = left.marker();
    long kind = Keys.of(Keys.of(marker.name()), d.host, h.host);
    if (right.isPredicate() && marker != Marker.NONE) {
      float fit = associations.argument(words[dependent], marker, predicate(governor));
      add(table, 150, "corpus:argument", kind, fit);
      add(table, 152, "corpus:valency", kind, valency.association(predicate(governor), marker));
    } else if (left.isPredicate() && right.isPredicate()) {
      float fit = associations.predicates().association(words[governor], words[dependent]);
      add(table, 154, "corpus:predicate-pair", d.marker, fit);
    }
    if (left.isPredicate() && right.nominal() && marker == Marker.NONE) {
      float fit = associations.argument(words[governor], Marker.RELATIVE, predicate(dependent));
      add(table, 156, "corpus:relative-clause", d.ending, fit);
      float best =
          Math.max(
              associations.argument(words[governor], Marker.GA, predicate(dependent)),
              associations.argument(words[governor], Marker.WO, predicate(dependent)));
      add(table, 158, "corpus:relative-gap", kind, best);
    } else if (left.nominal() && right.nominal()) {
      float fit = associations.nouns().association(words[governor], words[dependent]);
      add(table, 160, "corpus:noun-pair", d.marker, fit);
    }
    long similarity = band(similarity(dependent, governor), 10);
    table.add(162, "corpus:similarity", similarity, d.host, h.host);
    table.add(163, "corpus:similarity+marker", similarity / 2, d.marker);
  }

  /** Adds a score in wide bands with the kind of arc, and in narrow bands alone. */
  private static void add(FeatureTable table, int template, String name, long kind, float score) {
    table.add(template, name, kind, score == 0 ? 99 : band(score, 1));
    table.add(template + 1, name, score == 0 ? 99 : band(score, 2));
  }
}
