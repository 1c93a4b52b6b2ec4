package org.kakari.grammar.lfg;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.encoder.Mixture;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.lfg.select.LfgSelector;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;

/** Provides {@code lfg}, and any grammar in XLE's notation. */
public final class LfgProvider implements GrammarProvider {
  private static final String MODEL = "lfg/selection.bin";

  @Override
  public String name() {
    return LfgGrammar.JAPANESE;
  }

  @Override
  public boolean accepts(GrammarPath path) {
    return path.hasExtension(".lfg");
  }

  @Override
  public String acceptedPaths() {
    return "a .lfg file";
  }

  @Override
  public Set<String> modelNames() {
    return Set.of();
  }

  @Override
  public Mixture.Weight ownWeight() {
    return Mixture.Weight.OWN_LFG;
  }

  @Override
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    Location main = path == null ? LfgGrammar.japanese(models) : Location.of(path.file());
    LfgGrammar grammar =
        DeepStack.call(main, () -> Shared.read(LfgGrammar.class, main, LfgGrammar::new));
    return new Loaded(
        grammar, () -> new OnDeepStack(main, ranker(grammar, model(models, path == null), models)));
  }

  /** Ranks on a stack that is deep enough for any tree. */
  private record OnDeepStack(Location grammar, Ranker ranker) implements Ranker {
    @Override
    public Ranking rank(Lattice lattice, Forest forest, int count) {
      return DeepStack.call(grammar, () -> ranker.rank(lattice, forest, count));
    }

    @Override
    public @Nullable Ranker advisedBy(ArcAdviser adviser) {
      Ranker advised = ranker.advisedBy(adviser);
      return advised == null ? null : new OnDeepStack(grammar, advised);
    }
  }

  /** Only the shipped grammar has a trained model where the user names none. */
  private static @Nullable Location model(ModelBundle models, boolean shipped) {
    if (models.file() != null) {
      return models.file();
    } else if (models.overrides(MODEL)) {
      return models.require(MODEL);
    }
    GrammarProvider.requireSharedModels(models, MODEL);
    return shipped ? models.locate(MODEL) : null;
  }

  private static Ranker ranker(LfgGrammar grammar, @Nullable Location model, ModelBundle models) {
    if (grammar.hasOwnWords()) {
      if (model != null) {
        throw new KakariException("a model needs an LFG grammar with LATTICE JUMAN: " + model);
      }
      return (lattice, forest, count) -> Ranking.best(forest, new double[forest.edges()], count);
    }
    Knowledge knowledge = Knowledge.from(models.supplierOf(MODEL));
    return model == null
        ? LfgSelector.untrained(grammar.network(), knowledge)
        : LfgSelector.read(grammar.network(), knowledge, model);
  }
}
