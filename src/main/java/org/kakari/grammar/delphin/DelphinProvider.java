package org.kakari.grammar.delphin;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.grammar.delphin.select.SelectionModel;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;

/** Provides DELPH-IN grammars, by the configuration that ACE reads. */
public final class DelphinProvider implements GrammarProvider {
  private static final String JACY = "jacy";
  private static final String JACY_FILE = "jacy.bin";
  private static final String NO_MODEL = "none";

  @Override
  public @Nullable String name() {
    return null;
  }

  @Override
  public boolean accepts(GrammarPath path) {
    return path.isAceConfig();
  }

  @Override
  public String acceptedPaths() {
    return "a DELPH-IN config.tdl, which sets grammar-top";
  }

  @Override
  public Set<String> modelNames() {
    return Set.of(JACY, NO_MODEL);
  }

  @Override
  public Loaded load(@Nullable GrammarPath path, ModelBundle models, boolean fast) {
    Path config = Objects.requireNonNull(path).file();
    DelphinGrammar grammar =
        Shared.read(DelphinGrammar.class, Location.of(config), file -> DelphinGrammar.load(config));
    return new Loaded(grammar, () -> selector(grammar, models));
  }

  /** Where the user names no model, Jacy gets {@code jacy} and any other grammar {@code none}. */
  public static DelphinSelector selector(DelphinGrammar grammar, ModelBundle models) {
    boolean unnamed = models.equals(models.defaults());
    if (unnamed ? !grammar.version().contains("\"Jacy") : NO_MODEL.equals(models.name())) {
      return new DelphinSelector(grammar, null);
    }
    Location file = models.model(JACY_FILE, Map.of(JACY, JACY_FILE));
    return new DelphinSelector(
        grammar, Shared.read(SelectionModel.class, file, SelectionModel::read));
  }
}
