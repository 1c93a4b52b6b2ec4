<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.kakari.uima.ParseDisambiguator</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Kakari Parse Disambiguator</name>
        <description>The third stage: ranks each forest's derivations with a maximum-entropy model. A model with semantic features uses the CAS's word senses, where it has any.</description>
        <configurationParameters>
            <configurationParameter>
                <name>nbest</name>
                <description>How many parses each sentence gets, at most.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>Use this language instead of the document's. Only ja has models.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>grammar</name>
                <description>A shipped grammar's name, or the path of a config.tdl or .lfg file.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelVariant</name>
                <description>The name of one of the grammar's shipped models.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>modelLocation</name>
                <description>A model that kakari train wrote: a path, or a file: or classpath: location.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>fast</name>
                <description>Whether to trade some accuracy for speed.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>accurate</name>
                <description>Whether to run the encoder, which is much slower and needs further dependencies.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>nbest</name>
                <value>
                    <integer>1</integer>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="org.kakari.type.Kakari"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>org.kakari.type.WordLattice</type>
                    <type>org.kakari.type.ParseForest</type>
                </inputs>
                <outputs>
                    <type>org.kakari.type.ForestRanking</type>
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
