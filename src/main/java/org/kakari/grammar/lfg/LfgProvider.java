package org.kakari.grammar.lfg;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Ranker;
import org.kakari.forest.Ranking;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.lfg.select.LfgSelector;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;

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
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    Location main = path == null ? LfgGrammar.japanese(models) : Location.of(path.file());
    LfgGrammar grammar =
        DeepStack.call(main, () -> Shared.read(LfgGrammar.class, main, LfgGrammar::new));
    return new Loaded(
        grammar,
        () -> {
          Ranker ranker = ranker(grammar, model(models, path == null), models);
          return (lattice, forest, count) ->
              DeepStack.call(main, () -> ranker.rank(lattice, forest, count));
        });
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
