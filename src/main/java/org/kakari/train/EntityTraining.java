package org.kakari.train;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kakari.analysis.Analysis;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.project.entities.EntityLayer;
import org.kakari.project.entities.EntityModel;
import org.kakari.project.entities.EntityTrainer;
import org.kakari.project.entities.EntityTrainer.Labelled;

/**
 * Trains the entity model on the words that the shipped lattice finds, since those are what it will
 * be given. Of each sentence, only the text and the entities are read.
 */
public final class EntityTraining {
  private EntityTraining() {}

  /**
   * Trains, and reports each pass as a line.
   *
   * @param labelled sentences whose entities a model gave
   * @param weight how much each of those counts, where one of the treebank counts 1
   */
  public static EntityModel train(
      List<Analysis> treebank,
      Stream<Analysis> labelled,
      double weight,
      Consumer<String> progress) {
    Pipeline pipeline = new Pipeline(Settings.DEFAULT);
    Knowledge knowledge = Knowledge.from(ModelBundle.shipped());
    return EntityTrainer.train(
        Stream.concat(
            treebank.stream().flatMap(sentence -> pieces(pipeline, sentence, 1)),
            labelled.flatMap(sentence -> pieces(pipeline, sentence, weight))),
        WordKnowledge.clusters(knowledge),
        WordKnowledge.vectors(knowledge, knowledge.lexicon().size()),
        progress);
  }

  private static Stream<Labelled> pieces(Pipeline pipeline, Analysis sentence, double weight) {
    return pipeline.lattices(Input.of(sentence.text())).stream()
        .filter(lattice -> lattice.size() > 0)
        .map(lattice -> new Labelled(EntityLayer.bestWords(lattice), sentence.entities(), weight));
  }
}
