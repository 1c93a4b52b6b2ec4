package org.kakari.uima.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.format.AnalysisWriter;
import org.kakari.uima.internal.AnalysisLoader;

/** What the writers share. A document becomes one UTF-8 file, with each sentence's best parse. */
public abstract class SentenceFileWriter extends JCasFileWriter_ImplBase {
  /** The extension of the files. If it is unset, the format's name is used. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, mandatory = false)
  private @Nullable String filenameExtension;

  private final AnalysisWriter format;
  private final String defaultExtension;

  SentenceFileWriter(AnalysisWriter format, String defaultExtension) {
    this.format = format;
    this.defaultExtension = defaultExtension;
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    String text = format.format(new AnalysisLoader(cas).loadAll());
    try (OutputStream out =
        getOutputStream(cas, Objects.requireNonNullElse(filenameExtension, defaultExtension))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
      // DKPro closes a singular target quietly, which would hide a full disk.
      out.flush();
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }
}
