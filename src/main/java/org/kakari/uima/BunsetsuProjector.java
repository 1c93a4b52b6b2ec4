package org.kakari.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Keep;
import org.kakari.forest.Forest;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.DocumentStream;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Piece;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;
import org.kakari.type.ForestRanking;
import org.kakari.type.ParseForest;
import org.kakari.type.StageResult;
import org.kakari.type.WordLattice;
import org.kakari.uima.internal.AnalysisLoader;
import org.kakari.uima.internal.AnalysisStorer;
import org.kakari.uima.internal.CasLayer;
import org.kakari.uima.internal.DocumentStarts;
import org.kakari.uima.internal.Forests;
import org.kakari.uima.internal.Lattices;
import org.kakari.uima.internal.NamedEntities;
import org.kakari.uima.internal.PosMapping;
import org.kakari.uima.internal.Rankings;
import org.kakari.uima.internal.Snapshot;
import org.kakari.uima.internal.Tagsets;
import org.kakari.uima.internal.TypeNames;

/**
 * The fourth stage: writes each sentence's best parse as DKPro's layers. Tokens that the CAS has
 * stay as they are, with their parts of speech and lemmas; the other layers are replaced.
 */
@ResourceMetaData(name = "Kakari Bunsetsu Projector")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.LATTICE, TypeNames.FOREST, TypeNames.RANKING},
    outputs = {
      TypeNames.TOKEN,
      TypeNames.POS,
      TypeNames.LEMMA,
      TypeNames.JUMAN_WORD,
      TypeNames.CHUNK,
      TypeNames.BUNSETSU,
      TypeNames.BASE_PHRASE,
      TypeNames.SUMMARY,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.NAMED_ENTITY,
      TypeNames.SEM_PRED,
      TypeNames.SEM_ARG
    })
