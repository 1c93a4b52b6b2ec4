package org.kakari.uima.io;

import java.io.IOException;
import java.net.MalformedURLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.TextInput;
import org.kakari.uima.internal.AnalysisStorer;
import org.kakari.uima.internal.CasLayer;
import org.kakari.uima.internal.PosMapping;

/** What the readers share. A file becomes one document, with a sentence on each line. */
public abstract class SentenceFileReader extends JCasResourceCollectionReader_ImplBase {
  /** The encoding of the files. If it is unset, each file's is recognised. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** Whether to read words. Without them only sentences are read. */
  public static final String PARAM_READ_TOKEN = ComponentParameters.PARAM_READ_TOKEN;

  @ConfigurationParameter(name = PARAM_READ_TOKEN, defaultValue = "true")
  private boolean readToken;

  /** Whether to give tokens their parts of speech. */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "true")
  private boolean readPos;

  /** Whether to give tokens their lemmas. */
  public static final String PARAM_READ_LEMMA = ComponentParameters.PARAM_READ_LEMMA;

  @ConfigurationParameter(name = PARAM_READ_LEMMA, defaultValue = "true")
  private boolean readLemma;

  /** Whether to read bunsetsu and base phrases, with their dependencies. */
  public static final String PARAM_READ_CHUNK = ComponentParameters.PARAM_READ_CHUNK;

  @ConfigurationParameter(name = PARAM_READ_CHUNK, defaultValue = "true")
  private boolean readChunk;

  /** Whether to convert the bunsetsu tree to word-level Universal Dependencies. */
  public static final String PARAM_READ_DEPENDENCY = ComponentParameters.PARAM_READ_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_READ_DEPENDENCY, defaultValue = "true")
  private boolean readDependency;

  /** Whether to read predicates and their arguments in the same sentence. */
  public static final String PARAM_READ_SEMANTIC_PREDICATE =
      ComponentParameters.PARAM_READ_SEMANTIC_PREDICATE;

  @ConfigurationParameter(name = PARAM_READ_SEMANTIC_PREDICATE, defaultValue = "true")
  private boolean readSemPred;

  /** Whether to read named entities. */
  public static final String PARAM_READ_NAMED_ENTITY = ComponentParameters.PARAM_READ_NAMED_ENTITY;

  @ConfigurationParameter(name = PARAM_READ_NAMED_ENTITY, mandatory = false, defaultValue = "true")
  private boolean readNamedEntity = true;

  /** A mapping from JUMAN's tags to DKPro's POS types, in place of ja-juman-pos.map. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  private PosMapping posMapping = new PosMapping(null);

  SentenceFileReader() {}

  /** The sentences of one file. */
  abstract List<Analysis> read(TextInput input);

  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    return Locations.direct(super.locationToUrl(location));
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    posMapping = new PosMapping(posMappingLocation);
  }

  @Override
  public void getNext(JCas cas) throws IOException, CollectionException {
    Resource file = nextFile();
    initCas(cas, file);
    cas.setDocumentLanguage(Objects.requireNonNullElse(getLanguage(), "ja"));
    try (TextInput input = Locations.open(file, sourceEncoding)) {
      new AnalysisStorer(cas, layers(), posMapping).storeDocument(read(input));
    } catch (KakariException | AnalysisEngineProcessException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Set<CasLayer> layers() {
    if (!readToken) {
      return Set.of();
    }
    return CasLayer.chosen(
        Map.ofEntries(
            Map.entry(CasLayer.TOKEN, true),
            Map.entry(CasLayer.POS, readPos),
            Map.entry(CasLayer.LEMMA, readLemma),
            Map.entry(CasLayer.CHUNK, readChunk),
            Map.entry(CasLayer.DEPENDENCY, readDependency),
            Map.entry(CasLayer.NAMED_ENTITY, readNamedEntity),
            Map.entry(CasLayer.SEM_PRED, readSemPred)));
  }
}
