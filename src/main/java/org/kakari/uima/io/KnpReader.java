package org.kakari.uima.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.format.Treebank;
import org.kakari.io.text.TextInput;
import org.kakari.uima.internal.TypeNames;

/** Reads KNP's {@code -tab} format, and the Kyoto corpora in their own layout. */
@ResourceMetaData(name = "KNP Reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.LEMMA,
      TypeNames.JUMAN_WORD,
      TypeNames.BUNSETSU,
      TypeNames.BASE_PHRASE,
      TypeNames.DEPENDENCY,
      TypeNames.NAMED_ENTITY,
      TypeNames.SEM_PRED,
      TypeNames.SEM_ARG
    })
public final class KnpReader extends SentenceFileReader {
  /**
   * A file of document identifiers, one a line, such as KWDLC's id/split_for_pas/test.id. Only the
   * files of those names are read, in that order.
   */
  public static final String PARAM_ID_LIST_LOCATION = "idListLocation";

  @ConfigurationParameter(name = PARAM_ID_LIST_LOCATION, mandatory = false)
  private @Nullable String idListLocation;

  @Override
  List<Analysis> read(TextInput input) {
    return new org.kakari.format.KnpReader(input).readAll();
  }

  @Override
  protected Collection<Resource> scan(
      String base, Collection<String> includes, Collection<String> excludes) throws IOException {
    Collection<Resource> found = super.scan(base, includes, excludes);
    if (idListLocation == null) {
      return found;
    }
    try {
      return Treebank.listed(Path.of(idListLocation), found, Resource::getPath);
    } catch (KakariException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
