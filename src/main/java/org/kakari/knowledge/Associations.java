package org.kakari.knowledge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.japanese.Marker;

/** Which words depend on which (Kawahara et al. 2017, section 3.2). The head is the context. */
public record Associations(List<Cooccurrence> tables) {
  /** The table of nouns that modify nouns. Tables before it belong to the markers, by ordinal. */
  public static final int NOUNS = Marker.NONE.ordinal();

  /** The table of predicates that modify predicates. */
  public static final int PREDICATES = NOUNS + 1;

  /** The number of tables. */
  public static final int TABLES = PREDICATES + 1;

  /** Joins all {@link #TABLES} tables. */
  public Associations {
    if (tables.size() != TABLES) {
      throw new IllegalArgumentException(tables.size() + " tables, not " + TABLES);
    }
    tables = List.copyOf(tables);
  }

  /** Nouns by the word id of the noun that they modify. */
  public Cooccurrence nouns() {
    return tables.get(NOUNS);
  }

  /** Predicates by the predicate that they modify; both are word ids, whatever the voice. */
  public Cooccurrence predicates() {
    return tables.get(PREDICATES);
  }

  /** Words with a marker other than {@link Marker#NONE}, by predicate id. */
  public Cooccurrence arguments(Marker marker) {
    if (marker == Marker.NONE) {
      throw new IllegalArgumentException("an argument needs a marker");
    }
    return tables.get(marker.ordinal());
  }

  /** How much a predicate favours a word among all those so marked; 0 without evidence. */
  public float argument(int word, Marker marker, int predicate) {
    return marker == Marker.NONE ? 0 : arguments(marker).association(predicate, word);
  }

  void write(ModelOutput out) throws IOException {
    for (Cooccurrence table : tables) {
      table.write(out);
    }
  }

  static Associations read(ModelInput in, CorpusWords lexicon) throws IOException {
    List<Cooccurrence> tables = new ArrayList<>();
    for (int i = 0; i < TABLES; i++) {
      tables.add(Cooccurrence.read(in, lexicon));
    }
    return new Associations(tables);
  }
}
