package org.kakari.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.Kakari;
import org.kakari.acquire.ToyCorpus;
import org.kakari.acquire.ToyParser;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.grammar.ModelNames;
import org.kakari.japanese.Marker;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.Knowledge;

/**
 * What release 0.1.0 acquired and trained still opens, and its weights mean the same. The files
 * were made by {@code mvn test -Dtest=StoredModelsTest -Dkakari.writeStoredModels=true}, and a
 * later release must not remake them.
 */
class StoredModelsTest {
  private static final Path STORED = Path.of("src/test/resources/org/kakari/train/0.1.0");

  @BeforeAll
  static void storeIfAsked(@TempDir Path scratch) throws IOException {
    if (!Boolean.getBoolean("kakari.writeStoredModels")) {
      return;
    }
    Path text = Files.writeString(scratch.resolve("toy.txt"), ToyCorpus.text(800, 1));
    Knowledge knowledge =
        ToyCorpus.acquire(text, scratch.resolve("work"), 1, new ToyParser(), new ArrayList<>());
    knowledge.write(STORED.resolve(Knowledge.DIRECTORY));
    // Some contrary trees keep the probabilities away from 1.
    List<Analysis> treebank = new ArrayList<>(ToyTreebank.of(false));
    treebank.addAll(ToyTreebank.of(true).subList(0, 9));
    new ParserTrainer(treebank, List.of(), knowledge, line -> {})
        .train(List.of(), List.of(), Set.of(ModelNames.HPSG, ModelNames.PHRASE), STORED);
  }

  /** A change to a feature template moves the probabilities long before it changes the tree. */
  @ParameterizedTest
  @CsvSource({
    "hpsg, false, 0.81664",
    "hpsg, true, 0.90109",
    "phrase, false, 0.98671",
    "phrase, true, 0.85014"
  })
  void modelsScoreAsTheyDid(String grammar, boolean fast, double probability) {
    Kakari parser = Kakari.builder().grammar(grammar).model(STORED.toString()).fast(fast).build();
    Analysis parsed = parser.parseSentence("馬が見る魚を食べる");
    assertThat(parsed.bunsetsu()).map(parsed::textOf).containsExactly("馬が", "見る", "魚を", "食べる");
    assertThat(parsed.bunsetsu()).map(Chunk::head).containsExactly(3, 2, 3, -1);
    assertThat(parsed.best().probability()).isCloseTo(probability, within(1e-4));
  }

  @Test
  void knowledgeOpens() {
    Knowledge knowledge = Knowledge.in(STORED.resolve(Knowledge.DIRECTORY));
    int eat = Voice.ACTIVE.predicate(knowledge.lexicon().id("食べる"));
    int boil = Voice.ACTIVE.predicate(knowledge.lexicon().id("煮る"));
    int fish = knowledge.lexicon().id("魚");
    assertThat(knowledge.valency().count(eat)).isPositive();
    assertThat(knowledge.associations().argument(fish, Marker.WO, boil)).isPositive();
    assertThat(knowledge.frames().count(knowledge.frames().first(boil), Marker.WO)).isPositive();
    assertThat(knowledge.vectors().cosine(fish, knowledge.lexicon().id("肉")))
        .isGreaterThan(knowledge.vectors().cosine(fish, knowledge.lexicon().id("父")));
  }
}
