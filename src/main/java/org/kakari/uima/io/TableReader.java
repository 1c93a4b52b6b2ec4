package org.kakari.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.net.MalformedURLException;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import org.kakari.format.table.TableRow;
import org.kakari.format.table.TableRows;
import org.kakari.io.text.TextInput;
import org.kakari.uima.internal.SourceDivs;
import org.kakari.uima.internal.TypeNames;

/**
 * Reads CSV, TSV and JSON Lines. A row becomes one document, with the row's id as its document id
 * and as the id of a {@code Div} of the type "source" over its text.
 */
@ResourceMetaData(name = "Table Reader")
@TypeCapability(
    outputs = {TypeNames.METADATA, "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div"})
public final class TableReader extends JCasResourceCollectionReader_ImplBase {
  /** csv, tsv or jsonl. If it is unset, each file's extension tells. */
  public static final String PARAM_FORMAT = "format";

  @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
  private @Nullable String format;

  /** The column of texts. If it is unset, that is the one named text, テキスト or 本文. */
  public static final String PARAM_TEXT_COLUMN = "textColumn";

  @ConfigurationParameter(name = PARAM_TEXT_COLUMN, mandatory = false)
  private @Nullable String textColumn;

  /** The column of ids. If it is unset and none is named id, rows are numbered from 1. */
  public static final String PARAM_ID_COLUMN = "idColumn";

  @ConfigurationParameter(name = PARAM_ID_COLUMN, mandatory = false)
  private @Nullable String idColumn;

  /** The encoding of the files. If it is unset, each file's is recognised. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  private @Nullable Resource file;
  private @Nullable TextInput input;
  private @Nullable TableRows rows;
  private @Nullable TableRow next;

  @Override
  protected String locationToUrl(String location) throws MalformedURLException {
    return Locations.direct(super.locationToUrl(location));
  }

  @Override
  public boolean hasNext() throws IOException, CollectionException {
    try {
      while (next == null && (rows != null || super.hasNext())) {
        if (rows == null) {
          rows = open(nextFile());
        }
        next = rows.read();
        if (next == null) {
          close();
        }
      }
    } catch (KakariException e) {
      close();
      throw new IOException(e.getMessage(), e);
    }
    return next != null;
  }

  private TableRows open(Resource table) throws IOException {
    TableFormat kind = formatOf(table);
    file = table;
    input = Locations.open(table, sourceEncoding);
    return kind.open(input, new Columns(textColumn, idColumn));
  }

  private TableFormat formatOf(Resource table) {
    TableFormat found = TableFormat.ofFile(format == null ? table.getLocation() : "." + format);
    if (found == null) {
      throw new KakariException(
          table.getLocation() + ": set the parameter format to csv, tsv or jsonl");
    }
    return found;
  }

  @Override
  public void getNext(JCas cas) throws IOException, CollectionException {
    if (!hasNext()) {
      throw new NoSuchElementException("there are no more rows");
    }
    TableRow row = Objects.requireNonNull(next);
    Resource table = Objects.requireNonNull(file);
    next = null;
    initCas(cas, table);
    String prefix = getResources().size() == 1 ? "" : table.getPath() + "#";
    String id = row.idOrNumber(prefix);
    DocumentMetaData document = DocumentMetaData.get(cas);
    document.setDocumentId(id.isEmpty() ? table.getPath() + "#" + row.number() : id);
    // Writers name files after the URI. Ids may repeat, and stripExtension would cut off a "#3".
    document.setDocumentUri(document.getDocumentUri() + "/" + row.number());
    cas.setDocumentLanguage(Objects.requireNonNullElse(getLanguage(), "ja"));
    cas.setDocumentText(row.text());
    new SourceDivs(cas).add(id, 0, row.text().length());
  }

  @Override
  public void close() {
    if (input != null) {
      input.close();
    }
    input = null;
    rows = null;
  }

  @Override
  public void destroy() {
    close();
  }
}
