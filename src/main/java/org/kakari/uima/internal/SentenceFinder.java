package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.uima.jcas.JCas;
import org.kakari.io.text.ProtectedWords;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.Span;

/** Finds the sentences of a view that has none. */
public final class SentenceFinder {
  private SentenceFinder() {}

  /**
   * Adds sentences unless there are some. None crosses the edge of a heading, paragraph or other
   * {@code Div}, and none ends inside a token.
   */
  public static void ensure(JCas view) {
    ensure(view, ProtectedWords.NONE, false);
  }

  /** The same; with {@code joinLines}, a sentence runs on over the ends of hard-wrapped lines. */
  public static void ensure(JCas view, ProtectedWords words, boolean joinLines) {
    if (!view.getAnnotationIndex(Sentence.class).isEmpty()) {
      return;
    }
    List<Token> tokens = Snapshot.of(view, Token.class).all();
    List<Span> spans = split(view, words, joinLines);
    int token = 0;
    for (int i = 0; i < spans.size(); ) {
      int begin = spans.get(i).begin();
      int end = spans.get(i++).end();
      for (; token < tokens.size() && tokens.get(token).getBegin() < end; token++) {
        if (tokens.get(token).getEnd() > begin) {
          begin = Math.min(begin, tokens.get(token).getBegin());
          end = Math.max(end, tokens.get(token).getEnd());
        }
        while (i < spans.size() && spans.get(i).begin() < end) {
          end = Math.max(end, spans.get(i++).end());
        }
      }
      new Sentence(view, begin, end).addToIndexes();
    }
  }

  /** Whether the view has sentences, or text that would make one. */
  public static boolean exist(JCas view) {
    return !view.getAnnotationIndex(Sentence.class).isEmpty()
        || !split(view, ProtectedWords.NONE, false).isEmpty();
  }

  private static List<Span> split(JCas view, ProtectedWords words, boolean joinLines) {
    String text = CasValues.text(view.getDocumentText());
    NavigableSet<Integer> edges = new TreeSet<>(List.of(text.length()));
    for (Div zone : view.getAnnotationIndex(Div.class)) {
      edges.add(zone.getBegin());
      edges.add(zone.getEnd());
    }
    List<Span> spans = new ArrayList<>();
    // DKPro's TextReader leaves a byte order mark in the text.
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    for (int to : edges.subSet(from, true, text.length(), true)) {
      for (Span span : SentenceSplitter.split(text.substring(from, to), words, joinLines)) {
        spans.add(new Span(from + span.begin(), from + span.end()));
      }
      from = to;
    }
    return spans;
  }
}
