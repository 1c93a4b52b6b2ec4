package org.kakari.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Label;
import org.kakari.eval.Bootstrap;
import org.kakari.eval.Counts;
import org.kakari.eval.EntityScorer;
import org.kakari.eval.Metric;
import org.kakari.eval.Scorer;
import org.kakari.eval.SlotCounts;
import org.kakari.eval.UdScorer;
import org.kakari.experiment.ResultTable;
import org.kakari.format.CabochaReader;
import org.kakari.format.ConlluReader;
import org.kakari.format.ConlluReader.UdSentence;
import org.kakari.format.Decimals;
import org.kakari.format.KnpReader;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.TextInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari eval}. */
@Command(
    name = "eval",
    description = {
      "Score analyses against gold ones, by character spans.",
      "Both hold the same sentences in the same order. A name that ends in .conllu or .cabocha"
          + " is read in that format, and any other as KNP or JUMAN."
    })
final class EvalCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "GOLD", description = "A file or directory.")
  private Path gold;

  @Parameters(index = "1", paramLabel = "SYSTEM", description = "A file or directory.")
  private Path system;

  @Option(
      names = "--baseline",
      paramLabel = "PATH",
      description = "Also compare SYSTEM with this one, by a paired bootstrap.")
  private @Nullable Path baseline;

  @Option(
      names = "--labels",
      description = "Also score each bunsetsu dependency label, and each type of entity.")
  private boolean labels;

  @Mixin private EncodingOption encoding;

  /** Each figure's counts by sentence, and the scorers behind them. */
  private record Figures(Map<String, List<Counts>> counts, Scorer scorer, EntityScorer entities) {}

  @Override
  public void run() {
    List<UdSentence> wanted = read(gold);
    Figures figures = score(wanted, system);
    Figures other = baseline == null ? null : score(wanted, baseline);
    PrintWriter out = command.commandLine().getOut();
    out.println(
        figures.counts().entrySet().stream()
            .map(e -> e.getKey() + "=" + Decimals.of(Counts.sum(e.getValue()).f1(), 2))
            .collect(Collectors.joining(" ")));
    if (labels) {
      Map<Label, Counts> arcs = new EnumMap<>(Label.class);
      List.of(Label.values()).forEach(label -> arcs.put(label, figures.scorer().byLabel(label)));
      out.print("\n" + labelTable("Bunsetsu dependencies", arcs).markdown());
      if (figures.counts().containsKey(EntityScorer.LABEL)) {
        out.print("\n" + labelTable("Named entities", figures.entities().byType()).markdown());
      }
    }
    if (other != null) {
      out.print("\n" + comparison(other, figures).markdown());
    }
  }

  private Figures score(List<UdSentence> wanted, Path path) {
    List<UdSentence> given = read(path);
    Scorer scorer;
    try {
      scorer = Scorer.score(analyses(wanted), analyses(given));
    } catch (KakariException e) {
      throw new KakariException(path + " does not line up with " + gold + ": " + e.getMessage(), e);
    }
    Map<String, List<Counts>> counts = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
      counts.put(metric.label(), scorer.bySentence(metric));
    }
    counts.putAll(SlotCounts.figures(analyses(wanted), analyses(given)));
    if (!wanted.get(0).tree().isEmpty() && !given.get(0).tree().isEmpty()) {
      UdScorer words = new UdScorer();
      for (int i = 0; i < wanted.size(); i++) {
        words.add(wanted.get(i), given.get(i));
      }
      counts.keySet().retainAll(List.of("seg", "bseg", "buas", "sentence"));
      counts.put("uas", words.unlabelled());
      counts.put("las", words.labelled());
    }
    EntityScorer entities = EntityScorer.score(analyses(wanted), analyses(given));
    if (entities.total().gold() > 0 && entities.total().system() > 0) {
      counts.put(EntityScorer.LABEL, entities.bySentence());
    }
    return new Figures(counts, scorer, entities);
  }

  private static List<Analysis> analyses(List<UdSentence> sentences) {
    return sentences.stream().map(UdSentence::analysis).toList();
  }

  /** The sentences under a path; only CoNLL-U gives them word-level trees. */
  private List<UdSentence> read(Path path) {
    List<UdSentence> sentences = new ArrayList<>();
    for (Path file : InputFiles.under(path, ".knp")) {
      try (TextInput input = TextInput.open(file, encoding.charset()).composingKana()) {
        if (InputFiles.hasExtension(file, ".conllu")) {
          ConlluReader reader = new ConlluReader(input);
          for (UdSentence next = reader.readWithTree();
              next != null;
              next = reader.readWithTree()) {
            sentences.add(next);
          }
        } else {
          List<Analysis> all =
              InputFiles.hasExtension(file, ".cabocha")
                  ? new CabochaReader(input).readAll()
                  : new KnpReader(input).readAllWithOmitted();
          all.forEach(analysis -> sentences.add(new UdSentence(analysis, List.of())));
        }
      }
    }
    if (sentences.isEmpty()) {
      throw new KakariException(path + ": no sentences");
    }
    return sentences;
  }

  private static ResultTable labelTable(String title, Map<?, Counts> byLabel) {
    ResultTable table =
        new ResultTable("labels", title, "label", "gold", "system", "precision", "recall", "F1");
    byLabel.forEach(
        (label, c) -> table.row(label, c.gold(), c.system(), c.precision(), c.recall(), c.f1()));
    return table;
  }

  private static ResultTable comparison(Figures baseline, Figures system) {
    ResultTable table =
        new ResultTable(
            "comparison",
            "Paired bootstrap",
            "figure",
            "baseline",
            "system",
            "difference",
            "95% interval",
            "p");
    system
        .counts()
        .forEach(
            (name, after) -> {
              List<Counts> before = baseline.counts().get(name);
              if (before != null) {
                Bootstrap test = Bootstrap.compare(before, after);
                String interval = Decimals.of(test.low(), 2) + " to " + Decimals.of(test.high(), 2);
                table.row(
                    name,
                    Counts.sum(before).f1(),
                    Counts.sum(after).f1(),
                    test.difference(),
                    interval,
                    Decimals.of(test.p(), 4));
              }
            });
    return table.note(
        "p is one-sided: the share of resamples in which the system is not the better.");
  }
}
