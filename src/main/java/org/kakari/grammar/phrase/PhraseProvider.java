package org.kakari.grammar.phrase;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.encoder.Mixture;
import org.kakari.forest.Ranker;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.ModelNames;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.rank.ForestModel;

/** Provides {@code phrase}, whose rules are written in Java, with its forest models. */
public final class PhraseProvider implements GrammarProvider {
  private static final String UNAIDED = "unaided";
  private static final Map<String, String> MODELS =
      Map.of("joint", ModelNames.JOINT, UNAIDED, ModelNames.JOINT, "plain", ModelNames.PLAIN);

  @Override
  public String name() {
    return ModelNames.PHRASE;
  }

  @Override
  public boolean accepts(GrammarPath path) {
    return false;
  }

  @Override
  public String acceptedPaths() {
    return "";
  }

  @Override
  public Set<String> modelNames() {
    return MODELS.keySet();
  }

  @Override
  public Mixture.Weight ownWeight() {
    return Mixture.Weight.OWN_PHRASE;
  }

  @Override
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    PhraseGrammar grammar = new PhraseGrammar(fast);
    return new Loaded(grammar, () -> ranker(grammar, models, fast));
  }

  private static Ranker ranker(PhraseGrammar grammar, ModelBundle models, boolean fast) {
    ForestModel model =
        ForestModel.shared(models.model(ModelNames.JOINT, MODELS), grammar, ModelNames.PHRASE);
    if (fast) {
      return model.fastRanker(grammar);
    } else if (!isAdvised(model, models)) {
      return model.ranker(grammar, Knowledge.from(models));
    }
    HpsgGrammar hpsg = HpsgGrammar.shared(HpsgGrammar.top(models), false);
    ForestModel adviser =
        ForestModel.shared(models.require(ModelNames.FOREST), hpsg, ModelNames.HPSG);
    return model.advisedRanker(grammar, Knowledge.from(models), hpsg, adviser);
  }

  /**
   * The HPSG's model advises a joint model, whether that is named or given as a file. In a model
   * directory, only the HPSG model that was trained with it does.
   */
  private static boolean isAdvised(ForestModel model, ModelBundle models) {
    return models.directory() == null
        ? model.usesKnowledge() && !UNAIDED.equals(models.name())
        : models.overrides(ModelNames.FOREST);
  }
}
