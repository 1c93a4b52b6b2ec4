package org.kakari.grammar.hpsg;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.encoder.Mixture;
import org.kakari.forest.Ranker;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.ModelNames;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.knowledge.Knowledge;
import org.kakari.rank.ForestModel;
import org.kakari.rank.triplet.CandidateModel;

/** Provides {@code hpsg} and edited copies of it, with a forest model or a candidate model. */
public final class HpsgProvider implements GrammarProvider {
  private static final Map<String, String> MODELS =
      Map.of("forest", ModelNames.FOREST, "triplet", "hpsg/triplet.bin", "pair", "hpsg/pair.bin");

  @Override
  public String name() {
    return ModelNames.HPSG;
  }

  @Override
  public boolean accepts(GrammarPath path) {
    return path.declares("inflection") && !path.declares("default-entry");
  }

  @Override
  public String acceptedPaths() {
    return "a copy of models/hpsg/grammar.tdl, which has `:status inflection`";
  }

  @Override
  public Set<String> modelNames() {
    return MODELS.keySet();
  }

  @Override
  public Mixture.Weight ownWeight() {
    return Mixture.Weight.OWN_HPSG;
  }

  @Override
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    Location top = path == null ? HpsgGrammar.top(models) : Location.of(path.file());
    HpsgGrammar grammar = HpsgGrammar.shared(top, fast);
    return new Loaded(grammar, () -> ranker(grammar, models, fast));
  }

  private static Ranker ranker(HpsgGrammar grammar, ModelBundle models, boolean fast) {
    Location file = models.model(ModelNames.FOREST, MODELS);
    if (CandidateModel.isIn(file)) {
      return Shared.read(CandidateModel.class, file, CandidateModel::read)
          .ranker(grammar, grammar.marks());
    }
    ForestModel model = ForestModel.shared(file, grammar, ModelNames.HPSG);
    return fast ? model.fastRanker(grammar) : model.ranker(grammar, Knowledge.from(models));
  }
}
