package org.kakari.forest.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

class SignTableTest {
  private static final TdlGrammar GRAMMAR =
      TdlGrammar.load(
          TdlSource.of(
              "signs",
              """
              list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
              head := *top*. noun := head. verb := head.
              sign := *top* & [ HEAD head, COMPS list, ARGS list ].
              :begin :instance :status rule.
              comp := sign & [ HEAD #h, COMPS #rest,
                ARGS < [ HEAD #c, COMPS < > ], [ HEAD #h, COMPS < #c . #rest > ] > ].
              drop := sign & [ HEAD #h, COMPS #rest, ARGS < [ HEAD #h, COMPS.REST #rest ] > ].
              :end :instance.
              :begin :instance :status word.
              n := sign & [ HEAD noun, COMPS < > ].
              iv := sign & [ HEAD verb, COMPS < noun > ].
              tv := sign & [ HEAD verb, COMPS < noun, noun > ].
              s := sign & [ HEAD verb, COMPS < > ].
              say := sign & [ HEAD verb, COMPS < verb, noun > ].
              :end :instance.
              """));
  private static final List<FeatureStructure> WORDS =
      List.copyOf(GRAMMAR.instances("word").values());
  private static final RuleSet RULES =
      RuleSet.of(
          GRAMMAR.signature(),
          GRAMMAR.instances("rule"),
          List.of(GRAMMAR.instance("s")),
          Restrictor.of(GRAMMAR.signature(), List.of("ARGS"), List.of()));

  @Test
  void givesEquivalentSignsOneNumber() {
    SignTable table = new SignTable(RULES, WORDS);
    assertThat(table.binary(0, 2)).containsExactly(0, 1);
    assertThat(table.unary(2)).containsExactly(1, 1);
    assertThat(table.binary(0, 4)).isEmpty();
    assertThat(IntStream.range(0, WORDS.size()).filter(table::isRoot)).containsExactly(3);
  }

  @Test
  void agreesWithPlainUnificationWhateverTheThreads() {
    SignTable table = new SignTable(RULES, WORDS);
    IntStream.range(0, 200).parallel().forEach(i -> compare(table, i % 5, i / 5 % 5));
  }

  private static void compare(SignTable table, int left, int right) {
    List<FeatureStructure> mothers = new ArrayList<>();
    int[] results = table.binary(left, right);
    for (int i = 1; i < results.length; i += 2) {
      mothers.add(table.sign(results[i]));
    }
    Unifier unifier = new Unifier(RULES.signature());
    FeatureStructure expected =
        RULES.rules().get(0).apply(unifier, RULES.restrictor(), WORDS.get(left), WORDS.get(right));
    assertThat(mothers).isEqualTo(expected == null ? List.of() : List.of(expected));
  }
}
