package org.kakari.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.forest.dependency.DependencyGrammar;
import org.kakari.grammar.delphin.parse.DelphinGrammar;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.grammar.hpsg.HpsgGrammar;
import org.kakari.grammar.lfg.LfgGrammar;
import org.kakari.grammar.phrase.PhraseGrammar;
import org.kakari.grammar.treebank.TreebankGrammar;
import org.kakari.io.Location;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeModel;
import org.kakari.lattice.Pruning;
import org.kakari.project.ArgumentLayer;
import org.kakari.project.BasePhraseLayer;
import org.kakari.project.PhraseModel;
import org.kakari.project.Projector;
import org.kakari.project.SkippedWordLayer;
import org.kakari.project.cases.CaseAnalyzer;
import org.kakari.rank.ForestModel;
import org.kakari.rank.triplet.CandidateModel;

/** Resolves the names and paths of grammars and models. */
final class Registry {
  private static final String TREEBANK = "treebank";

  private final Settings settings;
  private final String grammar;

  Registry(Settings settings) {
    this.settings = settings;
    this.grammar = Objects.requireNonNullElse(settings.grammar(), ModelNames.HPSG);
  }

  String grammarName() {
    return grammar;
  }

  /** A file of the user's model directory if it has one by that name, or else the shipped one. */
  private Location locate(String name) {
    String model = settings.model();
    if (model != null && Files.isRegularFile(Path.of(model, name))) {
      return Location.of(Path.of(model, name));
    }
    return Location.shipped(name);
  }

  LatticeBuilder latticeBuilder() {
    Location lexicon = locate(LatticeModel.LEXICON);
    Location weights = locate(LatticeModel.WEIGHTS);
    LatticeModel model =
        Shared.get(
            LatticeModel.class,
            List.of(lexicon.name(), weights.name()),
            () -> LatticeModel.read(lexicon, weights));
    return new LatticeBuilder(
        model, settings.fast() ? Pruning.FAST : Pruning.DEFAULT, settings.userWords());
  }

  Grammar grammar() {
    // The treebank grammar prunes with its model, so the two load as one.
    String model = grammar.equals(TREEBANK) ? String.valueOf(settings.model()) : "";
    if (hasExtension(".tdl") || hasExtension(".lfg")) {
      return Shared.get(Grammar.class, List.of(grammar), this::loadGrammar);
    }
    return Shared.get(
        Grammar.class, List.of(grammar, model, String.valueOf(settings.fast())), this::loadGrammar);
  }

