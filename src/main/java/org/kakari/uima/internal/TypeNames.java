package org.kakari.uima.internal;

/** The names of the types that components declare as their inputs and outputs. */
public final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String KAKARI = "org.kakari.type.";

  public static final String METADATA = DKPRO + "metadata.type.DocumentMetaData";
  public static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  public static final String TOKEN = DKPRO + "segmentation.type.Token";
  public static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  public static final String POS = DKPRO + "lexmorph.type.pos.POS";
  public static final String CHUNK = DKPRO + "syntax.type.chunk.Chunk";
  public static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  public static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  public static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  public static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  public static final String NAMED_ENTITY = DKPRO + "ner.type.NamedEntity";
  public static final String JUMAN_WORD = KAKARI + "JumanWord";
  public static final String BUNSETSU = KAKARI + "Bunsetsu";
  public static final String BASE_PHRASE = KAKARI + "BasePhrase";
  public static final String SUMMARY = KAKARI + "ParseSummary";
  public static final String LATTICE = KAKARI + "WordLattice";
  public static final String FOREST = KAKARI + "ParseForest";
  public static final String RANKING = KAKARI + "ForestRanking";

  private TypeNames() {}
}
