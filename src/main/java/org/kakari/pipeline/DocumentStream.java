package org.kakari.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.io.Lazy;
import org.kakari.project.DocumentLayer;

/**
 * Adds the document layers to a stream of sentences, and remembers only the last few. One thread
 * hands it the sentences in order.
 */
public final class DocumentStream {
  private final List<DocumentLayer> layers;
  private final Deque<Supplier<Analysis>> recent = new ArrayDeque<>();

  DocumentStream(List<DocumentLayer> layers) {
    this.layers = layers;
  }

  /** A stream that adds nothing. */
  public static DocumentStream plain() {
    return new DocumentStream(List.of());
  }

  /** Takes the next sentence, which has its identifier, and gives it back with the layers. */
  public Analysis add(Analysis sentence, boolean opensDocument) {
    return defer(() -> sentence, opensDocument).get();
  }

  /**
   * Takes the next sentence before it is parsed. Any thread may ask for the result, at any time.
   * Each sentence is parsed once, by the first thread that needs it, whether for itself or as an
   * earlier sentence. So no thread waits for work that has not begun.
   */
  public Supplier<Analysis> defer(Supplier<Analysis> parse, boolean opensDocument) {
    if (layers.isEmpty()) {
      return parse;
    }
    if (opensDocument) {
      recent.clear();
    }
    List<Supplier<Analysis>> earlier = List.copyOf(recent);
    Supplier<Analysis> own = new Lazy<>(parse);
    recent.add(own);
    if (recent.size() > DocumentLayer.LOOK_BACK) {
      recent.remove();
    }
    return () -> finish(own.get(), new Document(earlier.stream().map(Supplier::get).toList()));
  }

  private Analysis finish(Analysis parsed, Document earlier) {
    Analysis sentence = parsed;
    for (DocumentLayer layer : layers) {
      sentence = layer.addTo(sentence, earlier);
    }
    return sentence;
  }
}
