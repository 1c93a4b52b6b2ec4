package org.kakari.grammar.hpsg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.analysis.Avm;
import org.kakari.forest.Chart;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Level;
import org.kakari.forest.dependency.Role;
import org.kakari.forest.dependency.Segments;
import org.kakari.forest.sign.Rule;
import org.kakari.forest.sign.RuleSet;
import org.kakari.forest.sign.SignReplay;
import org.kakari.forest.sign.SignTable;
import org.kakari.lattice.Lattice;
import org.kakari.unify.Restrictor;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

/**
 * The underspecified HPSG in {@code models/hpsg}, after Kanayama et al. (2000), section 2.3.
 *
 * <p>Each likely bunsetsu is built word by word, and the chart then combines bunsetsu. Restricted
 * signs are few, so after the first sentences every rule application is a table look-up.
 */
public final class HpsgGrammar implements DependencyGrammar {
  /** The least probability of a candidate bunsetsu in the default setting. */
  private static final double FLOOR = 0.15;

  /** Lower, so that the models have more wrong chunkings to learn from. */
  private static final double TRAINING_FLOOR = 0.05;

  private final RuleSet rules;
  private final LexicalSigns templates;
  private final SignTable table;
  private final List<String> symbols;
  private final Role[] roles;
  private final double floor;

  /** Loads the grammar; if {@code fast}, it parses only the best path's bunsetsu. */
  public HpsgGrammar(boolean fast) {
    this(fast ? 1 : FLOOR);
  }

  /** Loads the grammar, to parse more candidate bunsetsu than it does by default. */
  public static HpsgGrammar forTraining() {
    return new HpsgGrammar(TRAINING_FLOOR);
  }

  private HpsgGrammar(double floor) {
    TdlGrammar grammar = TdlGrammar.load(TdlSource.resource("org/kakari/models/hpsg/grammar.tdl"));
    this.floor = floor;
    this.rules =
        RuleSet.of(
            grammar.signature(),
            grammar.instances("rule"),
            List.copyOf(grammar.instances("root").values()),
            Restrictor.of(grammar.signature(), List.of("ARGS", "LINK", "MATCH"), List.of()));
    this.templates = new LexicalSigns(grammar);
    this.table = new SignTable(rules, templates.signs());
    this.symbols =
        Stream.concat(rules.rules().stream().map(Rule::name), templates.names().stream()).toList();
    this.roles = new Role[symbols.size()];
    Arrays.setAll(roles, i -> i < rules.rules().size() ? role(rules.rules().get(i)) : Role.WORDS);
  }

  private static Role role(Rule rule) {
    return switch (String.valueOf(rule.structure().value("LINK"))) {
      case "dependency" -> Role.DEPENDENCY;
      case "coordination" -> Role.COORDINATION;
      case "gapping" -> Role.GAPPING;
      default -> "phrase".equals(rule.structure().value("LEVEL")) ? Role.UNIT : Role.WORDS;
    };
  }

  @Override
  public Level level() {
    return Level.BUNSETSU;
  }

  @Override
  public Role role(int symbol) {
    return roles[symbol];
  }

  @Override
  public Forest parse(Lattice lattice) {
    Segments segments = new Segments(lattice, Level.BUNSETSU, floor);
    ForestBuilder builder = ForestBuilder.scratch();
    Chart chart = new Chart(table, segments.tokens(), builder);
    for (int token = 0; token < segments.units().size(); token++) {
      Item bunsetsu = new Item(builder, lattice, segments.units().get(token));
      chart.add(token, token, bunsetsu.sign, bunsetsu.node);
    }
    return DependencyGrammar.complete(chart, builder, symbols);
  }

  /**
   * A bunsetsu, built from the left. Inside one, the grammar always has exactly one rule to apply.
   */
  private final class Item {
    private final ForestBuilder builder;
    private int sign;
    private int node;

    Item(ForestBuilder builder, Lattice lattice, int[] words) {
      this.builder = builder;
      sign = templates.of(lattice, words[0]);
      node = leaf(words[0], sign);
      int[] opening = table.unary(sign);
      if (roles[opening[0]] == Role.WORDS) {
        apply(opening, words[0], Forest.NONE);
      }
      for (int i = 1; i < words.length; i++) {
        int next = templates.of(lattice, words[i]);
        apply(table.binary(sign, next), words[i], leaf(words[i], next));
      }
      apply(table.unary(sign), builder.last(node), Forest.NONE);
    }

    private int leaf(int word, int entry) {
      return builder.leaf(word, word, table.label(entry), rules.rules().size() + entry);
    }

    private void apply(int[] result, int lastWord, int right) {
      sign = result[1];
      int mother = builder.node(builder.first(node), lastWord, table.label(sign));
      builder.edge(mother, result[0], node, right);
      node = mother;
    }
  }

  @Override
  public Map<String, Avm> matrices(Forest forest, Tree derivation) {
    SignReplay replay =
        new SignReplay(
            rules, forest, symbol -> templates.signs().get(symbol - rules.rules().size()));
    return Map.of("sign", replay.sign(derivation).toAvm());
  }
}
