package org.kakari.grammar.delphin.select;

import java.util.List;
import java.util.Set;
import org.kakari.grammar.delphin.select.Part.Concept;
import org.kakari.grammar.delphin.sense.Ontology;

/**
 * Figure 7: names a predicate by its sense, its class, or a class above that.
 *
 * <p>A function word keeps its predicate. A content word that has no class at the wanted level is
 * named by its part of speech.
 *
 * @param frequent the classes that SEM-VC keeps
 */
record Senses(Ontology ontology, Set<String> frequent) {
  private static final Set<String> CONTENT = Set.of("n", "s", "v", "a");

  /** Returns the user's sense of a content word, or else its most frequent one, or nothing. */
  String sense(Concept concept) {
    if (!CONTENT.contains(concept.partOfSpeech())) {
      return "";
    }
    return concept.givenSense().isEmpty()
        ? ontology.sense(concept.lemma(), concept.partOfSpeech())
        : concept.givenSense();
  }

  List<String> lineage(Concept concept) {
    return ontology.lineage(sense(concept));
  }

  String wordSense(Concept concept) {
    String sense = sense(concept);
    return sense.isEmpty() ? concept.predicate() : concept.lemma() + "/" + sense;
  }

  String ownClass(Concept concept) {
    List<String> lineage = lineage(concept);
    return lineage.isEmpty() ? partOfSpeech(concept) : lineage.get(lineage.size() - 1);
  }

  /** A class with nothing above it, as most of WordNet's adjectives are, generalises to nothing. */
  String classAt(int level, Concept concept) {
    List<String> lineage = lineage(concept);
    return lineage.size() < 2
        ? partOfSpeech(concept)
        : lineage.get(Math.min(level, lineage.size() - 1));
  }

  String frequentClass(Concept concept) {
    String lowest = partOfSpeech(concept);
    for (String name : lineage(concept)) {
      lowest = frequent.contains(name) ? name : lowest;
    }
    return lowest;
  }

  static String partOfSpeech(Concept concept) {
    return CONTENT.contains(concept.partOfSpeech()) ? concept.partOfSpeech() : concept.predicate();
  }
}
