package org.kakari.grammar.hpsg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.analysis.Avm;
import org.kakari.analysis.Status;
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
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.lattice.Lattice;
import org.kakari.rank.triplet.Marks;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Restrictor;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

/**
 * The underspecified HPSG in {@code models/hpsg} or a copy of it, after Kanayama et al. (2000),
 * section 2.3.
 *
 * <p>Each likely bunsetsu is built word by word, and the chart then combines bunsetsu. Restricted
 * signs are few, so after the first sentences every rule application is a table look-up.
 */
public final class HpsgGrammar implements DependencyGrammar {
  /** The least probability of a candidate bunsetsu in the default setting. */
  private static final double FLOOR = 0.15;

  /** Lower, so that the models have more wrong chunkings to learn from. */
  private static final double TRAINING_FLOOR = 0.05;

  /** Four times what the shipped grammar's signs could ever take. */
  private static final long MOST_BYTES = 64 << 20;

  private final Location top;
  private final RuleSet rules;
  private final LexicalSigns templates;
  private final SignTable table;
  private final List<String> symbols;
  private final Role[] roles;
  private final double floor;

  /** The top file of the grammar that goes by the name {@code hpsg}. */
  public static Location top(ModelBundle models) {
    return models.defaults().require("hpsg/grammar.tdl");
  }

  /** A grammar that loads once; if {@code fast}, it parses only the best path's bunsetsu. */
  public static HpsgGrammar shared(Location top, boolean fast) {
    return Shared.get(
        HpsgGrammar.class, List.of(top, fast), () -> new HpsgGrammar(top, fast ? 1 : FLOOR));
  }

  /** Loads a grammar, to parse more candidate bunsetsu than it does by default. */
  public static HpsgGrammar forTraining(Location top) {
    return new HpsgGrammar(top, TRAINING_FLOOR);
  }

  private HpsgGrammar(Location top, double floor) {
    TdlGrammar grammar = TdlGrammar.load(TdlSource.at(top));
    Map<String, FeatureStructure> schemata = grammar.instances("rule");
    List<Role> ruleRoles = SchemaRoles.of(top, grammar, schemata);
    this.top = top;
    this.floor = floor;
    this.rules =
        RuleSet.of(
            grammar.signature(),
            schemata,
            List.copyOf(grammar.instances("root").values()),
            Restrictor.of(grammar.signature(), List.of("ARGS", "LINK", "MATCH"), List.of()));
    this.templates = new LexicalSigns(grammar);
    this.table = new SignTable(rules, templates.signs());
    table.limit(
        MOST_BYTES,
        top + ": the schemata make ever new signs; a mother must not grow with its daughters");
    this.symbols =
        Stream.concat(rules.rules().stream().map(Rule::name), templates.names().stream()).toList();
    this.roles = new Role[symbols.size()];
    Arrays.setAll(roles, i -> i < ruleRoles.size() ? ruleRoles.get(i) : Role.WORDS);
  }

  /** The marked constructions, from {@code marked.txt} beside the grammar's top file. */
  public Marks marks() {
    return Marks.read(top.sibling("marked.txt"));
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
      Item bunsetsu = new Item(builder);
      if (bunsetsu.build(lattice, segments.units().get(token))) {
        chart.add(token, token, bunsetsu.sign, bunsetsu.node);
      }
    }
    Forest forest = DependencyGrammar.complete(chart, builder, symbols);
    return forest.nodes() > 0 ? forest : Forest.empty(Status.FALLBACK);
  }

  /** A bunsetsu, built from the left. At each step, the first schema that fits applies. */
  private final class Item {
    private final ForestBuilder builder;
    private int sign;
    private int node;

    Item(ForestBuilder builder) {
      this.builder = builder;
    }

    /** Says whether the grammar allows these words as a bunsetsu. */
    boolean build(Lattice lattice, int[] words) {
      sign = templates.of(lattice, words[0]);
      if (sign < 0) {
        return false;
      }
      node = leaf(words[0], sign);
      apply(table.unary(sign), Role.WORDS, words[0], Forest.NONE);
      for (int i = 1; i < words.length; i++) {
        int next = templates.of(lattice, words[i]);
        if (next < 0
            || !apply(table.binary(sign, next), Role.WORDS, words[i], leaf(words[i], next))) {
          return false;
        }
      }
      return apply(table.unary(sign), Role.UNIT, builder.last(node), Forest.NONE);
    }

    private int leaf(int word, int entry) {
      return builder.leaf(word, word, table.label(entry), rules.rules().size() + entry);
    }

    /** Takes the first result whose schema has the role, and says whether there was one. */
    private boolean apply(int[] results, Role role, int lastWord, int right) {
      for (int i = 0; i < results.length; i += 2) {
        if (roles[results[i]] == role) {
          sign = results[i + 1];
          int mother = builder.node(builder.first(node), lastWord, table.label(sign));
          builder.edge(mother, results[i], node, right);
          node = mother;
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public Map<String, Avm> matrices(Forest forest, Tree derivation) {
    SignReplay replay =
        new SignReplay(rules, forest, symbol -> table.sign(symbol - rules.rules().size()));
    return Map.of("sign", replay.sign(derivation).toAvm());
  }
}
