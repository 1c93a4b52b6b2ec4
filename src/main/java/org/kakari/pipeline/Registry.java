package org.kakari.pipeline;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.encoder.EncoderAdvice;
import org.kakari.encoder.Mixture;
import org.kakari.forest.Grammar;
import org.kakari.forest.Ranker;
import org.kakari.grammar.GrammarPath;
import org.kakari.grammar.GrammarProvider;
import org.kakari.grammar.ModelNames;
import org.kakari.grammar.delphin.DelphinProvider;
import org.kakari.grammar.hpsg.HpsgProvider;
import org.kakari.grammar.lfg.LfgProvider;
import org.kakari.grammar.phrase.PhraseProvider;
import org.kakari.grammar.treebank.TreebankProvider;
import org.kakari.io.Lazy;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.Shared;
import org.kakari.lattice.LatticeBuilder;
import org.kakari.lattice.LatticeModel;
import org.kakari.lattice.Pruning;
import org.kakari.project.ArgumentLayer;
import org.kakari.project.BasePhraseLayer;
import org.kakari.project.DocumentLayer;
import org.kakari.project.Layer;
import org.kakari.project.PhraseModel;
import org.kakari.project.Projector;
import org.kakari.project.SkippedWordLayer;
import org.kakari.project.cases.CaseAnalyzer;
import org.kakari.project.entities.EntityLayer;
import org.kakari.project.entities.EntityModel;
import org.kakari.project.omitted.FillerAdvice;
import org.kakari.project.omitted.FillerModel;
import org.kakari.project.omitted.OmittedLayer;
import org.kakari.project.reading.ReadingLayer;

/** Finds the provider of the grammar that the settings name, and the bundle of their models. */
final class Registry {
  private static final List<GrammarProvider> PROVIDERS =
      List.of(
          new HpsgProvider(),
          new PhraseProvider(),
          new TreebankProvider(),
          new LfgProvider(),
          new DelphinProvider());

  /** A provider, and the path that it accepted or null for its shipped grammar. */
  private record Choice(GrammarProvider provider, @Nullable GrammarPath path) {}

  private final Settings settings;
  private final String grammar;
  private final Lazy<Choice> choice = new Lazy<>(this::choose);
  private final Lazy<ModelBundle> bundle = new Lazy<>(this::resolveModel);
  private final Lazy<GrammarProvider.Loaded> loaded = new Lazy<>(this::load);

  private final Lazy<EncoderAdvice> advice;

  /** Takes the encoder's advice from the bundle, unless it is given. */
  Registry(Settings settings, @Nullable EncoderAdvice given) {
    this.advice = new Lazy<>(() -> given != null ? given : EncoderAdvice.from(bundle()));
    this.settings = settings;
    this.grammar = Objects.requireNonNullElse(settings.grammar(), ModelNames.HPSG);
  }

  String grammarName() {
    return grammar;
  }

  /** The model files of every stage. */
  ModelBundle bundle() {
    return bundle.get();
  }

  /** The encoder's advice, if the settings ask for it. */
  @Nullable EncoderAdvice advice() {
    return settings.effort() == Effort.ACCURATE ? advice.get() : null;
  }

  LatticeBuilder latticeBuilder() {
    LatticeModel model = LatticeModel.from(bundle());
    return switch (settings.effort()) {
      case FAST -> new LatticeBuilder(model, Pruning.FAST, settings.userWords());
      case DEFAULT -> new LatticeBuilder(model, Pruning.DEFAULT, settings.userWords());
      case ACCURATE ->
          new LatticeBuilder(model, Pruning.ACCURATE, settings.userWords(), advice.get());
    };
  }

  Grammar grammar() {
    return loaded.get().grammar();
  }

