package org.kakari.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Aside;
import org.kakari.analysis.Parse;
import org.kakari.uima.internal.AnalysisStorer;
import org.kakari.uima.internal.CasLayer;
import org.kakari.uima.internal.PosMapping;
import org.kakari.uima.internal.XmiCodec;

/** What the tests of the UIMA components share. */
public final class Fixtures {
  /** Two sentences in KNP's format, with cases, a coordination and a compound. */
  public static final Path GOLD = Path.of("src/test/resources/org/kakari/uima/gold.knp");

  private Fixtures() {}

  /** The sentences of {@link #GOLD}. */
  public static List<Analysis> gold() {
    return org.kakari.format.KnpReader.read(GOLD);
  }

  /** What a CAS gives back: it holds an aside as words and dependencies, but not as a sentence. */
  public static List<Analysis> withoutAsides(List<Analysis> analyses) {
    return analyses.stream()
        .map(a -> a.withParses(a.parses().stream().map(Fixtures::withoutAsides).toList()))
        .toList();
  }

  private static Parse withoutAsides(Parse parse) {
    return parse.withMarks(parse.marks().stream().filter(m -> !(m instanceof Aside)).toList());
  }

  /** A CAS with every layer of some analyses. */
  public static JCas casOf(List<Analysis> analyses) throws UIMAException {
    JCas cas = XmiCodec.newCas();
    DocumentMetaData.create(cas).setDocumentId("doc");
    new AnalysisStorer(cas, EnumSet.allOf(CasLayer.class), new PosMapping(null))
        .storeDocument(analyses);
    return cas;
  }

  /** A CAS with nothing but a text. */
  public static JCas casOf(String text) {
    JCas cas = XmiCodec.newCas();
    cas.setDocumentText(text);
    cas.setDocumentLanguage("ja");
    return cas;
  }

  /** The text of each annotation of a type. */
  public static List<String> covered(JCas cas, Class<? extends Annotation> type) {
    return JCasUtil.toText(JCasUtil.select(cas, type));
  }
}
