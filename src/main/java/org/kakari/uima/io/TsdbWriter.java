package org.kakari.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.component.JCasConsumer_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Parse;
import org.kakari.format.tsdb.ProfileWriter;
import org.kakari.uima.internal.AnalysisLoader;
import org.kakari.uima.internal.TypeNames;

/**
 * Writes all documents to one [incr tsdb()] profile, with an item for each sentence. Derivations
 * and MRSs are there if the projector was set to write deep structures.
 */
@ResourceMetaData(name = "tsdb Writer")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.SUMMARY})
public final class TsdbWriter extends JCasConsumer_ImplBase {
  /**
   * The profile's folder; its tables are gzipped if its name ends in .gz. An earlier profile there
   * is replaced when the collection ends.
   */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
  private String targetLocation;

  private @Nullable ProfileWriter profile;
  private boolean failed;

  @Override
  public void process(JCas cas) {
    boolean failedBefore = failed;
    failed = true;
    AnalysisLoader loader = new AnalysisLoader(cas);
    for (Sentence sentence : loader.sentences()) {
      Analysis best = loader.load(sentence);
      List<Parse> parses = new ArrayList<>(best.parses());
      loader.scoredParses(sentence).stream().skip(1).forEach(parses::add);
      profile().write(best.withParses(parses));
    }
    failed = failedBefore;
  }

  private ProfileWriter profile() {
    if (profile == null) {
      profile = new ProfileWriter(Path.of(targetLocation), targetLocation.endsWith(".gz"));
    }
    return profile;
  }

  @Override
  public void collectionProcessComplete() {
    try (ProfileWriter finished = profile()) {
      if (failed) {
        throw new KakariException(targetLocation + ": not written, as a document failed");
      }
      finished.finish();
    } finally {
      profile = null;
      failed = false;
    }
  }

  @Override
  public void destroy() {
    if (profile != null) {
      profile.close();
    }
  }
}
