package org.kakari.unify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kakari.analysis.Avm;
import org.kakari.unify.tdl.StructureBuilder;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

class UnifierTest {
  private static final String TYPES =
      """
      bool := *top*. yes := bool. no := bool.
      a := *top* & [ F *top* ].
      b := *top* & [ G *top* ].
      c := a & b & [ H bool ].
      d := a & b & [ F #same, G #same ].
      e := *top*.
      f := c & e & [ H yes, G a ].
      """;

  private final TdlGrammar grammar = TdlGrammar.load(TdlSource.of("types", TYPES));
  private final Signature signature = grammar.signature();
  private final StructureBuilder builder = grammar.builder();
  private final Unifier unifier = new Unifier(signature);

  @Test
  void agreesWithBruteForceOnRandomStructures() {
    Random random = new Random(1);
    QuickCheck check =
        new QuickCheck(signature, List.of(signature.path("F"), signature.path("G.F")));
    int successes = 0;
    for (int trial = 0; trial < 600; trial++) {
      FeatureStructure first = randomStructure(random);
      FeatureStructure second = randomStructure(random);
      NaiveStructure expected =
          new NaiveStructure(signature).add(List.of(), first).add(List.of(), second);
      FeatureStructure result = unifier.unify(first, second);
      assertThat(result != null).as("%s with %s", first, second).isEqualTo(expected.close());
      assertThat(unifier.unify(second, first)).isEqualTo(result);
      assertThat(first.subsumes(second)).isEqualTo(second.equals(result));
      if (result != null) {
        NaiveStructure actual = new NaiveStructure(signature).add(List.of(), result);
        assertThat(actual.pathTypes()).isEqualTo(expected.pathTypes());
        assertThat(actual.equations()).isEqualTo(expected.equations());
        int[] firstVector = check.vector(unifier, unifier.add(first));
        assertThat(check.compatible(firstVector, check.vector(unifier, unifier.add(second))))
            .isTrue();
        successes++;
      }
    }
    assertThat(successes).as("both outcomes are well covered").isBetween(100, 500);
  }

  private FeatureStructure randomStructure(Random random) {
    while (true) {
      unifier.reset();
      List<Integer> nodes = new ArrayList<>(List.of(unifier.addBare(TypeHierarchy.TOP)));
      boolean consistent = true;
      for (int step = 0; step < 6 && consistent; step++) {
        consistent = randomStep(random, nodes);
      }
      FeatureStructure structure = consistent ? unifier.copy(nodes.get(0)) : null;
      if (structure != null) {
        return structure;
      }
    }
  }

  private boolean randomStep(Random random, List<Integer> nodes) {
    int node = nodes.get(random.nextInt(nodes.size()));
    switch (random.nextInt(4)) {
      case 0:
        return unifier.unify(node, nodes.get(random.nextInt(nodes.size())));
      case 1:
        String type = List.of("yes", "no", "c", "d", "e").get(random.nextInt(5));
        return unifier.constrain(node, signature.types().type(type));
      default:
        nodes.add(unifier.descend(node, random.nextInt(signature.featureCount())));
        return !nodes.contains(TypeHierarchy.NONE);
    }
  }

  @Test
  void addsTheConstraintOfTheTypeInWhichTwoTypesMeet() {
    assertThat(unifier.unify(builder.build("c"), builder.build("e")))
        .hasToString("f & [ F *top*, G a & [ F *top* ], H yes ]");
  }

  @Test
  void refusesCycles() {
    assertThat(unifier.unify(builder.build("d"), builder.build("[ F #x, G.F #x ]"))).isNull();
  }

  @Test
  void unifiesStringsWithThemselvesAndWithMatchingPatterns() {
    FeatureStructure cat = builder.build("[ F \"猫たち\" ]");
    assertThat(unifier.unify(cat, cat)).isEqualTo(cat);
    assertThat(unifier.unify(builder.build("[ F string ]"), cat)).isEqualTo(cat);
    assertThat(unifier.unify(builder.build("[ F ^猫.+$ ]"), cat)).isEqualTo(cat);
    assertThat(unifier.unify(builder.build("[ F ^猫$ ]"), cat)).isNull();
    assertThat(unifier.unify(builder.build("[ F \"猫だち\" ]"), cat)).isNull();
    assertThat(unifier.unify(builder.build("[ F yes ]"), cat)).isNull();
  }

  @Test
  void restrictsAtTheRootOrEverywhere() {
    int root = unifier.add(builder.build("c & [ F c, G yes ]"));
    FeatureStructure restricted =
        unifier.copy(root, Restrictor.of(signature, List.of("G"), List.of("H", "UNKNOWN")));
    assertThat(restricted).hasToString("c & [ F c & [ F *top*, G *top* ] ]");
    assertThat(unifier.unify(restricted, builder.build("[ G no ]")).value("G")).isEqualTo("no");
  }

  @Test
  void showsASharedValueOnce() {
    Avm avm = builder.build("d & [ F yes ]").toAvm();
    assertThat(avm.features().get("F")).extracting(Avm::type, Avm::tag).containsExactly("yes", 1);
    assertThat(avm.features().get("G")).extracting(Avm::type, Avm::tag).containsExactly("", 1);
  }

  @Test
  void hashesAlikeInSeparatelyCompiledGrammars() {
    StructureBuilder other = TdlGrammar.load(TdlSource.of("again", TYPES)).builder();
    other.build("[ F \"something else first\" ]");
    assertThat(other.build("f & [ F \"x\" ]")).hasSameHashCodeAs(builder.build("[ F \"x\" ] & f"));
  }
}
