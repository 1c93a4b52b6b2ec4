package org.kakari.grammar.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kakari.forest.Chart;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Level;
import org.kakari.forest.dependency.Role;
import org.kakari.forest.dependency.Segments;
import org.kakari.japanese.WordKind;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.Links;

/**
 * Base phrases over the lattice, each attached to a later one (Kawahara et al. 2017, section 4.1).
 *
 * <p>Its one constraint is that a phrase which does not end its bunsetsu finds its head there.
 */
public final class PhraseGrammar implements DependencyGrammar {
  private static final List<String> SYMBOLS =
      List.of("word", "words", "phrase", "inner-phrase", "dependency", "coordination", "gapping");
  private static final List<Role> ROLES =
      List.of(
          Role.WORDS,
          Role.WORDS,
          Role.UNIT,
          Role.INNER_UNIT,
          Role.DEPENDENCY,
          Role.COORDINATION,
          Role.GAPPING);

  /** The least probability of a candidate phrase in the default setting. */
  private static final double FLOOR = 0.08;

  private static final int WORD = 0;
  private static final int WORDS = 1;

  /**
   * A sign's bits: its head ends a bunsetsu; an earlier phrase does; its head ends in a particle.
   */
  private static final int CLOSES = 1;

  private static final int SPANS_BUNSETSU = 2;
  private static final int MARKED = 4;

  /** Its head is a noun before a comma, which can stand for a whole clause. */
  private static final int REMNANT_HOST = 8;

  private static final int SIGNS = 16;
  private static final Chart.Rules RULES = new Attachment();

  private final double floor;

  /** If {@code fast}, it parses only the best path's phrases. */
  public PhraseGrammar(boolean fast) {
    this.floor = fast ? 1 : FLOOR;
  }

  private static final class Attachment implements Chart.Rules {
    private static final int[] NONE = {};
    private final int[][] results = new int[SIGNS * SIGNS][];

    Attachment() {
      Arrays.setAll(results, pair -> attach(pair / SIGNS, pair % SIGNS));
    }

    private static int[] attach(int left, int right) {
      if ((left & CLOSES) == 0 && (right & SPANS_BUNSETSU) != 0) {
        return NONE;
      }
      int mother = right | ((left & (CLOSES | SPANS_BUNSETSU)) == 0 ? 0 : SPANS_BUNSETSU);
      int[] all = {
        ROLES.indexOf(Role.DEPENDENCY),
        mother,
        ROLES.indexOf(Role.COORDINATION),
        mother,
        ROLES.indexOf(Role.GAPPING),
        mother
      };
      return (left & MARKED) != 0 && (right & REMNANT_HOST) != 0 ? all : Arrays.copyOf(all, 4);
    }

    @Override
    public int[] unary(int sign) {
      return NONE;
    }

    @Override
    public int[] binary(int left, int right) {
      return results[left * SIGNS + right];
    }

    @Override
    public boolean isRoot(int sign) {
      return true;
    }

    @Override
    public int label(int sign) {
      return sign;
    }
  }

  @Override
  public Level level() {
    return Level.PHRASE;
  }

  @Override
  public Role role(int symbol) {
    return ROLES.get(symbol);
  }

  @Override
  public Forest parse(Lattice lattice) {
    List<int[]> phrases = new ArrayList<>();
    BitSet closing = new BitSet();
    for (int[] words : new Segments(lattice, Level.PHRASE, floor).units()) {
      double closes = closingProbability(lattice, words[words.length - 1]);
      if (closes >= Math.min(floor, 0.5)) {
        closing.set(phrases.size());
        phrases.add(words);
      }
      if (1 - closes > Math.min(floor, 0.5)) {
        phrases.add(words);
      }
    }
    ForestBuilder builder = ForestBuilder.scratch();
    Chart chart = new Chart(RULES, Segments.tokens(lattice, phrases), builder);
    for (int token = 0; token < phrases.size(); token++) {
      int sign = sign(lattice, phrases.get(token), closing.get(token));
      chart.add(token, token, sign, build(builder, phrases.get(token), sign));
    }
    return DependencyGrammar.complete(chart, builder, SYMBOLS);
  }

  /** The probability that a bunsetsu ends after a word, given that a base phrase does. */
  private static double closingProbability(Lattice lattice, int word) {
    Links links = lattice.links();
    double bunsetsu = 0;
    double phrase = Double.MIN_NORMAL;
    for (int link = lattice.firstLinkTo(word + 1); link < links.size(); link++) {
      if (links.from()[link] == word) {
        bunsetsu += links.marginal()[link] * links.bunsetsu()[link];
        phrase += links.marginal()[link] * links.phrase()[link];
      }
    }
    return bunsetsu / phrase;
  }

  private static int sign(Lattice lattice, int[] words, boolean closes) {
    WordKind last = lattice.keys(words[words.length - 1]).kind();
    boolean verbless =
        Arrays.stream(words).noneMatch(word -> lattice.keys(word).kind() == WordKind.VERB);
    return (closes ? CLOSES : 0)
        | (last == WordKind.PARTICLE ? MARKED : 0)
        | (last == WordKind.COMMA && verbless ? REMNANT_HOST : 0);
  }

  private static int build(ForestBuilder builder, int[] words, int sign) {
    int node = DependencyGrammar.chain(builder, words, WORD, WORDS);
    int phrase = builder.node(words[0], words[words.length - 1], sign);
    builder.edge(
        phrase,
        ROLES.indexOf((sign & CLOSES) != 0 ? Role.UNIT : Role.INNER_UNIT),
        node,
        Forest.NONE);
    return phrase;
  }
}
