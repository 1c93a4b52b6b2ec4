package org.kakari.rank;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ledger;
import org.kakari.forest.Odds;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyForest;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.forest.dependency.Level;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;
import org.kakari.learn.LogMath;
import org.kakari.learn.Weights;

/**
 * The log-linear models over a dependency grammar's packed forest. Shared between threads.
 *
 * <p>A light model with the core features scores the whole forest, and alone is the fast setting.
 * The full model scores what the light one shortlists, with a network if the units are bunsetsu. A
 * joint model then searches the shortlist with a beam, matching case frames.
 */
public final class ForestModel {
  /** How many subtrees a cell keeps in the joint model. */
  static final int BEAM = 10;

  private static final ModelFile FILE = new ModelFile("forest model", 1);

  private final Level level;
  private final Clusters clusters;
  private final boolean lexical;
  private final Weights light;
  private final Weights full;
  private final @Nullable Weights joint;
  private final @Nullable ArcNetwork network;

  ForestModel(
      Level level,
      Clusters clusters,
      boolean lexical,
      Weights light,
      Weights full,
      @Nullable Weights joint,
      @Nullable ArcNetwork network) {
    this.level = level;
    this.clusters = clusters;
    this.lexical = lexical;
    this.light = light;
    this.full = full;
    this.joint = joint;
    this.network = network;
  }

  /** This model with another light model and a network. */
  ForestModel with(Weights newLight, @Nullable ArcNetwork newNetwork) {
    return new ForestModel(level, clusters, lexical, newLight, full, joint, newNetwork);
  }

  ForestModel withFull(Weights newFull) {
    return new ForestModel(level, clusters, lexical, light, newFull, joint, network);
  }

  Weights full() {
    return full;
  }

  @Nullable ArcNetwork network() {
    return network;
  }

  Weights light() {
    return light;
  }

  Clusters clusters() {
    return clusters;
  }

  /** The model in a file, which loads once. It must be trained for a grammar with such units. */
  public static ForestModel shared(Location file, DependencyGrammar grammar, String grammarName) {
    ForestModel model = Shared.read(ForestModel.class, file, ForestModel::read);
    if (model.level != grammar.level()) {
      throw new KakariException(file + ": was not trained for the grammar " + grammarName);
    }
    return model;
  }

  /** Whether it was trained with lexical knowledge. */
  public boolean usesKnowledge() {
    return lexical;
  }

  /** Ranks a grammar's forests by the light model alone. */
  public Ranker fastRanker(DependencyGrammar grammar) {
    return new Ranker() {
      @Override
      public Ranking rank(Lattice lattice, Forest forest, int count) {
        Context context = context(grammar, lattice, forest, null);
        return Ranking.best(forest, lightScores(context, Ledger.OFF), count);
      }

      @Override
      public Odds odds(Grammar reader, Lattice lattice, Forest forest, int count) {
        Context context = context(grammar, lattice, forest, null);
        Ledger ledger = new Ledger();
        double[] scores = lightScores(context, ledger);
        ForestOdds odds = new ForestOdds(context.view(), scores, ledger, null);
        if (level == Level.BUNSETSU) {
          return odds.exact();
        }
        var best = Ranking.derivations(forest, scores, Math.max(count, Odds.USUAL_PARSES));
        return Odds.among(reader, lattice, forest, best, odds::margins);
      }
    };
  }

  /** Ranks a grammar's forests, with the knowledge if it was trained with some. */
  public Ranker ranker(DependencyGrammar grammar, Knowledge knowledge) {
    prepare(knowledge);
    return new FullRanker(
        (lattice, forest, adviser, first, second) ->
            score(context(grammar, lattice, forest, knowledge), adviser, first, second),
        null);
  }

  /** Ranks as {@link #ranker} does, and also weighs what a bunsetsu grammar's model says. */
  public Ranker advisedRanker(
      DependencyGrammar grammar,
      Knowledge knowledge,
      DependencyGrammar otherGrammar,
      ForestModel other) {
    prepare(knowledge);
    other.prepare(knowledge);
    return new FullRanker(
        (lattice, forest, adviser, first, second) -> {
          Scored own = score(context(grammar, lattice, forest, knowledge), adviser, first, second);
          Context advised =
              other.context(otherGrammar, lattice, otherGrammar.parse(lattice), knowledge);
          Scored theirs = other.score(advised, adviser, Ledger.OFF, Ledger.OFF);
          new Advice(advised, theirs.shortlist.refinement(), theirs.scores)
              .addTo(own.context, own.shortlist.refinement(), own.scores);
          second.note("advice of the hpsg model", own.scores);
          return own;
        },
        null);
  }

  /** A shortlist with the full model's scores by edge. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Scored(Context context, Shortlist shortlist, double[] scores) {}

  /** Scores a forest, with a ledger for the light model's pass and one for the full model's. */
  private interface Scorer {
    Scored score(
        Lattice lattice, Forest forest, @Nullable ArcAdviser adviser, Ledger first, Ledger second);
  }

  /** Ranks and explains by the same scores. */
  private final class FullRanker implements Ranker {
    private final Scorer scorer;
    private final @Nullable ArcAdviser adviser;

