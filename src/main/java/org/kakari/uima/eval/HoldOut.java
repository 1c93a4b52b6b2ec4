package org.kakari.uima.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.apache.uima.util.CasCopier;
import org.kakari.uima.internal.Snapshot;

/**
 * Copies a document's annotations to another view, and leaves only what the engines after it are
 * allowed to see. Put it after a reader to hold out the gold standard, or after a baseline system.
 */
@ResourceMetaData(name = "Kakari Hold-out")
public final class HoldOut extends JCasAnnotator_ImplBase {
  /** The view that receives the annotations. */
  public static final String PARAM_VIEW = "view";

  @ConfigurationParameter(name = PARAM_VIEW, defaultValue = "gold")
  private String view;

  /**
   * The types that also stay behind, by full or short name. They lose their links to annotations
   * that do not stay: a token its part of speech, say.
   */
  public static final String PARAM_KEEP = "keep";

  @ConfigurationParameter(
      name = PARAM_KEEP,
      defaultValue = {"Sentence", "Token"})
  private String[] keep;

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      copy(cas, cas.createView(view));
    } catch (CASException e) {
      throw new AnalysisEngineProcessException(e);
    }
    List<Type> kept = new ArrayList<>(List.of(cas.getCasType(DocumentAnnotation.class)));
    Arrays.stream(keep).forEach(name -> kept.add(Types.named(cas, name)));
    for (Annotation annotation : Snapshot.of(cas, Annotation.class).all()) {
      if (isAmong(annotation, kept)) {
        unlink(annotation, kept);
      } else {
        annotation.removeFromIndexes();
      }
    }
  }

  private static void copy(JCas source, JCas target) {
    target.setDocumentText(source.getDocumentText());
    CasCopier copier = new CasCopier(source.getCas(), target.getCas());
    for (Annotation annotation : Snapshot.of(source, Annotation.class).all()) {
      if (!(annotation instanceof DocumentAnnotation)) {
        target.addFsToIndexes(copier.copyFs(annotation));
      }
    }
  }

  /** Heads go too, so that kept chunks give no dependency away. */
  private static void unlink(Annotation annotation, List<Type> kept) {
    for (Feature feature : annotation.getType().getFeatures()) {
      if (!feature.getRange().isPrimitive()
          && annotation.getFeatureValue(feature) instanceof Annotation linked
          && (!isAmong(linked, kept) || linked.getType().equals(annotation.getType()))) {
        annotation.setFeatureValue(feature, null);
      }
    }
  }

  private static boolean isAmong(Annotation annotation, List<Type> types) {
    return types.stream()
        .anyMatch(type -> annotation.getCAS().getTypeSystem().subsumes(type, annotation.getType()));
  }
}
