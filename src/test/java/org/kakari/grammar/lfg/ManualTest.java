package org.kakari.grammar.lfg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.io.Location;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** The grammars that docs/lfg.md shows do what it says. */
class ManualTest {
  private static final String PAGE = TextInput.readString(Path.of("docs/lfg.md"));

  @TempDir Path directory;

  private LfgGrammar shown(String language) throws IOException {
    Matcher block =
        Pattern.compile("    DEMO " + language + " CONFIG.*\n(    .*\n)+").matcher(PAGE);
    assertThat(block.find()).isTrue();
    return new LfgGrammar(
        Location.of(Files.writeString(directory.resolve("demo.lfg"), block.group())));
  }

  @Test
  void theEnglishGrammarGivesTheMatrixShown() throws IOException {
    LfgGrammar grammar = shown("ENGLISH");
    assertThat(PAGE)
        .contains(
            "--to fstructure\n"
                + Parses.of(grammar, "Kim sees Kim").notation(Notation.FSTRUCTURE).indent(4));
    assertThat(Parses.of(grammar, "Kim sees").forest().status()).isEqualTo(Status.NONE);
  }

  @Test
  void theJapaneseGrammarTakesItsWordsFromTheLattice() throws IOException {
    LfgGrammar grammar = shown("JAPANESE");
    Lattice lattice = new Pipeline(Settings.DEFAULT).lattices(Input.line("魚を猫が食べた。")).get(0);
    assertThat(new Parses(grammar, lattice, grammar.parse(lattice)).predicates())
        .isEqualTo("食べる(SUBJ 猫, OBJ 魚)");
  }
}
