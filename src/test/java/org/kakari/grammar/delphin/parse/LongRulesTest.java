package org.kakari.grammar.delphin.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.lattice.Lattice;

class LongRulesTest {
  private static final String TYPES =
      """
      conj := cat.
      ternary := sign & [ INFLECTED +, HEAD-DTR.CONT.HOOK #hook,
        CONT [ HOOK #hook, HCONS <! !>, RELS [ LIST #a, LAST #d ] ],
        ARGS < [ CONT.RELS [ LIST #a, LAST #b ] ], [ CONT.RELS [ LIST #b, LAST #c ] ],
               [ CONT.RELS [ LIST #c, LAST #d ] ] > ].
      """;

  /** The sentence rule takes only a first noun of one relation, which packing hides. */
  private static final String RULES =
      """
      :begin :instance :status lex-entry.
      and := relational & [ CAT conj, INFLECTED +, STEM < "and" >, PREDICATE "_and_c_rel" ].
      :end :instance.
      :begin :instance :status rule.
      coordination := ternary & [ CAT n, HEAD-DTR #head,
        ARGS < [ CAT n, CONT.HOOK.INDEX #left ],
               #head & [ CAT conj, CONT.HOOK [ XARG #left, OBJ #right ] ],
               [ CAT n, CONT.HOOK.INDEX #right ] > ].
      four := sign & [ CAT s, CONT #cont,
        ARGS < [ CAT n, CONT #cont & [ RELS <! [ ] !> ] ], [ CAT conj ], [ CAT conj ], [ CAT n ] > ].
      :end :instance.
      """;

  private ToyGrammar toy;

  @BeforeEach
  void addLongRules(@TempDir Path folder) throws IOException {
    toy = ToyGrammar.in(folder);
    toy.edit("types.tdl", "unary :=", TYPES + "unary :=");
    toy.edit("top.tdl", ":begin :instance.", RULES + ":begin :instance.");
  }

  private static Ranking rank(DelphinGrammar grammar, String text) {
    Lattice lattice = grammar.ownLattice(text, true);
    return new DelphinSelector(grammar, null).rank(lattice, grammar.parse(lattice), 100);
  }

  @ParameterizedTest
  @CsvSource({
    "cats saw dogs and cats, 1",
    "cats saw dogs and cats and dogs, 2",
    "cats saw dogs and cats and dogs and cats and dogs, 14",
    "cats and dogs saw dogs and cats near cats, 3",
    "cats and and dogs, 1",
    "cats and and dogs and cats and dogs, 2",
    "cats and dogs and and dogs, 0",
    "cats and, 0",
    "cats saw dogs and, 0"
  })
  void findsEveryReadingOnceAndFindsItAgainByItsNotation(String text, int readings) {
    DelphinGrammar grammar = toy.load();
    Lattice lattice = grammar.ownLattice(text, true);
    Forest forest = grammar.parse(lattice);
    Ranking ranking = new DelphinSelector(grammar, null).rank(lattice, forest, 100);
    Unpacker unpacker = grammar.unpacker(lattice, forest);
    List<Tree> trees = ranking.derivations().stream().map(Derivation::tree).toList();
    assertThat(ranking.readings()).isEqualTo(readings);
    assertThat(trees.stream().map(tree -> Udf.format(unpacker, tree)))
        .hasSize(readings)
        .doesNotHaveDuplicates();
    for (Tree tree : trees) {
      assertThat(Udf.parse(Udf.format(unpacker, tree)).in(forest).edges()).isEqualTo(tree.edges());
    }
  }

  @Test
  void givesFlatDerivationsWithTheirHeadsAndSemantics() {
    DelphinGrammar grammar = toy.load();
    Lattice lattice = grammar.ownLattice("cats and dogs saw them", true);
    Forest forest = grammar.parse(lattice);
    Tree tree =
        new DelphinSelector(grammar, null).rank(lattice, forest, 1).derivations().get(0).tree();
    Reading reading = grammar.read(lattice, forest, tree, true);
    assertThat(reading.deep().notations().get(Notation.DERIVATION).replace(" 0.000000", ""))
        .contains(
            "(2 coordination 0 3 (3 cats 0 1 (\"cats\")) (4 and 1 2 (\"and\"))"
                + " (5 dogs 2 3 (\"dogs\")))");
    assertThat(reading.deep().tree().children().get(0).children())
        .extracting(Constituent::label)
        .containsExactly("cats", "and", "dogs");
    assertThat(reading.bunsetsu()).extracting(Chunk::head).containsExactly(1, 3, 1, -1, 3);
    assertThat(reading.deep().notations().get(Notation.EDS))
        .contains("x4:_cat_n<0:4>[]", "_and_c<5:8>[ARG1 x4, ARG2 x7]", "x7:_dog_n<9:13>[]");
  }

  @Test
  void obeysSpanningOnly() throws IOException {
    toy.edit("config.tdl", ":= fragment.", ":= fragment coordination four.");
    assertThat(rank(toy.load(), "cats saw dogs and cats").readings()).isZero();
    assertThat(rank(toy.load(), "cats and and dogs").readings()).isOne();
  }

  @Test
  void givesTheForestsCountWhenCountingTakesTooManySteps() {
    String text = "cats and and dogs" + " and cats".repeat(8);
    DelphinGrammar grammar = toy.load(new SentenceLimits(200_000, 150 << 20));
    Lattice lattice = grammar.ownLattice(text, true);
    Forest forest = grammar.parse(lattice);
    assertThat(forest.status()).isEqualTo(Status.FULL);
    assertThat(grammar.unpacker(lattice, forest).readings()).isEmpty();
    assertThat(rank(grammar, text).readings()).isEqualTo(1430);
  }
}
