package org.kakari.uima.io;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.kakari.uima.internal.TypeNames;

/** Writes KNP's {@code -tab} format. */
@ResourceMetaData(name = "KNP Writer")
@TypeCapability(
    inputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.JUMAN_WORD,
      TypeNames.BUNSETSU,
      TypeNames.BASE_PHRASE,
      TypeNames.SEM_PRED
    })
public final class KnpWriter extends SentenceFileWriter {
  /** For UIMA to call. */
  public KnpWriter() {
    super(new org.kakari.format.KnpWriter(), ".knp");
  }
}
