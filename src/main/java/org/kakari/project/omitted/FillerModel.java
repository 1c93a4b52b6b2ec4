package org.kakari.project.omitted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.analysis.Parse;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.ModelFile;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Weights;
import org.kakari.project.DocumentLayer;

/**
 * A log-linear model of what fills each empty ガ, ヲ and ニ. A slot's options share one softmax.
 * Threads may share a model.
 */
public final class FillerModel {
  /** The name of its file in a model directory. */
  public static final String NAME = "omitted.bin";

  private static final ModelFile FORMAT = new ModelFile("model of omitted arguments", 1);

  private final Weights weights;
  private final Thresholds thresholds;
  private final Knowledge knowledge;

  FillerModel(Weights weights, Thresholds thresholds, Knowledge knowledge) {
    this.weights = weights;
    this.thresholds = thresholds;
    this.knowledge = knowledge;
  }

  /** The model of a bundle. A directory without one gets the default, with its knowledge. */
  public static FillerModel from(ModelBundle models) {
    ModelBundle source = models.supplierOf(NAME);
    Location file = source.require(NAME);
    Knowledge knowledge = Knowledge.from(source);
    return Shared.get(FillerModel.class, List.of(file, knowledge), () -> read(file, knowledge));
  }

  private static FillerModel read(Location file, Knowledge knowledge) {
    return FORMAT.read(
        file,
        in ->
            new FillerModel(
                Weights.read(in),
                new Thresholds(in.readDouble(), in.readDouble(), in.readDouble()),
                knowledge));
  }

  /** Writes the model. */
  public void write(Path file) {
    FORMAT.write(
        file,
        out -> {
          weights.write(out);
          out.writeDouble(thresholds.sentence());
          out.writeDouble(thresholds.document());
          out.writeDouble(thresholds.exophora());
        });
  }

  /** The thresholds that it was tuned to. */
  public Thresholds thresholds() {
    return thresholds;
  }

  /** This model with other thresholds. */
  public FillerModel with(Thresholds others) {
    return new FillerModel(weights, others, knowledge);
  }

  /** Weighs the options of every empty slot of a parse, with the encoder's advice if any. */
  public Guesses guess(
      Analysis sentence, Parse parse, Document earlier, @Nullable FillerAdvice advice) {
    List<Analysis> before = nearestFirst(earlier);
    List<MentionTree> trees = trees(parse, before, knowledge);
    List<FillerOptions> predicates = FillerOptions.all(trees);
    FillerAdvice.Scores advised =
        advice == null || predicates.isEmpty() ? null : advice.on(sentence, parse, before);
    Guesses guesses = new Guesses(sentence.text(), parse, before, trees);
    FeatureTable table = FeatureTable.scratch();
    FillerFeatures features = new FillerFeatures(trees, knowledge, table);
    for (FillerOptions options : predicates) {
      table.clear();
      features.describe(options);
      double[] scores = weights.score(table);
      if (advised != null) {
        advised.mixInto(scores, options);
      }
      guesses.add(options, scores);
    }
    return guesses;
  }

  static List<Analysis> nearestFirst(Document earlier) {
    List<Analysis> all = earlier.sentences();
    List<Analysis> near = new ArrayList<>();
    for (int back = 1; back <= Math.min(all.size(), DocumentLayer.LOOK_BACK); back++) {
      near.add(all.get(all.size() - back));
    }
    return near;
  }

  static List<MentionTree> trees(Parse parse, List<Analysis> before, Knowledge knowledge) {
    List<MentionTree> trees = new ArrayList<>();
    trees.add(new MentionTree(parse, knowledge.lexicon()));
    before.forEach(other -> trees.add(new MentionTree(other.best(), knowledge.lexicon())));
    return trees;
  }
}
