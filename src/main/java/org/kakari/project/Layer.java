package org.kakari.project;

import org.kakari.analysis.Parse;
import org.kakari.forest.Reading;
import org.kakari.lattice.Lattice;

/** Something that the projector adds to each parse. Shared between threads. */
public interface Layer {
  /**
   * The parse with this layer added.
   *
   * @param parse what the layers before this one have made of the reading
   * @param reading what the grammar said
   * @param lattice the words that the grammar chose from
   */
  Parse addTo(Parse parse, Reading reading, Lattice lattice);
}
