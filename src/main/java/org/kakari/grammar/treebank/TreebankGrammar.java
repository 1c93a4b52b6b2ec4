package org.kakari.grammar.treebank;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Avm;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Status;
import org.kakari.forest.Chart;
import org.kakari.forest.Derivations;
import org.kakari.forest.Forest;
import org.kakari.forest.ForestBuilder;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.forest.Reading;
import org.kakari.forest.Tokens;
import org.kakari.forest.Tree;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.ModelFile;
import org.kakari.lattice.Lattice;
import org.kakari.learn.Example;
import org.kakari.learn.Weights;
import org.kakari.unify.tdl.TdlSource;

/**
 * The HPSG of Yoshida (2005) with its model: fixed schemata, and a lexicon and weights from a
 * treebank. Shared between threads.
 *
 * <p>It parses the bunsetsu of the lattice's best path. The model belongs to the grammar because
 * the chart's beam needs it.
 */
public final class TreebankGrammar implements Grammar {
  private static final ModelFile FILE = new ModelFile("treebank model", 1);

  private final Signs signs;
  private final @Nullable Weights weights;

  private TreebankGrammar(Signs signs, @Nullable Weights weights) {
    this.signs = signs;
    this.weights = weights;
  }

  /** The grammar in a bundle's {@code treebank} directory. */
  public static TreebankGrammar from(ModelBundle models) {
    return read(
        GrammarFiles.in(models, GrammarFiles.TOP), GrammarFiles.in(models, GrammarFiles.WEIGHTS));
  }

  /** The grammar and model in a directory. */
  public static TreebankGrammar read(Path directory) {
    Location weights = Location.of(directory.resolve(GrammarFiles.WEIGHTS));
    if (!weights.exists()) {
      throw GrammarFiles.notIn(directory);
    }
    return read(weights.sibling(GrammarFiles.TOP), weights);
  }

  static TreebankGrammar read(Location top, Location weights) {
    Weights model = FILE.read(weights, Weights::read);
    return new TreebankGrammar(new Signs(TdlSource.at(top)), model);
  }

  /** The grammar in a directory with no model, so that it keeps every derivation. */
  public static TreebankGrammar untrained(Path directory) {
    return new TreebankGrammar(
        new Signs(TdlSource.file(directory.resolve(GrammarFiles.TOP))), null);
  }

  /** Writes the weights of the grammar in a directory. */
  public static void writeModel(Path directory, Weights trained) {
    FILE.write(directory.resolve(GrammarFiles.WEIGHTS), trained::write);
  }

  /** The training example of a sentence's forest. */
  public static Example example(Conversion.Converted sentence, Forest forest) {
    SignForest view = new SignForest(sentence.lattice(), forest);
    return view.features().example(view.closest(sentence.attachments()));
  }

  /** How a derivation attaches each bunsetsu but the last. */
  public static List<Attachment> attachments(Lattice lattice, Forest forest, Tree derivation) {
    return new SignForest(lattice, forest).attachments(derivation);
  }

  /** The feature-forest model. */
  public Ranker ranker() {
    return new SignRanker(Objects.requireNonNull(weights, "the grammar is untrained"), null);
  }

  @Override
  public Forest parse(Lattice lattice) {
    List<TypedBunsetsu> units = TypedBunsetsu.of(lattice);
    // The beam can drop the saturated phrases that every analysis needs.
    Forest forest = parse(lattice, units, weights, false);
    if (forest.nodes() == 0 && weights != null) {
      forest = parse(lattice, units, null, false);
    }
    return forest.nodes() > 0 ? forest : parse(lattice, units, null, true);
  }

  /** The full parses, if there are any; or with {@code partial}, some analysis in any case. */
  private Forest parse(
      Lattice lattice, List<TypedBunsetsu> units, @Nullable Weights model, boolean partial) {
    ForestBuilder builder = new ForestBuilder();
    Chart chart = new Chart(signs, Tokens.chain(units.size()), builder);
    SentenceBeam beam = null;
    if (model != null) {
      beam = new SentenceBeam(new SignFeatures(lattice, units), model, builder);
      chart.setBeam(beam);
    }
    ChunkParser chunks = new ChunkParser(signs, builder, beam);
    for (int i = 0; i < units.size(); i++) {
      for (Map.Entry<Integer, Integer> phrase : chunks.phrases(units.get(i), partial).entrySet()) {
        chart.add(i, i, phrase.getKey(), phrase.getValue());
      }
    }
    boolean finished = chart.fill(DependencyGrammar.EDGE_LIMIT);
    IntList roots = chart.roots();
    if (!partial) {
      return builder.build(roots, finished ? Status.FULL : Status.FALLBACK, signs.symbols);
    }
    return builder.build(
        roots.isEmpty() ? chart.fragments(signs::isRoot) : roots,
        finished ? Status.FRAGMENT : Status.FALLBACK,
        signs.symbols);
  }

  @Override
  public Reading read(Lattice lattice, Forest forest, Tree derivation, boolean deep) {
    DeepStructure structure = null;
    if (deep) {
      Map<String, Avm> sign = Map.of("sign", signs.rebuild(forest, derivation).toAvm());
      structure = Derivations.describe(lattice, forest, derivation, sign);
    }
    return new SignForest(lattice, forest).read(signs, derivation, structure);
  }
}
