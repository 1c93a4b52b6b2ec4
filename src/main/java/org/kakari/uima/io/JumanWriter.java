package org.kakari.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.kakari.uima.internal.TypeNames;

/** Writes the format of JUMAN and Juman++. */
@ResourceMetaData(name = "JUMAN Writer")
@TypeCapability(inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.JUMAN_WORD})
public final class JumanWriter extends SentenceFileWriter {
  /** For UIMA to call. */
  public JumanWriter() {
    super(new org.kakari.format.JumanWriter(), ".juman");
  }
}
