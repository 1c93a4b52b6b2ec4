package org.kakari.grammar.treebank;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.encoder.Mixture;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;

/** Provides {@code treebank}, and the grammars that {@code kakari train treebank} writes. */
public final class TreebankProvider implements GrammarProvider {

  @Override
  public String name() {
    return "treebank";
  }

  @Override
  public boolean accepts(GrammarPath path) {
    return path.declares("default-entry");
  }

  @Override
  public String acceptedPaths() {
    return "what `kakari train treebank` wrote";
  }

  @Override
  public Set<String> modelNames() {
    return Set.of();
  }

  @Override
  public Mixture.Weight ownWeight() {
    return Mixture.Weight.OWN_TREEBANK;
  }

  @Override
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    Location top = path == null ? top(models) : Location.of(path.file());
    Location weights = weights(top, models);
    // The chart prunes with the model, so the two load as one.
    TreebankGrammar grammar =
        Shared.get(
            TreebankGrammar.class, List.of(top, weights), () -> TreebankGrammar.read(top, weights));
    return new Loaded(grammar, grammar::ranker);
  }

  /** Under the name {@code treebank}, a model directory supplies the extracted lexicon too. */
  private static Location top(ModelBundle models) {
    if (models.overrides(GrammarFiles.WEIGHTS)) {
      return models.require(GrammarFiles.TOP);
    } else if (models.directory() != null && !models.overrides(GrammarFiles.SHIPPED)) {
      throw GrammarFiles.notIn(models.directory());
    }
    return models.require(GrammarFiles.SHIPPED + GrammarFiles.TOP);
  }

  private static Location weights(Location top, ModelBundle models) {
    if (models.file() != null) {
      return models.file();
    } else if (models.overrides(GrammarFiles.WEIGHTS)) {
      return models.require(GrammarFiles.WEIGHTS);
    } else if (!models.overrides(GrammarFiles.SHIPPED)) {
      GrammarProvider.requireSharedModels(models, GrammarFiles.WEIGHTS);
    }
    return top.sibling(GrammarFiles.WEIGHTS);
  }
}
