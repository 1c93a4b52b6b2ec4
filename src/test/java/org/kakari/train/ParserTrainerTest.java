package org.kakari.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.grammar.ModelNames;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;

class ParserTrainerTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void modelsFollowTheirTreebank(boolean low, @TempDir Path directory) {
    Set<String> grammars = Set.of(ModelNames.HPSG, ModelNames.PHRASE);
    new ParserTrainer(
            ToyTreebank.of(low), List.of(), Knowledge.from(ModelBundle.shipped()), line -> {})
        .train(List.of(), List.of("牛が見る鳥を食べる", "（）", "魚が寝る"), grammars, directory);
    for (String grammar : grammars) {
      Analysis parsed =
          Kakari.builder()
              .grammar(grammar)
              .model(directory.toString())
              .build()
              .parseSentence("馬が見る羊を食べる");
      assertThat(parsed.bunsetsu()).extracting(Chunk::head).containsExactly(low ? 1 : 3, 2, 3, -1);
    }
  }

  @Test
  void refusesAnEmptyTreebank() {
    assertThatThrownBy(
            () ->
                new ParserTrainer(
                    List.of(), List.of(), Knowledge.from(ModelBundle.shipped()), line -> {}))
        .hasMessageContaining("no sentence");
  }
}
