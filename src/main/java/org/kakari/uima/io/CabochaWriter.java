package org.kakari.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.kakari.uima.internal.TypeNames;

/** Writes CaboCha's {@code -f1} format. */
@ResourceMetaData(name = "CaboCha Writer")
@TypeCapability(
    inputs = {TypeNames.METADATA, TypeNames.SENTENCE, TypeNames.JUMAN_WORD, TypeNames.BUNSETSU})
public final class CabochaWriter extends SentenceFileWriter {
  /** For UIMA to call. */
  public CabochaWriter() {
    super(new org.kakari.format.CabochaWriter(), ".cabocha");
  }
}