public final class BunsetsuProjector extends StageAnnotator {
  /**
   * Whether to write tokens and JUMAN words. Lemmas, tags, dependencies and constituents need
   * tokens.
   */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "true")
  private boolean writeToken;

  /** Whether to give a part of speech to each token that has none. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "true")
  private boolean writePos;

  /** Whether to give a lemma to each token that has none. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, defaultValue = "true")
  private boolean writeLemma;

  /** Whether to write bunsetsu, base phrases and the summary of each sentence's parses. */
  public static final String PARAM_WRITE_CHUNK = ComponentParameters.PARAM_WRITE_CHUNK;

  @ConfigurationParameter(name = PARAM_WRITE_CHUNK, defaultValue = "true")
  private boolean writeChunk;

  /** Whether to write word-level Universal Dependencies. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** Whether to write a constituent tree. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  /** Whether to write predicates and their arguments. */
  public static final String PARAM_WRITE_SEMANTIC_PREDICATE =
      ComponentParameters.PARAM_WRITE_SEMANTIC_PREDICATE;

  @ConfigurationParameter(name = PARAM_WRITE_SEMANTIC_PREDICATE, defaultValue = "true")
  private boolean writeSemPred;

  /**
   * Whether to rebuild the grammar's own structures, which is slower. The constituents are then its
   * derivation or c-structure, and each ScoredParse has its derivation, MRS or f-structure as text.
   */
  public static final String PARAM_WRITE_DEEP_STRUCTURE = "writeDeepStructure";

  @ConfigurationParameter(name = PARAM_WRITE_DEEP_STRUCTURE, defaultValue = "false")
  private boolean writeDeepStructure;

  /** Whether to find named entities, and write them in place of the NamedEntity annotations. */
  public static final String PARAM_ENTITIES = "entities";

  @ConfigurationParameter(name = PARAM_ENTITIES, mandatory = false, defaultValue = "false")
  private boolean entities;

  /**
   * Whether to find the unspoken ガ, ヲ and ニ arguments. Each link is then a FoundLink, and its
   * target may lie up to three sentences earlier in the paragraph.
   */
  public static final String PARAM_OMITTED = "omitted";

  @ConfigurationParameter(name = PARAM_OMITTED, mandatory = false, defaultValue = "false")
  private boolean omitted;

  /** Whether to remove the lattices, forests and rankings, which are most of a saved CAS. */
  public static final String PARAM_DELETE_STAGE_RESULTS = "deleteStageResults";

  @ConfigurationParameter(name = PARAM_DELETE_STAGE_RESULTS, defaultValue = "false")
  private boolean deleteStageResults;

  /** A mapping from JUMAN's tags to DKPro's POS types, in place of ja-juman-pos.map. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  /** Whether to log the tagsets, with the first document. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  private PosMapping posMapping;
  private Set<CasLayer> layers;
  private boolean tagsetsPrinted;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    posMapping = new PosMapping(posMappingLocation);
    layers =
        CasLayer.chosen(
            Map.ofEntries(
                Map.entry(CasLayer.TOKEN, writeToken),
                Map.entry(CasLayer.POS, writePos),
                Map.entry(CasLayer.LEMMA, writeLemma),
                Map.entry(CasLayer.CHUNK, writeChunk),
                Map.entry(CasLayer.DEPENDENCY, writeDependency),
                Map.entry(CasLayer.CONSTITUENT, writeConstituent),
                Map.entry(CasLayer.NAMED_ENTITY, entities),
                Map.entry(CasLayer.SEM_PRED, writeSemPred)));
  }

  @Override
  Settings settings(@Nullable String grammar, @Nullable String model, Effort effort) {
    return new Settings(
        grammar, model, effort, 1, writeDeepStructure, List.of(), entities, omitted);
  }

  @Override
  void annotate(JCas cas) throws AnalysisEngineProcessException {
    Snapshot<ForestRanking> rankings = require(cas, ForestRanking.class, ParseDisambiguator.class);
    if (entities && !NamedEntities.fit(cas)) {
      throw new KakariException(
          "the parameter entities needs a type system with " + TypeNames.NAMED_ENTITY);
    }
    AnalysisLoader supplied = new AnalysisLoader(cas);
    AnalysisStorer storer = new AnalysisStorer(cas, layers, posMapping);
    DocumentStarts starts = new DocumentStarts(cas);
    DocumentStream documents = null;
    for (Sentence sentence : supplied.sentences()) {
      List<ForestRanking> pieces = rankings.coextensive(sentence);
      if (!pieces.isEmpty()) {
        Analysis given = supplied.load(sentence);
        Pipeline pipeline = pipeline(follow(pieces.get(0)));
        documents = documents == null ? pipeline.documents() : documents;
        Analysis found = pipeline.project(Input.of(given, Keep.WORDS), load(pieces));
        storer.store(documents.add(found, omitted && starts.at(given)), sentence);
      }
    }
    recordTagsets(cas);
    if (deleteStageResults) {
      cas.removeAllIncludingSubtypes(StageResult.type);
    }
  }

  private static List<Piece> load(List<ForestRanking> rankings) {
    SortedMap<Integer, Piece> pieces = new TreeMap<>();
    for (ForestRanking ranking : rankings) {
      ParseForest storedForest = Rankings.forestOf(ranking);
      WordLattice storedLattice = Forests.latticeOf(storedForest);
      Lattice lattice = Lattices.load(storedLattice);
      Forest forest = Forests.load(storedForest, lattice);
      pieces.put(
          storedLattice.getPiece(), new Piece(lattice, forest, Rankings.load(ranking, forest)));
    }
    return List.copyOf(pieces.values());
  }

  private void recordTagsets(JCas cas) {
    for (TagsetDescription tagset : Tagsets.record(cas, getClass(), layers, posMapping)) {
      if (printTagSet && !tagsetsPrinted) {
        List<String> tags = tagset.getTags().stream().map(TagDescription::getName).toList();
        getLogger()
            .info("Tagset [{}] for layer [{}]: {}", tagset.getName(), tagset.getLayer(), tags);
      }
    }
    tagsetsPrinted = true;
  }
}
