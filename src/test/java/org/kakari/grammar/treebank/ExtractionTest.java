package org.kakari.grammar.treebank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Trainer;
import org.kakari.train.hpsg.TreebankGrammarTrainer;

/** A grammar extracted from a user's own few sentences. */
class ExtractionTest {
  private static final String NEEDS_ESCAPES = "\"a\\;#]";

  @TempDir static Path directory;

  @BeforeAll
  static void train() {
    List<Analysis> sentences = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sentences.add(TinyTreebank.sentence("僕+が>2ガ 本+を>2ヲ 読んだ+。"));
      sentences.add(TinyTreebank.sentence("兄+の>1 本+が>3ガ 僕+に>3ニ 読ま+れた+。"));
      sentences.add(TinyTreebank.sentence(NEEDS_ESCAPES + "+を>1ヲ 読んだ"));
    }
    sentences.add(TinyTreebank.sentence("弟+が>3ガ 姉+に>3ニ 花+を>3ヲ 送った"));
    TreebankGrammarTrainer.train(sentences, Trainer.gaussian(12, 1, 10), directory, line -> {});
  }

  private static List<String> roles(TreebankGrammar grammar, String notation) {
    Lattice lattice = TinyTreebank.lattice(notation);
    Forest forest = grammar.parse(lattice);
    assertThat(forest.status()).isEqualTo(Status.FULL);
    Tree best = grammar.ranker().rank(lattice, forest, 1).derivations().get(0).tree();
    return TreebankGrammar.attachments(lattice, forest, best).stream()
        .map(attachment -> attachment.schema().role())
        .toList();
  }

  @Test
  void splitsTheLexiconAtThirtySightings() throws IOException {
    assertThat(Files.readString(directory.resolve("lexicon.tdl")))
        .contains(
            "読む_1 := predicate_ga-agent_wo-object_le"
                + " & [ WORD [ POS \"動詞\", SUBPOS \"*\", LEMMA \"読む\" ] ]. ; 30")
        .doesNotContain("送る");
    assertThat(Files.readString(directory.resolve("infrequent.tdl"))).contains("送る_1");
    assertThat(Files.readAllLines(directory.resolve("defaults.tdl")))
        .filteredOn(line -> line.startsWith("動詞"))
        .singleElement()
        .asString()
        .contains("predicate_ga-agent_wo-object_ni-goal_le");
  }

  @Test
  void acceptsArgumentsInAnyOrder() {
    TreebankGrammar grammar = TreebankGrammar.read(directory);
    assertThat(roles(grammar, "花+を 姉+に 弟+が 送った")).containsExactly("OBJECT", "GOAL", "AGENT");
    assertThat(roles(grammar, "僕+に 本+が 読ま+れた")).containsExactly("AGENT", "OBJECT");
  }

  @Test
  void anAlternatedEntryAndItsAuxiliaryNeedEachOther() {
    TreebankGrammar grammar = TreebankGrammar.untrained(directory);
    assertThat(frames(grammar, "本+が 僕+に 読ま+れた"))
        .containsExactly("predicate_passive_ni-agent_ga-object_le");
    assertThat(frames(grammar, "僕+が 本+を 読んだ")).containsExactly("predicate_ga-agent_wo-object_le");
  }

  private static Set<String> frames(TreebankGrammar grammar, String notation) {
    Forest forest = grammar.parse(TinyTreebank.lattice(notation));
    return IntStream.range(0, forest.edges())
        .mapToObj(forest::symbol)
        .filter(symbol -> symbol.startsWith("predicate") && symbol.contains("agent"))
        .collect(Collectors.toSet());
  }

  @Test
  void keepsEveryWordOfBunsetsuThatItCannotBuild() {
    TreebankGrammar grammar = TreebankGrammar.read(directory);
    Lattice lattice = TinyTreebank.lattice("本+を+を 送ら+せた");
    Forest forest = grammar.parse(lattice);
    Tree best = grammar.ranker().rank(lattice, forest, 1).derivations().get(0).tree();
    Reading reading = grammar.read(lattice, forest, best, true);
    assertThat(forest.status()).isEqualTo(Status.FRAGMENT);
    assertThat(reading.words()).isEqualTo(lattice.words());
    assertThat(reading.bunsetsu()).extracting(Chunk::head).containsExactly(1, -1);
    assertThat(reading.deep().notations().get(Notation.DERIVATION)).contains("(\"本\")", "(\"せた\")");
  }

  @Test
  void refusesWhatIsNoGrammarOrNoTreebank(@TempDir Path empty) {
    assertThatThrownBy(() -> TreebankGrammar.read(empty))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("kakari train treebank");
    List<Analysis> unusable = List.of(TinyTreebank.sentence("会社+で>1ガ 読んだ"));
    assertThatThrownBy(
            () ->
                TreebankGrammarTrainer.train(unusable, Trainer.online(8, 1, 1), empty, line -> {}))
        .isInstanceOf(KakariException.class)
        .hasMessageContaining("no sentence");
    assertThat(empty).isEmptyDirectory();
  }
}
