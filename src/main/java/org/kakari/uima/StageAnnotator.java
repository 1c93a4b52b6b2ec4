package org.kakari.uima;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.type.StageResult;
import org.kakari.uima.internal.SentenceFinder;
import org.kakari.uima.internal.Snapshot;

/**
 * What the four engines share. Each takes the grammar, model and speed that the engine before it
 * recorded in the CAS, unless it is given its own.
 */
public abstract class StageAnnotator extends JCasAnnotator_ImplBase {
  /** Use this language instead of the document's. Only ja has models. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A shipped grammar's name, or the path of a config.tdl or .lfg file. */
  public static final String PARAM_GRAMMAR = "grammar";

  @ConfigurationParameter(name = PARAM_GRAMMAR, mandatory = false)
  private @Nullable String grammar;

  /** The name of one of the grammar's shipped models. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  /** A model that kakari train wrote: a path, or a file: or classpath: location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Whether to trade some accuracy for speed. */
  public static final String PARAM_FAST = "fast";

  @ConfigurationParameter(name = PARAM_FAST, mandatory = false)
  private @Nullable Boolean fast;

  /** Whether to run the encoder, which is much slower and needs further dependencies. */
  public static final String PARAM_ACCURATE = "accurate";

  @ConfigurationParameter(name = PARAM_ACCURATE, mandatory = false)
  private @Nullable Boolean accurate;

  private static final Pattern JAPANESE = Pattern.compile("(?i)(ja|jpn)([-_].*)?|x-unspecified|");

  private final Map<PassedSettings, Pipeline> pipelines = new HashMap<>();

  StageAnnotator() {}

  /** Annotates a Japanese document. */
  abstract void annotate(JCas cas) throws AnalysisEngineProcessException;

  /** The chosen settings, with those that only this stage has. */
  Settings settings(@Nullable String chosenGrammar, @Nullable String model, Effort effort) {
    return new Settings(chosenGrammar, model, effort, 1, false, List.of());
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    pipelines.clear();
  }

  @Override
  public final void process(JCas cas) throws AnalysisEngineProcessException {
    String tag = language != null ? language : cas.getDocumentLanguage();
    if (tag != null && !JAPANESE.matcher(tag).matches()) {
      throw new KakariException(
          "there are models for the language ja, but not for "
              + tag
              + "; the parameter language overrides the document's");
    }
    annotate(cas);
  }

  /** The inherited settings, overridden by this engine's own. */
  final PassedSettings choose(PassedSettings inherited) {
    boolean sameGrammar =
        grammar == null || inherited.grammar() == null || grammar.equals(inherited.grammar());
    String model = sameGrammar ? inherited.model() : null;
    if (modelLocation != null) {
      model = modelLocation;
    } else if (variant != null) {
      model = variant.equals("default") ? null : variant;
    }
    return new PassedSettings(
        grammar != null ? grammar : inherited.grammar(), model, effort(inherited.effort()));
  }

  private Effort effort(Effort inherited) {
    Effort own = Effort.of(Boolean.TRUE.equals(fast), Boolean.TRUE.equals(accurate));
    boolean turnedOff = (inherited == Effort.FAST ? fast : accurate) != null;
    return own != Effort.DEFAULT || turnedOff ? own : inherited;
  }

  /**
   * As {@link #choose}, for the stages that can only go on with the grammar that made the forest.
   */
  final PassedSettings follow(StageResult previous) {
    if (grammar != null
        && previous.getGrammar() != null
        && !grammar.equals(previous.getGrammar())
        && !isPath(grammar)) {
      throw new KakariException(
          "%s is set to the grammar %s, but the forest was made by %s"
              .formatted(getClass().getSimpleName(), grammar, previous.getGrammar()));
    }
    return choose(PassedSettings.of(previous));
  }

  /** A grammar's files may lie elsewhere on the machine that resumes. */
  private static boolean isPath(String name) {
    return new File(name).isFile();
  }

  final Pipeline pipeline(PassedSettings choice) {
    return pipelines.computeIfAbsent(
        choice,
        key -> {
          String model = key.model();
          return new Pipeline(
              settings(
                  key.grammar(),
                  model == null ? null : ModelProvider.resolve(model),
                  key.effort()));
        });
  }

  /** The results of the stage before, which a document with any text must have. */
  final <T extends StageResult> Snapshot<T> require(
      JCas cas, Class<T> type, Class<? extends StageAnnotator> maker) {
    Snapshot<T> results = Snapshot.of(cas, type);
    if (results.all().isEmpty() && SentenceFinder.exist(cas)) {
      throw new KakariException(
          "%s found no %s: run %s first"
              .formatted(getClass().getSimpleName(), type.getSimpleName(), maker.getSimpleName()));
    }
    return results;
  }
}
