package org.kakari.uima.eval;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import org.apache.uima.fit.component.JCasConsumer_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextOutput;

/**
 * Scores each document's annotations against those of its gold view, and writes a CSV table when
 * the collection ends. With a baseline view it adds a paired bootstrap test over sentences.
 */
@ResourceMetaData(name = "Kakari Evaluator")
public final class Evaluator extends JCasConsumer_ImplBase {
  /**
   * What to score. Dependency gives UAS and LAS, and Bunsetsu and NamedEntity the figures of kakari
   * eval. Any other type, or Type/feature, gives a span F-measure.
   */
  public static final String PARAM_LAYERS = "layers";

  @ConfigurationParameter(
      name = PARAM_LAYERS,
      defaultValue = {"Token", "POS/coarseValue", "Dependency"})
  private String[] layers;

  /** The view that holds the gold standard. */
  public static final String PARAM_GOLD_VIEW = "goldView";

  @ConfigurationParameter(name = PARAM_GOLD_VIEW, defaultValue = "gold")
  private String goldView;

  /** The view that holds a baseline system's output, if there is one. */
  public static final String PARAM_BASELINE_VIEW = "baselineView";

  @ConfigurationParameter(name = PARAM_BASELINE_VIEW, mandatory = false)
  private @Nullable String baselineView;

  /** The file to write. If it is unset, the table goes to standard output. */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION, mandatory = false)
  private @Nullable String targetLocation;

  private Tally system = new Tally();
  private Tally baseline = new Tally();

  @Override
  public void process(JCas cas) {
    JCas gold = view(cas, goldView);
    for (String layer : new LinkedHashSet<>(Arrays.asList(layers))) {
      Measure measure = Measure.of(layer);
      measure.score(gold, cas, system);
      if (baselineView != null) {
        measure.score(gold, view(cas, baselineView), baseline);
      }
    }
  }

  private static JCas view(JCas cas, String name) {
    JCas view = JCasUtil.getView(cas, name, null);
    if (view == null) {
      throw new KakariException("the CAS has no view called " + name + "; HoldOut makes one");
    }
    if (!Objects.equals(view.getDocumentText(), cas.getDocumentText())) {
      throw new KakariException("the view " + name + " has another text than the one to be scored");
    }
    return view;
  }

  @Override
  public void collectionProcessComplete() {
    String table = Report.csv(system, baselineView == null ? null : baseline);
    if (targetLocation == null) {
      TextOutput.print(table);
    } else {
      TextOutput.write(Path.of(targetLocation), out -> out.write(table));
    }
    system = new Tally();
    baseline = new Tally();
  }
}