  private boolean hasExtension(String extension) {
    return grammar.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static HpsgGrammar hpsg(boolean fast) {
    return Shared.get(
        HpsgGrammar.class, List.of(String.valueOf(fast)), () -> new HpsgGrammar(fast));
  }

  private Grammar loadGrammar() {
    if (hasExtension(".tdl")) {
      return DelphinGrammar.load(Path.of(grammar));
    } else if (hasExtension(".lfg")) {
      return LfgGrammar.load(grammar);
    }
    if (TreebankGrammar.isIn(Path.of(grammar))) {
      return TreebankGrammar.read(Path.of(grammar));
    }
    return switch (grammar) {
      case TREEBANK ->
          settings.model() == null
              ? TreebankGrammar.shipped()
              : TreebankGrammar.read(Path.of(settings.model()));
      case ModelNames.HPSG -> hpsg(settings.fast());
      case ModelNames.PHRASE -> new PhraseGrammar(settings.fast());
      case LfgGrammar.JAPANESE -> LfgGrammar.load(grammar);
      default ->
          throw new KakariException(
              "unknown grammar "
                  + grammar
                  + ": expected hpsg, phrase, treebank, lfg, or the path of a .tdl or .lfg file");
    };
  }

  Ranker ranker(Grammar loaded) {
    List<String> names =
        List.of(grammar, String.valueOf(settings.fast()), String.valueOf(settings.model()));
    if (loaded instanceof LfgGrammar lfg) {
      return Shared.get(Ranker.class, names, () -> lfg.ranker(lfgModel()));
    } else if (loaded instanceof DelphinGrammar delphin) {
      return DelphinSelector.load(delphin, settings.model());
    } else if (loaded instanceof TreebankGrammar treebank) {
      return treebank.ranker();
    }
    return forestRanker((DependencyGrammar) loaded);
  }

  /** The model file; for a model directory, its LFG model or else null for the grammar's own. */
  private @Nullable String lfgModel() {
    String model = settings.model();
    if (model == null || !Files.isDirectory(Path.of(model))) {
      return model;
    }
    Location file = locate("lfg/selection.bin");
    if (file.shipped() && locate(LatticeModel.WEIGHTS).shipped()) {
      throw new KakariException(model + ": holds neither lfg/selection.bin nor a lattice model");
    }
    return file.shipped() ? null : file.name();
  }

  private Ranker forestRanker(DependencyGrammar loaded) {
    Location file =
        grammar.equals(ModelNames.PHRASE)
            ? modelFile(
                "joint",
                Map.of(
                    "joint",
                    ModelNames.JOINT,
                    "unaided",
                    ModelNames.JOINT,
                    "plain",
                    ModelNames.PLAIN))
            : modelFile(
                "forest",
                Map.of(
                    "forest",
                    ModelNames.FOREST,
                    "triplet",
                    "hpsg/triplet.bin",
                    "pair",
                    "hpsg/pair.bin"));
    if (CandidateModel.isIn(file)) {
      return Shared.get(CandidateModel.class, List.of(file.name()), () -> CandidateModel.read(file))
          .ranker(loaded);
    }
    ForestModel model = forestModel(file);
    if (!model.suits(loaded)) {
      throw new KakariException(file + ": was not trained for the grammar " + grammar);
    } else if (settings.fast()) {
      return model.fastRanker(loaded);
    }
    Location adviser = adviser();
    return adviser == null
        ? model.ranker(loaded, knowledge())
        : model.advisedRanker(loaded, knowledge(), hpsg(false), forestModel(adviser));
  }

  private static ForestModel forestModel(Location file) {
    return Shared.get(ForestModel.class, List.of(file.name()), () -> ForestModel.read(file));
  }

  /** The HPSG model that advises {@code joint}, or the one beside it in a model directory. */
  private @Nullable Location adviser() {
    Location file = locate(ModelNames.FOREST);
    boolean joint = settings.model() == null || settings.model().equals("joint");
    return grammar.equals(ModelNames.PHRASE) && (joint || !file.shipped()) ? file : null;
  }

  /** A shipped model by its name, a model file, or the usual file of a model directory. */
  private Location modelFile(String usual, Map<String, String> shipped) {
    String model = Objects.requireNonNullElse(settings.model(), usual);
    if (shipped.containsKey(model)) {
      return Location.shipped(shipped.get(model));
    } else if (!Files.exists(Path.of(model))) {
      throw new KakariException(
          model + ": no such file, and no model of that name for the grammar " + grammar);
    }
    return Location.of(
        Files.isDirectory(Path.of(model)) ? Path.of(model, shipped.get(usual)) : Path.of(model));
  }

  private Knowledge knowledge() {
    String model = settings.model();
    if (model == null || !Files.isDirectory(Path.of(model, ModelNames.KNOWLEDGE))) {
      return Knowledge.shipped();
    }
    Path directory = Path.of(model, ModelNames.KNOWLEDGE);
    return Shared.get(
        Knowledge.class, List.of(directory.toString()), () -> Knowledge.in(directory));
  }

  Projector projector() {
    Location phrases = locate(PhraseModel.NAME);
    return Shared.get(
        Projector.class,
        List.of(phrases.name()),
        () ->
            new Projector(
                List.of(
                    new BasePhraseLayer(PhraseModel.read(phrases)),
                    new ArgumentLayer(CaseAnalyzer.shipped()),
                    new SkippedWordLayer())));
  }
}
