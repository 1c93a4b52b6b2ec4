package org.kakari.uima.io;

import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.kakari.analysis.Analysis;
import org.kakari.io.text.TextInput;
import org.kakari.uima.internal.TypeNames;

/** Reads CaboCha's {@code -f1} format. */
@ResourceMetaData(name = "CaboCha Reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.LEMMA,
      TypeNames.JUMAN_WORD,
      TypeNames.BUNSETSU,
      TypeNames.DEPENDENCY
    })
public final class CabochaReader extends SentenceFileReader {
  @Override
  List<Analysis> read(TextInput input) {
    return new org.kakari.format.CabochaReader(input).readAll();
  }
}
