package org.kakari.project;

import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;

/**
 * Something that is added to a sentence in the light of those before it. Shared between threads.
 *
 * <p>A layer sees only the last {@link #LOOK_BACK} sentences, and sees them without any document
 * layer. So memory stays constant, and the sentences of a document can be finished in any order.
 */
public interface DocumentLayer {
  /** How many earlier sentences a layer sees. */
  int LOOK_BACK = 3;

  /** The sentence with this layer added, given the end of its document so far. */
  Analysis addTo(Analysis sentence, Document earlier);
}
