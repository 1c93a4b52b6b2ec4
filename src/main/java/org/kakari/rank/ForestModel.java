package org.kakari.rank;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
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
    return (lattice, forest, count) -> {
      Context context = new Context(new DependencyForest(grammar, lattice, forest), clusters, null);
      return Ranking.best(forest, lightScores(context), count);
    };
  }

  /** Ranks a grammar's forests, with the knowledge if it was trained with some. */
  public Ranker ranker(DependencyGrammar grammar, Knowledge knowledge) {
    prepare(knowledge);
    return (lattice, forest, count) -> rank(score(grammar, knowledge, lattice, forest), count);
  }

  /** Ranks as {@link #ranker} does, and also weighs what a bunsetsu grammar's model says. */
  public Ranker advisedRanker(
      DependencyGrammar grammar,
      Knowledge knowledge,
      DependencyGrammar otherGrammar,
      ForestModel other) {
    prepare(knowledge);
    other.prepare(knowledge);
    return (lattice, forest, count) -> {
      Scored own = score(grammar, knowledge, lattice, forest);
      Scored theirs = other.score(otherGrammar, knowledge, lattice, otherGrammar.parse(lattice));
      new Advice(theirs.context, theirs.shortlist.refinement(), theirs.scores)
          .addTo(own.context, own.shortlist.refinement(), own.scores);
      return rank(own, count);
    };
  }

  /** A shortlist with the full model's scores by edge. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Scored(Context context, Shortlist shortlist, double[] scores) {}

  private Scored score(
      DependencyGrammar grammar, Knowledge knowledge, Lattice lattice, Forest forest) {
    return score(context(grammar, lattice, forest, knowledge));
  }

  private double[] lightScores(Context context) {
    return ForestFeatures.light(context, ForestFeatures.Use.PARSING).scores(light);
  }

  Context context(DependencyGrammar grammar, Lattice lattice, Forest forest, Knowledge knowledge) {
    return new Context(
        new DependencyForest(grammar, lattice, forest), clusters, lexical ? knowledge : null);
  }

  private Scored score(Context context) {
    Shortlist shortlist =
        new Shortlist(
            context.view(),
            lightScores(context),
            network == null ? Shortlist.FLOOR : Shortlist.HIGH_FLOOR);
    Refinement refinement = shortlist.refinement();
    if (!refinement.isAmbiguous()) {
      return new Scored(context, shortlist, new double[refinement.forest().edges()]);
    }
    double[] scores =
        ForestFeatures.full(context, shortlist, ForestFeatures.Use.PARSING).scores(full);
    if (network != null) {
      NetworkScores.mix(network, context, refinement, scores);
    }
    return new Scored(context, shortlist, scores);
  }

  /** By edge of the whole forest, its probability among the shortlisted derivations. */
  double[] marginals(Context context) {
    Scored scored = score(context);
    return scored.shortlist.refinement().marginals(scored.scores);
  }

  private Ranking rank(Scored scored, int count) {
    Refinement refinement = scored.shortlist.refinement();
    List<Derivation> best =
        joint == null
            ? Ranking.derivations(refinement.forest(), scored.scores, count)
            : search(new FrameFeatures(scored.context, refinement), scored.scores, joint, count);
    return Ranking.of(scored.context.view().forest(), scored.shortlist.merge(best, count));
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
