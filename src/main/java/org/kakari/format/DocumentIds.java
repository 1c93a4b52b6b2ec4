package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;

/** Tells the documents of annotated sentences apart by their identifiers, as KNP's readers do. */
public final class DocumentIds {
  /** KWDLC and WAC give the asides of a sentence a second number, as in wiki00080654-02-03. */
  private static final Pattern KYOTO =
      Pattern.compile("(w\\d{6}-\\d{10}|wiki\\d{8})(?:-\\d+){1,2}");

  private DocumentIds() {}

  /** The part of a sentence's identifier before its number: review7- for review7-2. */
  private static String documentOf(String id) {
    Matcher kyoto = KYOTO.matcher(id);
    if (kyoto.matches()) {
      return kyoto.group(1);
    }
    int end = id.length();
    while (end > 0 && Character.isDigit(id.charAt(end - 1))) {
      end--;
    }
    return id.substring(0, end);
  }

  /** Whether a sentence is in the same document as the one before it. */
  public static boolean continues(Analysis before, Analysis sentence) {
    return Objects.equals(before.source(), sentence.source())
        && documentOf(before.id()).equals(documentOf(sentence.id()));
  }

  /** The documents of some sentences, in order. */
  public static List<Document> documents(List<Analysis> sentences) {
    List<Document> documents = new ArrayList<>();
    for (int from = 0, to = 1; to <= sentences.size(); to++) {
      if (to == sentences.size() || !continues(sentences.get(to - 1), sentences.get(to))) {
        documents.add(new Document(sentences.subList(from, to)));
        from = to;
      }
    }
    return documents;
  }
}
