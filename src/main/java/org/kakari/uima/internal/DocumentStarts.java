package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.format.DocumentIds;
import org.kakari.io.text.Paragraphs;

/**
 * Finds the sentences of a view at which a table row, an annotated document or a paragraph starts.
 * Paragraphs are the view's own, or else those that the layout of its text shows.
 */
public final class DocumentStarts {
  private final String text;
  private final NavigableSet<Integer> paragraphs = new TreeSet<>();
  private @Nullable Analysis previous;

  /** Takes the view as it is now. */
  public DocumentStarts(JCas view) {
    text = CasValues.text(view.getDocumentText());
    view.getAnnotationIndex(Paragraph.class).forEach(found -> paragraphs.add(found.getBegin()));
  }

  /** Takes the next sentence as {@link AnalysisLoader} read it, and tells whether one starts. */
  public boolean at(Analysis sentence) {
    Analysis before = previous;
    previous = sentence;
    if (before == null || !DocumentIds.continues(before, sentence)) {
      return true;
    }
    if (sentence.source() != null) {
      return false;
    }
    int end = Math.min(before.begin() + before.text().length(), sentence.begin());
    return paragraphs.isEmpty()
        ? Paragraphs.partedBy(text.substring(end, sentence.begin()))
        : !paragraphs.subSet(before.begin(), false, sentence.begin(), true).isEmpty();
  }
}
