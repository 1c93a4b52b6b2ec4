package org.kakari.uima.io;

import java.util.List;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.kakari.analysis.Analysis;
import org.kakari.io.text.TextInput;
import org.kakari.uima.internal.TypeNames;

/** Reads the output of JUMAN and Juman++. */
@ResourceMetaData(name = "JUMAN Reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.LEMMA,
      TypeNames.JUMAN_WORD
    })
public final class JumanReader extends SentenceFileReader {
  @Override
  List<Analysis> read(TextInput input) {
    // JUMAN's format is KNP's without the chunks.
    return new org.kakari.format.KnpReader(input).readAll();
  }
}
