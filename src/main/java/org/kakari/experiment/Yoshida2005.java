package org.kakari.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Keep;
import org.kakari.analysis.Status;
import org.kakari.eval.Counts;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.grammar.treebank.Attachment;
import org.kakari.grammar.treebank.Conversion;
import org.kakari.grammar.treebank.Failure;
import org.kakari.grammar.treebank.Schema;
import org.kakari.grammar.treebank.TreebankGrammar;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.train.hpsg.HpsgTreebank;

/** The experiments of Yoshida (2005), section 6, on a grammar that is already trained. */
public final class Yoshida2005 {
  private final List<Analysis> test;
  private final HpsgTreebank treebank;
  private final Map<Schema, Counts> roles = new EnumMap<>(Schema.class);

  /** Over the converted sentences that have a full parse, as in the paper; and over all. */
  private final HeadAccuracy parsed = new HeadAccuracy();

  private final HeadAccuracy all = new HeadAccuracy();
  private int covered;

  /** Parses the test sentences. */
  public Yoshida2005(TreebankGrammar grammar, List<Analysis> test) {
    this.test = test;
    this.treebank = HpsgTreebank.of(test);
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    for (int i = 0; i < test.size(); i++) {
      List<Chunk> gold = test.get(i).bunsetsu();
      List<Lattice> lattices = pipeline.lattices(Input.of(test.get(i), Keep.CHUNKS));
      Conversion conversion = treebank.conversions().get(i);
      if (conversion.equals(new Conversion.Failed(Failure.UNREADABLE))) {
        all.add(gold, new int[0]);
      } else {
        evaluate(grammar, lattices.get(0), gold, conversion);
      }
    }
  }

  private void evaluate(
      TreebankGrammar grammar, Lattice lattice, List<Chunk> gold, Conversion conversion) {
    Forest forest = grammar.parse(lattice);
    Tree best = grammar.ranker().rank(lattice, forest, 1).derivations().get(0).tree();
    List<Attachment> found = TreebankGrammar.attachments(lattice, forest, best);
    int[] heads = found.stream().mapToInt(Attachment::head).toArray();
    boolean full = forest.status() == Status.FULL;
    covered += full ? 1 : 0;
    all.add(gold, heads);
    if (conversion instanceof Conversion.Converted converted) {
      for (Schema role : Schema.ROLES) {
        Counts counts = Counts.of(arcs(converted.attachments(), role), arcs(found, role));
        roles.merge(role, counts, Counts::plus);
      }
      if (full) {
        parsed.add(gold, heads);
      }
    }
  }

  /** A role is right if its phrase, its predicate and its schema are. */
  private static Set<List<Integer>> arcs(List<Attachment> attachments, Schema role) {
    return IntStream.range(0, attachments.size())
        .filter(i -> attachments.get(i).schema() == role)
        .mapToObj(i -> List.of(i, attachments.get(i).head()))
        .collect(Collectors.toSet());
  }

  /** The conversion of the training set and of the test set, with each cause of failure. */
  public ResultTable conversion(HpsgTreebank train) {
    ResultTable table =
        new ResultTable(
            "yoshida2005-conversion",
            "Conversion to an HPSG treebank",
            "sentences",
            "training set",
            "test set",
            "paper, training set",
            "paper, test set");
    table.row("all", train.conversions().size(), test.size(), 51_951, 2079);
    for (Failure cause : Failure.values()) {
      table.row(
          "failed: " + cause.description(),
          train.failures(cause),
          treebank.failures(cause),
          "",
          "");
    }
    return table
        .row("converted", train.converted().size(), treebank.converted().size(), 47_767, 1913)
        .row("conversion rate (%)", rate(train), rate(treebank), 91.9, 92.0)
        .note(Shares.STAND_IN);
  }

  private static double rate(HpsgTreebank treebank) {
    return Counts.accuracy(treebank.converted().size(), treebank.conversions().size()).recall();
  }

  /** Coverage, and the precision and recall of roles. */
  public ResultTable coverageAndRoles() {
    ResultTable table =
        new ResultTable(
            "yoshida2005-roles", "Coverage and semantic roles", "figure", "Kakari", "paper");
    Counts total = Counts.sum(List.copyOf(roles.values()));
    table.row("coverage", Shares.of(covered, test.size()), "95.3% (1982/2079)");
    table.row("role precision", Shares.of(total.right(), total.system()), "63.8%");
    table.row("role recall", Shares.of(total.right(), total.gold()), "57.8%");
    roles.forEach(
        (role, counts) ->
            table
                .row(role.role() + " precision", Shares.of(counts.right(), counts.system()), "")
                .row(role.role() + " recall", Shares.of(counts.right(), counts.gold()), ""));
    return table
        .note("Coverage is over all test sentences, and roles are over those that convert.")
        .note(Shares.STAND_IN);
  }

  /** The paper's Table 2. */
  public ResultTable dependencies() {
    int converted = treebank.converted().size();
    return new ResultTable(
            "yoshida2005-table2",
            "Table 2: accuracy of dependency analysis",
            "parser",
            "accuracy (dependency)",
            "accuracy (sentence)",
            "failures")
        .row(
            "Kanayama et al. 2000, on EDR",
            "88.6% (23078/26062)",
            "46.9% (1560/3326)",
            "1.4% (46/3372)")
        .row("Yoshida 2005, on EDR", "85.0% (13201/15524)", "37.4% (705/1887)", "1.4% (26/1913)")
        .row(
            "Kakari, converted sentences with a full parse",
            parsed.bunsetsu(),
            parsed.sentence(),
            Shares.of(converted - parsed.bySentence().size(), converted))
        .row(
            "Kakari, all sentences",
            all.bunsetsu(),
            all.sentence(),
            Shares.of(test.size() - covered, test.size()))
        .note(Shares.STAND_IN);
  }
}
