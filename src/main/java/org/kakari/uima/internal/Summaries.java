package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.type.ParseSummary;
import org.kakari.type.ScoredParse;

/** Maps a sentence's status and its list of parses to and from {@code ParseSummary}. */
final class Summaries {
  private Summaries() {}

  static void store(JCas view, Analysis analysis, Sentence sentence) {
    ParseSummary summary = new ParseSummary(view, sentence.getBegin(), sentence.getEnd());
    summary.setStatus(CasValues.name(analysis.status()));
    summary.setReadings(analysis.readings());
    summary.setParses(
        FSArrays.of(view, analysis.parses().stream().map(parse -> scored(view, parse)).toList()));
    summary.addToIndexes();
  }

  private static ScoredParse scored(JCas view, Parse parse) {
    int[] ends = new int[parse.bunsetsu().size()];
    int[] heads = new int[ends.length];
    Arrays.setAll(ends, i -> parse.words().get(parse.bunsetsu().get(i).to() - 1).end());
    Arrays.setAll(heads, i -> parse.bunsetsu().get(i).head());
    ScoredParse scored = new ScoredParse(view);
    scored.setProbability(parse.probability());
    scored.setBunsetsuEnds(IntegerArray.create(view, ends));
    scored.setBunsetsuHeads(IntegerArray.create(view, heads));
    DeepStructure deep = parse.deep();
    if (deep != null) {
      String[] names =
          deep.notations().keySet().stream().map(CasValues::name).toArray(String[]::new);
      scored.setNotationNames(StringArray.create(view, names));
      scored.setNotations(
          StringArray.create(view, deep.notations().values().toArray(String[]::new)));
    }
    return scored;
  }

  /** A parse's notations. The CAS keeps no matrices, and its tree is in the constituent layer. */
  static @Nullable DeepStructure deepStructure(ScoredParse parse, String text) {
    String[] names = CasValues.strings(parse.getNotationNames());
    String[] values = CasValues.strings(parse.getNotations());
    Map<Notation, String> notations = new EnumMap<>(Notation.class);
    for (int i = 0; i < Math.min(names.length, values.length); i++) {
      notations.put(CasValues.constant(Notation.class, names[i]), values[i]);
    }
    var root = new org.kakari.analysis.Constituent("ROOT", 0, text.length(), List.of());
    return notations.isEmpty() ? null : new DeepStructure(root, Map.of(), notations);
  }
}