    FullRanker(Scorer scorer, @Nullable ArcAdviser adviser) {
      this.scorer = scorer;
      this.adviser = adviser;
    }

    @Override
    public Ranker advisedBy(ArcAdviser newAdviser) {
      return new FullRanker(scorer, newAdviser);
    }

    @Override
    public Ranking rank(Lattice lattice, Forest forest, int count) {
      return Ranking.of(
          forest, best(scorer.score(lattice, forest, adviser, Ledger.OFF, Ledger.OFF), count));
    }

    @Override
    public Odds odds(Grammar grammar, Lattice lattice, Forest forest, int count) {
      Ledger first = new Ledger();
      Ledger second = new Ledger();
      Scored scored = scorer.score(lattice, forest, adviser, first, second);
      FrameFeatures frames = new FrameFeatures(scored.context, scored.shortlist.refinement());
      Weights framing = joint;
      var full =
          new ForestOdds.Second(
              scored.shortlist,
              scored.scores,
              (a, b) ->
                  framing == null ? second.margins(a, b) : frames.margins(second, framing, a, b));
      var odds = new ForestOdds(scored.context.view(), scored.shortlist.lightScores(), first, full);
      if (level == Level.BUNSETSU && joint == null) {
        return odds.exact();
      }
      // A wider beam than parsing has would give other probabilities.
      int parses = Math.max(count, joint == null ? Odds.USUAL_PARSES : BEAM);
      return Odds.among(grammar, lattice, forest, best(scored, parses), odds::margins);
    }
  }

  private double[] lightScores(Context context, Ledger ledger) {
    return ledger.score(ForestFeatures.light(context, ForestFeatures.Use.of(ledger)), light);
  }

  Context context(
      DependencyGrammar grammar, Lattice lattice, Forest forest, @Nullable Knowledge knowledge) {
    return new Context(
        new DependencyForest(grammar, lattice, forest), clusters, lexical ? knowledge : null);
  }

  private Scored score(Context context, @Nullable ArcAdviser adviser, Ledger first, Ledger second) {
    AdvisedArcs advice = adviser == null ? null : new AdvisedArcs(adviser, context.view());
    double[] lightScores = lightScores(context, first);
    if (advice != null) {
      advice.mix(lightScores, context.view().arcs(), first);
    }
    Shortlist shortlist =
        new Shortlist(
            context.view(), lightScores, network == null ? Shortlist.FLOOR : Shortlist.HIGH_FLOOR);
    Refinement refinement = shortlist.refinement();
    if (!refinement.isAmbiguous()) {
      return new Scored(context, shortlist, new double[refinement.forest().edges()]);
    }
    double[] scores =
        second.score(ForestFeatures.full(context, shortlist, ForestFeatures.Use.of(second)), full);
    if (network != null) {
      NetworkScores.mix(network, context, refinement, scores, second);
    }
    if (advice != null) {
      advice.mix(scores, refinement.lift(context.view().arcs()), second);
    }
    return new Scored(context, shortlist, scores);
  }

  /** By edge of the whole forest, its probability among the shortlisted derivations. */
  double[] marginals(Context context) {
    Scored scored = score(context, null, Ledger.OFF, Ledger.OFF);
    return scored.shortlist.refinement().marginals(scored.scores);
  }

  private List<Derivation> best(Scored scored, int count) {
    Refinement refinement = scored.shortlist.refinement();
    List<Derivation> best =
        joint == null
            ? Ranking.derivations(refinement.forest(), scored.scores, count)
            : search(new FrameFeatures(scored.context, refinement), scored.scores, joint, count);
    return scored.shortlist.merge(best, count);
  }

  private void prepare(Knowledge knowledge) {
    if (lexical) {
      // Loading now overlaps with the lattice's loading; at the first sentence it would not.
      Lexical.load(knowledge);
    }
  }

  /** The beam's best derivations, with their probabilities within the beam. */
  private static List<Derivation> search(
      FrameFeatures features, double[] scores, Weights weights, int count) {
    List<Tree> beam = features.search(scores, weights, Math.max(BEAM, count));
    double[] shares = beam.stream().mapToDouble(Tree::score).toArray();
    LogMath.softmax(shares, 0, shares.length);
    return IntStream.range(0, Math.min(count, shares.length))
        .mapToObj(i -> new Derivation(beam.get(i), shares[i]))
        .toList();
  }

  /** Writes what {@link #read} reads. */
  public void write(Path file) {
    FILE.write(
        file,
        out -> {
          out.writeUTF(level.name());
          clusters.write(out);
          out.writeBoolean(lexical);
          light.write(out);
          full.write(out);
          out.writeBoolean(joint != null);
          if (joint != null) {
            joint.write(out);
          }
          out.writeBoolean(network != null);
          if (network != null) {
            network.write(out);
          }
        });
  }

  /** Reads what {@link #write} wrote. */
  public static ForestModel read(Location file) {
    return FILE.read(
        file,
        in ->
            new ForestModel(
                Level.valueOf(in.readUTF()),
                Clusters.read(in),
                in.readBoolean(),
                Weights.read(in),
                Weights.read(in),
                in.readBoolean() ? Weights.read(in) : null,
                in.readBoolean() ? ArcNetwork.read(in) : null));
  }
}
