<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="LatticeAnnotator">
            <import location="LatticeAnnotator.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="ChartParser">
            <import location="ChartParser.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="ParseDisambiguator">
            <import location="ParseDisambiguator.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="BunsetsuProjector">
            <import location="BunsetsuProjector.xml"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>Kakari</name>
        <description>Parses Japanese text with Kakari's four engines.</description>
        <configurationParameters>
            <configurationParameter>
                <name>keepChunks</name>
                <description>Whether to keep the spans of the CAS's bunsetsu and base phrases, as well as its words.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/keepChunks</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>grammarTokenization</name>
                <description>Whether an outside grammar cuts each sentence by its own rules alone, as test items need.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/grammarTokenization</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>joinLines</name>
                <description>Whether the sentences that this engine finds run on over the ends of hard-wrapped lines.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/joinLines</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>userDictionaryLocation</name>
                <description>The path of a user dictionary, in any layout that the command line reads.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/userDictionaryLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>Use this language instead of the document's. Only ja has models.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/language</parameter>
                    <parameter>ChartParser/language</parameter>
                    <parameter>ParseDisambiguator/language</parameter>
                    <parameter>BunsetsuProjector/language</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>grammar</name>
                <description>A shipped grammar's name, or the path of a config.tdl or .lfg file.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/grammar</parameter>
                    <parameter>ChartParser/grammar</parameter>
                    <parameter>ParseDisambiguator/grammar</parameter>
                    <parameter>BunsetsuProjector/grammar</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>modelVariant</name>
                <description>The name of one of the grammar's shipped models.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/modelVariant</parameter>
                    <parameter>ChartParser/modelVariant</parameter>
                    <parameter>ParseDisambiguator/modelVariant</parameter>
                    <parameter>BunsetsuProjector/modelVariant</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>A model that kakari train wrote: a path, or a file: or classpath: location.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/modelLocation</parameter>
                    <parameter>ChartParser/modelLocation</parameter>
                    <parameter>ParseDisambiguator/modelLocation</parameter>
                    <parameter>BunsetsuProjector/modelLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>fast</name>
                <description>Whether to trade some accuracy for speed.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/fast</parameter>
                    <parameter>ChartParser/fast</parameter>
                    <parameter>ParseDisambiguator/fast</parameter>
                    <parameter>BunsetsuProjector/fast</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>accurate</name>
                <description>Whether to run the encoder, which is much slower and needs further dependencies.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>LatticeAnnotator/accurate</parameter>
                    <parameter>ChartParser/accurate</parameter>
                    <parameter>ParseDisambiguator/accurate</parameter>
                    <parameter>BunsetsuProjector/accurate</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>maxSentenceLength</name>
                <description>The most words that a sentence may have, or 0 for no limit. A longer one is not parsed: each of its bunsetsu depends on the next, and its status is fallback.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>ChartParser/maxSentenceLength</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>nbest</name>
                <description>How many parses each sentence gets, at most.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>ParseDisambiguator/nbest</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeToken</name>
                <description>Whether to write tokens and JUMAN words. Lemmas, tags, dependencies and constituents need tokens.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeToken</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writePOS</name>
                <description>Whether to give a part of speech to each token that has none.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writePOS</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeLemma</name>
                <description>Whether to give a lemma to each token that has none.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeLemma</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeChunk</name>
                <description>Whether to write bunsetsu, base phrases and the summary of each sentence's parses.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeChunk</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeDependency</name>
                <description>Whether to write word-level Universal Dependencies.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeDependency</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeConstituent</name>
                <description>Whether to write a constituent tree.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeConstituent</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeSemPred</name>
                <description>Whether to write predicates and their arguments.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeSemPred</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>writeDeepStructure</name>
                <description>Whether to rebuild the grammar's own structures, which is slower. The constituents are then its derivation or c-structure, and each ScoredParse has its derivation, MRS or f-structure as text.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/writeDeepStructure</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>entities</name>
                <description>Whether to find named entities, and write them in place of the NamedEntity annotations.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/entities</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>omitted</name>
                <description>Whether to find the unspoken ガ, ヲ and ニ arguments. Each link is then a FoundLink, and its target may lie up to three sentences earlier in the paragraph.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/omitted</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>deleteStageResults</name>
                <description>Whether to remove the lattices, forests and rankings, which are most of a saved CAS.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/deleteStageResults</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>POSMappingLocation</name>
                <description>A mapping from JUMAN's tags to DKPro's POS types, in place of ja-juman-pos.map.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/POSMappingLocation</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>printTagSet</name>
                <description>Whether to log the tagsets, with the first document.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>BunsetsuProjector/printTagSet</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings/>
        <flowConstraints>
            <fixedFlow>
                <node>LatticeAnnotator</node>
                <node>ChartParser</node>
                <node>ParseDisambiguator</node>
                <node>BunsetsuProjector</node>
            </fixedFlow>
        </flowConstraints>
        <capabilities>
            <capability>
                <inputs/>
                <outputs>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.WordLattice</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.ParseForest</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.ForestRanking</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.JumanWord</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.Bunsetsu</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.BasePhrase</type>
                    <type allAnnotatorFeatures="true">org.kakari.type.ParseSummary</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred</type>
                    <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg</type>
                </outputs>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
