package org.kakari.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterDeclarations;
import org.kakari.analysis.Analysis;
import org.kakari.uima.internal.AnalysisLoader;

/** The four engines as one, and what they found as records. */
public final class Engines {
  static final List<Class<? extends StageAnnotator>> STAGES =
      List.of(
          LatticeAnnotator.class,
          ChartParser.class,
          ParseDisambiguator.class,
          BunsetsuProjector.class);

  private Engines() {}

  /**
   * An aggregate of the four engines, which has all of their parameters.
   *
   * @param settings names and values in turn, as uimaFIT takes them
   * @throws IllegalArgumentException if no engine has one of the parameters
   */
  public static AnalysisEngineDescription aggregate(Object... settings)
      throws ResourceInitializationException {
    AggregateBuilder builder = new AggregateBuilder();
    Map<String, ConfigurationParameter> parameters = new LinkedHashMap<>();
    for (Class<? extends StageAnnotator> stage : STAGES) {
      AnalysisEngineDescription engine = createEngineDescription(stage);
      builder.add(stage.getSimpleName(), engine);
      for (ConfigurationParameter own : declarations(engine).getConfigurationParameters()) {
        ConfigurationParameter outer =
            parameters.computeIfAbsent(own.getName(), name -> (ConfigurationParameter) own.clone());
        outer.setMandatory(false);
        outer.addOverride(stage.getSimpleName() + "/" + own.getName());
      }
    }
    AnalysisEngineDescription aggregate = builder.createAggregateDescription();
    aggregate.getMetaData().setName("Kakari");
    declarations(aggregate)
        .setConfigurationParameters(parameters.values().toArray(ConfigurationParameter[]::new));
    for (int i = 0; i < settings.length; i += 2) {
      if (!parameters.containsKey(String.valueOf(settings[i])) || i + 1 == settings.length) {
        throw new IllegalArgumentException(
            "expected one of " + parameters.keySet() + " and a value, but found " + settings[i]);
      }
      ConfigurationParameterFactory.setParameter(
          aggregate, settings[i].toString(), settings[i + 1]);
    }
    return aggregate;
  }

  /**
   * Each sentence of a CAS with its best parse, as {@link org.kakari.Kakari} would return it. Of a
   * deep structure only the notations are there.
   */
  public static List<Analysis> analyses(JCas cas) {
    return new AnalysisLoader(cas).loadAll();
  }

  private static ConfigurationParameterDeclarations declarations(AnalysisEngineDescription engine) {
    return engine.getMetaData().getConfigurationParameterDeclarations();
  }
}
