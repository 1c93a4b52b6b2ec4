package org.kakari.grammar.lfg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Status;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

class DeepGrammarTest {
  private static final int RULES = 5000;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void parsesThroughThousandsOfChainedRules(boolean deep, @TempDir Path directory)
      throws IOException {
    String chain =
        IntStream.range(0, RULES)
            .mapToObj(i -> "C%d --> C%d.\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    Path file = directory.resolve("chain.lfg");
    Files.writeString(
        file,
        """
        T X CONFIG (1.0) ROOTCAT C0.
        ----
        T X RULES (1.0)
        %s----
        T X LEXICON (1.0)
        rain C%d * (^ PRED) = 'rain'.
        ----
        """
            .formatted(chain, RULES));
    Analysis analysis =
        new Pipeline(new Settings(file.toString(), null, false, 2, deep, List.of()))
            .parse(Input.of("rain"));
    assertThat(analysis.status()).isEqualTo(Status.FULL);
    assertThat(analysis.readings()).isEqualTo(1);
  }
}
