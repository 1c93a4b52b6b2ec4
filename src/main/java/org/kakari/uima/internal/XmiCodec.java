package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.KakariException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes XMI without a pipeline, for the command line. */
public final class XmiCodec {
  private static final Pattern NEEDS_XML_1_1 =
      Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]");
  private static final Pattern RESTRICTED_IN_XML_1_1 = Pattern.compile("[\\x7F-\\x9F\\x{2028}]");
  private static final Pattern OUTSIDE_XML = Pattern.compile("[\\x00\\x{FFFE}\\x{FFFF}\\p{Cs}]");

  private XmiCodec() {}

  /** An empty CAS of Kakari's type system. Importing it by name spares a scan of the class path. */
  public static JCas newCas() {
    try {
      return JCasFactory.createJCas(
          TypeSystemDescriptionFactory.createTypeSystemDescription("org.kakari.type.Kakari"));
    } catch (UIMAException e) {
      throw new IllegalStateException("the type system is not on the class path", e);
    }
  }

  /**
   * Writes the sentences as one document, a sentence a line. Text with control characters is
   * written as XML 1.1; text that no XML can hold is refused.
   */
  public static void write(List<Analysis> analyses, OutputStream out) throws IOException {
    analyses.forEach(XmiCodec::requireXmlText);
    JCas cas = newCas();
    try {
      DocumentMetaData.create(cas).setDocumentId("kakari");
      cas.setDocumentLanguage("ja");
      new AnalysisStorer(cas, EnumSet.allOf(CasLayer.class), new PosMapping(null))
          .storeDocument(analyses);
      if (NEEDS_XML_1_1.matcher(cas.getDocumentText()).find()) {
        writeXml11(cas, out);
      } else {
        XmiCasSerializer.serialize(cas.getCas(), null, out, true, null);
      }
    } catch (SAXException | UIMAException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new KakariException("cannot write XMI: " + e.getMessage(), e);
    }
  }

  /** The JDK's serialiser leaves characters in attributes that XML 1.1 wants as references. */
  private static void writeXml11(JCas cas, OutputStream out) throws SAXException, IOException {
    ByteArrayOutputStream raw = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas.getCas(), null, raw, true, null, null, true);
    String xml =
        RESTRICTED_IN_XML_1_1
            .matcher(raw.toString(StandardCharsets.UTF_8))
            .replaceAll(found -> "&#" + found.group().codePointAt(0) + ";");
    out.write(xml.getBytes(StandardCharsets.UTF_8));
  }

  private static void requireXmlText(Analysis analysis) {
    Matcher outside = OUTSIDE_XML.matcher(analysis.text());
    if (outside.find()) {
      throw new KakariException(
          "sentence %s holds U+%04X, which XML cannot carry; --to jsonl can"
              .formatted(analysis.id(), outside.group().codePointAt(0)));
    }
  }

  /** The sentences of a document, which is split if it has none. Unknown types are ignored. */
  public static List<Analysis> read(InputStream in, String name) throws IOException {
    JCas cas = newCas();
    try {
      XMLReader parser = parserWithoutDoctype();
      parser.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas.getCas(), true));
      parser.parse(source(in));
      if (cas.getDocumentText() == null) {
        throw new KakariException("there is no document text");
      }
      SentenceFinder.ensure(cas);
      return new AnalysisLoader(cas).loadAll();
    } catch (SAXParseException e) {
      throw new KakariException(
          "%s:%d: not XMI: %s".formatted(name, e.getLineNumber(), e.getMessage()), e);
    } catch (SAXException | RuntimeException e) {
      // UIMA reports bad values and references with whichever unchecked exception they cause.
      throw new KakariException(name + ": bad XMI: " + e.getMessage(), e);
    }
  }

  /** An editor that saves a file as UTF-16 leaves its declaration saying UTF-8. */
  private static InputSource source(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(2);
    int mark = (buffered.read() << 8) | buffered.read();
    buffered.reset();
    return mark == 0xFEFF || mark == 0xFFFE
        ? new InputSource(new InputStreamReader(buffered, StandardCharsets.UTF_16))
        : new InputSource(buffered);
  }

  /** UIMA's own parser accepts a DOCTYPE, and with it entities. */
  private static XMLReader parserWithoutDoctype() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      // Without a handler the parser also prints each error.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
