package org.kakari.uima.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.format.AnalysisWriter;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.TextOutput;
import org.kakari.uima.internal.AnalysisLoader;

/**
 * What the writers share. A document becomes one UTF-8 file, with each sentence's best parse.
 *
 * <p>Files are written whole or not at all, so a singular target or an archive appears only when
 * the collection ends, and not if a document failed to go into it.
 */
public abstract class SentenceFileWriter extends JCasFileWriter_ImplBase {
  /** The extension of the files. If it is unset, the format's name is used. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, mandatory = false)
  private @Nullable String filenameExtension;

  private final AnalysisWriter format;
  private final String defaultExtension;
  private @Nullable Destination collection;
  private boolean failed;

  SentenceFileWriter(AnalysisWriter format, String defaultExtension) {
    this.format = format;
    this.defaultExtension = defaultExtension;
  }

  @Override
  public void process(JCas cas) {
    boolean failedBefore = failed;
    failed = true;
    write(cas, format.format(new AnalysisLoader(cas).loadAll()));
    failed = failedBefore;
  }

  private void write(JCas cas, String text) {
    String target = getTargetLocation();
    if (target == null) {
      TextOutput.print(text);
      return;
    }
    byte[] document = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (Destination.isArchive(target)) {
        collection().addEntry(fileName(cas), document);
      } else if (isSet(PARAM_SINGULAR_TARGET)) {
        collection().append(document);
      } else {
        target += "/" + fileName(cas);
        try (Destination file = Destination.open(target, isSet(PARAM_OVERWRITE))) {
          file.append(document);
          file.commit();
        }
      }
    } catch (IOException e) {
      throw IoErrors.at("cannot write " + target, e);
    }
  }

  private String fileName(JCas cas) {
    return getRelativePath(cas)
        + Objects.requireNonNullElse(filenameExtension, defaultExtension)
        + getCompressionMethod().getExtension();
  }

  /** DKPro's base class has no accessor for these parameters. */
  private boolean isSet(String parameter) {
    return Boolean.parseBoolean(String.valueOf(getContext().getConfigParameterValue(parameter)));
  }

  private Destination collection() throws IOException {
    if (collection == null) {
      collection = Destination.open(getTargetLocation(), isSet(PARAM_OVERWRITE));
    }
    return collection;
  }

  @Override
  public void collectionProcessComplete() {
    try (Destination finished = collection) {
      if (finished != null) {
        if (failed) {
          throw new KakariException(getTargetLocation() + ": not written, as a document failed");
        }
        finished.commit();
      }
    } catch (IOException e) {
      throw IoErrors.at("cannot write " + getTargetLocation(), e);
    } finally {
      collection = null;
      failed = false;
    }
  }

  @Override
  public void destroy() {
    try {
      if (collection != null) {
        collection.close();
      }
    } catch (IOException e) {
      throw IoErrors.at(getTargetLocation(), e);
    }
  }
}
