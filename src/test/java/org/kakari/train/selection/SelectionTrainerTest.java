package org.kakari.train.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kakari.train.selection.ToyProfile.HIGH;
import static org.kakari.train.selection.ToyProfile.LOW;
import static org.kakari.train.selection.ToyProfile.tree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Word;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.grammar.delphin.DelphinProvider;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.parse.ToyGrammar;
import org.kakari.grammar.delphin.parse.Udf;
import org.kakari.grammar.delphin.select.FeatureSet;
import org.kakari.grammar.delphin.sense.OntologyReader;
import org.kakari.grammar.delphin.sense.ValencyDictionary;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Example;

class SelectionTrainerTest {
  @TempDir private Path folder;
  private DelphinGrammar grammar;
  private SelectionTrainer trainer;

  @BeforeEach
  void parseTreebank() throws IOException {
    grammar = ToyGrammar.in(folder).load();
    ToyProfile.writeResources(ToyProfile.write(folder));
    trainer =
        new SelectionTrainer(
            new TreebankParser(grammar, 2).forTraining(List.of(folder)),
            OntologyReader.read(folder),
            ValencyDictionary.read(folder.resolve("valency.tsv")),
            line -> {});
  }

  private Udf best(String features, Lattice lattice) {
    Path model = folder.resolve("model.bin");
    trainer.restrictedTo(grammar).train(FeatureSet.parse(features)).write(model);
    Forest forest = grammar.parse(lattice);
    List<Derivation> ranked =
        DelphinProvider.selector(grammar, ModelBundle.at(model))
            .rank(lattice, forest, 5)
            .derivations();
    assertThat(ranked.get(0).probability()).isGreaterThan(ranked.get(1).probability());
    assertThat(ranked.get(0).probability() + ranked.get(1).probability())
        .isCloseTo(1, within(1e-9));
    return Udf.parse(Udf.format(grammar.unpacker(lattice, forest), ranked.get(0).tree()));
  }

  private Lattice about(String noun) {
    return grammar.ownLattice("them saw them near " + noun, true);
  }

  @Test
  void trainsOnlyOnAmbiguousItemsWhoseTreeIsFound() {
    assertThat(trainer.items()).extracting(item -> item.chance(false)).containsExactly(0.5, 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SEM-Dep", "SEM-WS", "SEM-Class", "SEM-L2", "SEM-VC0", "SP", "SYN-SEM2"})
  void learnsWhatEachSemanticFamilyCanSee(String features) {
    assertThat(best(features, about("cats"))).isEqualTo(Udf.parse(tree(HIGH, "cats")));
    assertThat(best(features, about("dogs"))).isEqualTo(Udf.parse(tree(LOW, "dogs")));
  }

  @Test
  void generalisesToAnUnseenWordThroughItsClass() {
    assertThat(best("SEM-L1", about("guinea pigs")))
        .isEqualTo(Udf.parse(tree(HIGH, "guinea-pigs")));
  }

  @Test
  void prefersTheSenseThatTheUserGives() {
    Lattice plain = about("dogs");
    List<Word> words = new ArrayList<>(plain.words());
    Word dogs = words.remove(4);
    words.add(new Word(dogs.begin(), dogs.end(), "dogs", "dogs", "dogs", dogs.tag(), "SENSE:cat"));
    Lattice tagged = new Lattice(plain.text(), words, plain.scores(), plain.links(), List.of());
    assertThat(best("SEM-Class", tagged)).isEqualTo(Udf.parse(tree(HIGH, "dogs")));
  }

  @Test
  void gradientAgreesWithFiniteDifferences() {
    Example example =
        trainer.items().get(0).example(trainer.features(FeatureSet.parse("SYN-SEM1")), false);
    double[] scores = new Random(1).doubles(example.features().factors()).toArray();
    double[] gradient = new double[scores.length];
    double loss = example.loss(scores, gradient);
    assertThat(scores).hasSizeGreaterThan(1);
    for (int i = 0; i < scores.length; i++) {
      double[] moved = scores.clone();
      moved[i] += 1e-6;
      double slope = (example.loss(moved, new double[scores.length]) - loss) / 1e-6;
      assertThat(gradient[i]).isCloseTo(slope, within(1e-4));
    }
  }

  @Test
  void namesAnUnknownFeatureFamily() {
    assertThatThrownBy(() -> FeatureSet.parse("SYN-ALL+SEM")).hasMessageContaining("'SEM'");
  }
}
