package org.kakari.grammar;

import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.encoder.Mixture;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.io.ModelBundle;
import org.kakari.lattice.LatticeModel;

/**
 * One kind of grammar: what {@code --grammar} and {@code --model} may say of it, and its loading.
 */
public interface GrammarProvider {
  /**
   * A grammar, and the way to its ranker.
   *
   * @param ranker loads the ranker, which a stage that only parses never asks for
   */
  record Loaded(Grammar grammar, Supplier<Ranker> ranker) {}

  /** The name of its shipped grammar, if it has one. */
  @Nullable String name();

  /** Whether a file or directory holds a grammar of this kind. No two providers accept the same. */
  boolean accepts(GrammarPath path);

  /** What it {@link #accepts}, in words for an error message; empty if nothing. */
  String acceptedPaths();

  /** The names of its shipped models. */
  Set<String> modelNames();

  /**
   * The weight of its ranker's scores beside the encoder's, or null if it cannot use the encoder.
   */
  default Mixture.@Nullable Weight ownWeight() {
    return null;
  }

  /**
   * Loads a grammar. A model that is missing, damaged or made for another kind of grammar is
   * refused by name, here or when the ranker is asked for.
   *
   * @param path a path that it accepts, or null for its shipped grammar
   * @param models the files to load; a name in it is one of {@link #modelNames}
   * @param fast whether to trade some accuracy for speed
   */
  Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast);

  /** Refuses a model directory that lacks a grammar's model, unless it serves the other stages. */
  static void requireSharedModels(ModelBundle models, String lacking) {
    if (models.directory() != null
        && !models.overrides(LatticeModel.WEIGHTS)
        && !models.overrides("projector.bin")
        && !models.overrides("cases.bin")) {
      throw new KakariException(
          "%s: holds neither %s nor a model for another stage"
              .formatted(models.directory(), lacking));
    }
  }
}
