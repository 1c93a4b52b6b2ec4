package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Keeps the id of a table's row in a view, as a {@code Div} of the type "source" over its text. */
public final class SourceDivs {
  private static final String TYPE = "source";

  private final JCas view;
  private final NavigableMap<Integer, Div> byBegin = new TreeMap<>();

  /** Takes the view as it is now. */
  public SourceDivs(JCas view) {
    this.view = view;
    for (Div div : view.getAnnotationIndex(Div.class)) {
      if (TYPE.equals(div.getDivType())) {
        byBegin.put(div.getBegin(), div);
      }
    }
  }

  /** Marks the next stretch of text. It extends the one on the line before, if that has its id. */
  public void add(@Nullable String source, int begin, int end) {
    if (source == null) {
      return;
    }
    Div last = byBegin.isEmpty() ? null : byBegin.lastEntry().getValue();
    if (last != null && source.equals(last.getId()) && last.getEnd() + 1 >= begin) {
      last.setEnd(end);
      return;
    }
    Div div = new Div(view, begin, end);
    div.setDivType(TYPE);
    div.setId(source);
    div.addToIndexes();
    byBegin.put(begin, div);
  }

  /** The id of the row that a sentence lies in, or null. */
  @Nullable String of(Sentence sentence) {
    Map.Entry<Integer, Div> before = byBegin.floorEntry(sentence.getBegin());
    return before == null || before.getValue().getEnd() < sentence.getEnd()
        ? null
        : CasValues.text(before.getValue().getId());
  }
}
