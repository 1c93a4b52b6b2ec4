package org.kakari.pipeline.explain;

import java.util.List;
import java.util.stream.Collectors;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Odds;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.parse.LexicalGaps;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.project.Projector;

/**
 * Writes why a sentence got its parse, or why it got none. Shared between threads.
 *
 * @param pipeline the stages to explain
 * @param count how many parses to sum at least, where probabilities cannot be exact
 */
public record Explainer(Pipeline pipeline, int count) {
  /** The note on a word that the lattice proposed and no dictionary lists. */
  private static final String GUESSED = "未知語";

  /** The report on a sentence, given its lattices. It ends with an empty line. */
  public String explain(String id, Input input, List<Lattice> lattices) {
    Explanation report = new Explanation();
    report.line("# %s %s", id, input.text());
    for (int piece = 0; piece < lattices.size(); piece++) {
      if (lattices.size() > 1) {
        report.line("## Piece %d of %d of an over-long sentence", piece + 1, lattices.size());
      }
      explain(lattices.get(piece), input.tokenised(), piece, report);
      report.blank();
    }
    return report.toString();
  }

  private void explain(Lattice lattice, boolean tokenised, int piece, Explanation report) {
    if (lattice.size() == 0) {
      report.line("There are no words to parse.");
      return;
    }
    Grammar grammar = pipeline.grammar();
    Forest forest = pipeline.forest(lattice, piece);
    Ranking ranking = pipeline.rank(lattice, forest);
    Derivation winner = ranking.derivations().isEmpty() ? null : ranking.derivations().get(0);
    Reading reading =
        winner == null
            ? Projector.chain(lattice)
            : grammar.read(lattice, forest, winner.tree(), false);
    report.line("%s", verdict(ranking));
    List<Word> unknown = unknownWords(lattice, reading);
    boolean failed = ranking.status() != Status.FULL && ranking.status() != Status.SKIMMED;
    if (failed || !unknown.isEmpty()) {
      String words = unknown.stream().map(Explanation::tagged).collect(Collectors.joining(", "));
      report.line("Unknown words: %s", unknown.isEmpty() ? "none" : words);
    }
    if (failed) {
      ParsedSpans spans = new ParsedSpans(pipeline, lattice, tokenised, report);
      boolean joined = winner != null && spans.writeFragments(forest, winner.tree());
      if (!joined && ranking.status() != Status.FALLBACK) {
        spans.writeSentences(reading, unknown);
      }
    }
    if (winner != null) {
      Odds odds = pipeline.ranker().odds(grammar, lattice, forest, count);
      new HeadReport(
              lattice.text(),
              tree -> grammar.read(lattice, forest, tree, false),
              winner,
              odds,
              report)
          .write();
    }
  }

  private static String verdict(Ranking ranking) {
    long readings = ranking.readings();
    return switch (ranking.status()) {
      case FULL ->
          readings == 1
              ? "The grammar allows one full parse."
              : "The grammar allows %s%d full parses."
                  .formatted(readings == Long.MAX_VALUE ? "at least " : "", readings);
      case SKIMMED -> "The work budget ran out, so the grammar may allow parses that were missed.";
      case FRAGMENT -> "No full parse: the grammar joined fragments.";
      case FALLBACK -> "No full parse: the sentence is past a limit of length, time or memory.";
      case NONE -> "No parse.";
    };
  }

  /** The words that the grammar's own lexicon lacks, or else those that the dictionary lacks. */
  private List<Word> unknownWords(Lattice lattice, Reading reading) {
    if (pipeline.grammar() instanceof DelphinGrammar delphin) {
      return LexicalGaps.of(delphin, lattice);
    } else if (pipeline.grammar() instanceof LfgGrammar lfg && lfg.hasOwnWords()) {
      var lexicon = lfg.network().source().lexicon();
      return reading.words().stream().filter(word -> !lexicon.lists(word.lemma())).toList();
    }
    return reading.words().stream().filter(word -> word.semantics().contains(GUESSED)).toList();
  }
}
