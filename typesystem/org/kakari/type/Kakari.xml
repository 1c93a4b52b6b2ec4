<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Kakari</name>
  <description>What Kakari's engines write beyond DKPro Core's own types.</description>
  <imports>
    <import name="desc.type.metadata"/>
    <import name="desc.type.metadata_customized"/>
    <import name="desc.type.LexicalUnits"/>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS"/>
    <import name="desc.type.POS_customized"/>
    <import name="desc.type.Chunks"/>
    <import name="desc.type.Dependency"/>
    <import name="desc.type.Constituency"/>
    <import name="desc.type.Constituency_customized"/>
    <import name="desc.type.Semantics"/>
    <import name="desc.type.NamedEntity"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.kakari.type.JumanWord</name>
      <description>A word with the JUMAN tags that DKPro's Token has no place for. White space is a word here, but no Token.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>lemma</name>
          <description>The base form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reading</name>
          <description>The reading in hiragana, or the surface where that is unknown.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pos</name>
          <description>The part of speech.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>subpos</name>
          <description>Its subdivision, or *.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>conjugationType</name>
          <description>The paradigm, or *.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>conjugationForm</name>
          <description>The form, or *.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>semantics</name>
          <description>The dictionary's space-separated notes.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.Bunsetsu</name>
      <description>A bunsetsu with its dependency.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk</supertypeName>
      <features>
        <featureDescription>
          <name>head</name>
          <description>The bunsetsu that it depends on; null for the root.</description>
          <rangeTypeName>org.kakari.type.Bunsetsu</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>label</name>
          <description>The type of that dependency: D, P, I or A.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.BasePhrase</name>
      <description>A base phrase with its dependency. Base phrases partition each bunsetsu.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>head</name>
          <description>The base phrase that it depends on; null for the root.</description>
          <rangeTypeName>org.kakari.type.BasePhrase</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>label</name>
          <description>The type of that dependency: D, P, I or A.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.CaseLink</name>
      <description>A link to an argument. Its role is the grammar's role, or else the surface case. An unspoken argument's target is empty.</description>
      <supertypeName>de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink</supertypeName>
      <features>
        <featureDescription>
          <name>lemma</name>
          <description>The lemma of the argument's head word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>surfaceCase</name>
          <description>The case as the Kyoto corpora write it, or empty.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>grammarRole</name>
          <description>The grammar's own role, or empty.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.FoundLink</name>
      <description>A link that says how its argument was found, as every link does when omitted arguments are asked for. Its target may lie in another sentence.</description>
      <supertypeName>org.kakari.type.CaseLink</supertypeName>
      <features>
        <featureDescription>
          <name>origin</name>
          <description>DEPENDENCY, GRAMMAR, SENTENCE, DOCUMENT or EXOPHORA.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>How sure the model that found the argument is.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.ParseSummary</name>
      <description>How a sentence was parsed. The other layers hold its best parse.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>status</name>
          <description>full, fragment, skimmed, fallback or none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>readings</name>
          <description>How many complete analyses the grammar licenses.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parses</name>
          <description>The parses, best first.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
          <elementType>org.kakari.type.ScoredParse</elementType>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.ScoredParse</name>
      <description>One of the best parses of a sentence.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>probability</name>
          <description>Its probability under the model.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>bunsetsuEnds</name>
          <description>Where each bunsetsu ends, from the start of the sentence.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>bunsetsuHeads</name>
          <description>The index of each bunsetsu's head, or -1.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>notationNames</name>
          <description>The notations in which it is written out, such as derivation, mrs and fstructure.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>notations</name>
          <description>The parse in each of those notations.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.WordTable</name>
      <description>Words in parallel arrays. Offsets count from the start of the sentence.</description>
      <supertypeName>uima.cas.TOP</supertypeName>
      <features>
        <featureDescription>
          <name>begins</name>
          <description>Where each word begins.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>ends</name>
          <description>Where each word ends.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>fields</name>
          <description>Seven for each word, in the order of JumanWord's features.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.StageResult</name>
      <description>What one of the first three engines made of a sentence, with its settings. The next engine inherits those that it does not set.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>grammar</name>
          <description>A shipped grammar's name or a path; null for the default.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>A shipped model's name or a location; null for the default.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>fast</name>
          <description>Whether the fast settings apply.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>accurate</name>
          <description>Whether the encoder advises the stages.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.WordLattice</name>
      <description>The candidate words of a sentence. An over-long sentence has one lattice for each piece, and each spans the whole sentence.</description>
      <supertypeName>org.kakari.type.StageResult</supertypeName>
      <features>
        <featureDescription>
          <name>text</name>
          <description>The text that the offsets refer to, if that is not the covered text: spaces between supplied tokens are left out.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>piece</name>
          <description>Which piece of the sentence this is, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>words</name>
          <description>The candidates, sorted by their first offset.</description>
          <rangeTypeName>org.kakari.type.WordTable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>scores</name>
          <description>Each candidate's own score.</description>
          <rangeTypeName>uima.cas.FloatArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>skipped</name>
          <description>White space and asides, which links jump over.</description>
          <rangeTypeName>org.kakari.type.WordTable</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>linkFrom</name>
          <description>By link, the left word, or -1 for the start of the sentence.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>linkTo</name>
          <description>By link, the right word, or the number of words for the end. Links are sorted by this, and then by the left word.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>linkMarginals</name>
          <description>By link, the probability that the two words stand side by side.</description>
          <rangeTypeName>uima.cas.FloatArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>opensBunsetsu</name>
          <description>By link, the probability that the right word then opens a bunsetsu.</description>
          <rangeTypeName>uima.cas.FloatArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>opensPhrase</name>
          <description>By link, the probability that it opens a base phrase.</description>
          <rangeTypeName>uima.cas.FloatArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.ParseForest</name>
      <description>A packed AND/OR graph over a lattice. A node is a choice among its edges, an edge joins up to two earlier nodes, and the last node is the root.</description>
      <supertypeName>org.kakari.type.StageResult</supertypeName>
      <features>
        <featureDescription>
          <name>lattice</name>
          <description>The lattice that was parsed.</description>
          <rangeTypeName>org.kakari.type.WordLattice</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>full, fragment, skimmed, fallback or none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>symbols</name>
          <description>The names of rules and lexical entries.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>firstWords</name>
          <description>By node, its first lattice word.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lastWords</name>
          <description>By node, its last lattice word.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>labels</name>
          <description>By node, a category of the grammar's own.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>firstEdges</name>
          <description>By node, and once more at the end, where its edges start.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rules</name>
          <description>By edge, an index into the symbols; -1 for the root's edges, and -2 for one that joins fragments.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lefts</name>
          <description>By edge, its first daughter, or -1.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rights</name>
          <description>By edge, its second daughter, or -1.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.kakari.type.ForestRanking</name>
      <description>The best derivations of a forest, best first.</description>
      <supertypeName>org.kakari.type.StageResult</supertypeName>
      <features>
        <featureDescription>
          <name>forest</name>
          <description>The forest that was ranked.</description>
          <rangeTypeName>org.kakari.type.ParseForest</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>full, fragment, skimmed, fallback or none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>readings</name>
          <description>The number of complete analyses.</description>
          <rangeTypeName>uima.cas.Long</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probabilities</name>
          <description>Each derivation's probability.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>edges</name>
          <description>The derivations one after another, each as its edges in pre-order.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>scores</name>
          <description>For each of those edges, the score of the subtree under it. If unset, all are 0.</description>
          <rangeTypeName>uima.cas.DoubleArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>derivationEnds</name>
          <description>Where each derivation's edges end.</description>
          <rangeTypeName>uima.cas.IntegerArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