  Ranker ranker() {
    Ranker own = loaded.get().ranker().get();
    if (settings.effort() != Effort.ACCURATE) {
      return own;
    }
    Mixture.Weight weight = choice.get().provider().ownWeight();
    Ranker advised = weight == null ? null : own.advisedBy(advice.get().arcs(weight));
    if (advised == null) {
      throw new KakariException(
          "the accurate setting does not work with the grammar "
              + grammar
              + (settings.model() == null ? "" : " and the model " + settings.model()));
    }
    return advised;
  }

  Projector projector() {
    Location phrases = bundle().locate(PhraseModel.NAME);
    ReadingLayer readings = ReadingLayer.from(bundle());
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new BasePhraseLayer(
                    Shared.read(PhraseModel.class, phrases, PhraseModel::read), advice()),
                readings,
                new ArgumentLayer(CaseAnalyzer.from(bundle()), advice(), settings.omitted()),
                new SkippedWordLayer(),
                readings.forSkippedWords()));
    if (settings.entities()) {
      layers.add(entityLayer());
    }
    return new Projector(layers);
  }

  private Layer entityLayer() {
    Location file = bundle().locate(EntityModel.NAME);
    boolean ownWords = settings.grammar() != null && grammar().hasOwnWords();
    return new EntityLayer(
        Shared.read(EntityModel.class, file, EntityModel::read),
        advice(),
        ownWords ? latticeBuilder() : null);
  }

  List<DocumentLayer> documentLayers(Supplier<LatticeBuilder> lattices) {
    if (!settings.omitted()) {
      return List.of();
    }
    if (settings.grammar() != null && grammar().hasOwnWords()) {
      throw new KakariException(
          "omitted arguments need JUMAN's words, but the grammar " + grammar + " has its own");
    }
    EncoderAdvice encoder = advice();
    return List.of(
        new OmittedLayer(
            FillerModel.from(bundle()),
            encoder == null
                ? null
                : new FillerAdvice(encoder, text -> lattices.get().build(text))));
  }

  /** A name wins over a file of that name, which {@code ./} before it selects. */
  private Choice choose() {
    for (GrammarProvider provider : PROVIDERS) {
      if (grammar.equals(provider.name())) {
        return new Choice(provider, null);
      }
    }
    GrammarPath path = new GrammarPath(pathOf(grammar));
    for (GrammarProvider provider : PROVIDERS) {
      if (provider.accepts(path)) {
        return new Choice(provider, path);
      }
    }
    throw new KakariException(
        "unknown grammar %s: expected %s, or the path of one of these: %s"
            .formatted(
                grammar,
                listed(GrammarProvider::name, ", "),
                listed(GrammarProvider::acceptedPaths, "; ")));
  }

  private static String listed(Function<GrammarProvider, @Nullable String> part, String between) {
    return PROVIDERS.stream()
        .map(part)
        .filter(text -> text != null && !text.isEmpty())
        .collect(Collectors.joining(between));
  }

  /**
   * Under UIMA, a stage may be given a model that only another stage reads. So the name of another
   * grammar's model, and a missing {@code .bin} file, are refused only where they are needed.
   */
  private ModelBundle resolveModel() {
    String model = settings.model();
    if (model == null) {
      return ModelBundle.shipped();
    } else if (choice.get().provider().modelNames().contains(model)) {
      return ModelBundle.named(model);
    } else if (Files.exists(pathOf(model)) || model.endsWith(".bin")) {
      return ModelBundle.at(pathOf(model));
    } else if (PROVIDERS.stream().anyMatch(other -> other.modelNames().contains(model))) {
      return ModelBundle.named(model);
    }
    throw unknownModel();
  }

  private GrammarProvider.Loaded load() {
    GrammarProvider provider = choice.get().provider();
    String name = bundle().name();
    if (name != null && !provider.modelNames().contains(name)) {
      throw unknownModel();
    }
    return provider.load(choice.get().path(), bundle(), settings.effort() == Effort.FAST);
  }

  private KakariException unknownModel() {
    return new KakariException(
        settings.model() + ": no such file, and no model of that name for the grammar " + grammar);
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new KakariException(name + ": not a file name: " + e.getReason(), e);
    }
  }
}
