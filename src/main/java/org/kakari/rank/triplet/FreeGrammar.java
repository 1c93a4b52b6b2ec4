package org.kakari.rank.triplet;

import java.util.List;
import org.kakari.forest.Chart;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Level;
import org.kakari.forest.dependency.Role;
import org.kakari.forest.dependency.Segments;
import org.kakari.lattice.Lattice;

/** Lets any bunsetsu depend on any later one without crossing: the paper's "W/O Grammar". */
public final class FreeGrammar implements DependencyGrammar {
  private static final List<String> SYMBOLS = List.of("words", "bunsetsu", "dependency");
  private static final List<Role> ROLES = List.of(Role.WORDS, Role.UNIT, Role.DEPENDENCY);
  private static final int WORDS = 0;
  private static final int UNIT = 1;
  private static final int DEPENDENCY = 2;

  /** One sign, which combines with itself. */
  private static final class Rules implements Chart.Rules {
    private final int[] none = {};
    private final int[] joined = {DEPENDENCY, 0};

    @Override
    public int[] unary(int sign) {
      return none;
    }

    @Override
    public int[] binary(int left, int right) {
      return joined;
    }

    @Override
    public boolean isRoot(int sign) {
      return true;
    }

    @Override
    public int label(int sign) {
      return 0;
    }
  }

  @Override
  public Level level() {
    return Level.BUNSETSU;
  }

  @Override
  public Role role(int symbol) {
    return ROLES.get(symbol);
  }

  @Override
  public Forest parse(Lattice lattice) {
    Segments segments = new Segments(lattice, Level.BUNSETSU, 1);
    ForestBuilder builder = new ForestBuilder();
    Chart chart = new Chart(new Rules(), segments.tokens(), builder);
    for (int token = 0; token < segments.units().size(); token++) {
      chart.add(token, token, 0, unit(builder, segments.units().get(token)));
    }
    return DependencyGrammar.complete(chart, builder, SYMBOLS);
  }

  private static int unit(ForestBuilder builder, int[] words) {
    int node = DependencyGrammar.chain(builder, words, WORDS, WORDS);
    int unit = builder.node(words[0], words[words.length - 1], 0);
    builder.edge(unit, UNIT, node, Forest.NONE);
    return unit;
  }
}
