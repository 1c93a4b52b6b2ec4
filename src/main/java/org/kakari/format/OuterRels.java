package org.kakari.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Antecedents;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Exophor;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Marker;

/**
 * Gathers the ガ, ヲ and ニ {@code <rel>} tags of a KNP file that point out of their sentence. They
 * become arguments once all is read, since a tag may name a later sentence.
 */
final class OuterRels {
  private static final Pattern REL =
      Pattern.compile(
          "<rel type=\"([^\"]*)\"[^>]*? target=\"([^\"]*)\"(?: sid=\"([^\"]*)\" id=\"(\\d{1,9})\")?");

  /** The tag of a base phrase. Without a sentence's id, its target is outside the text. */
  private record Rel(int phrase, String surfaceCase, String target, @Nullable String sid, int id) {}

  private final List<Analysis> sentences = new ArrayList<>();
  private final Map<Integer, List<Rel>> bySentence = new HashMap<>();
  private final Map<String, NavigableSet<Integer>> placesById = new HashMap<>();

  /** Notes the tags on a base phrase's line, in the sentence that is being read. */
  void note(String line, String sentenceId, int phrase) {
    for (Matcher rel = REL.matcher(line); rel.find(); ) {
      String surfaceCase = Characters.composeKana(rel.group(1));
      String sid = rel.group(3);
      boolean outer =
          sid == null
              ? Exophor.named(rel.group(2)) != null
              : !sid.isEmpty() && !sid.equals(sentenceId);
      if (outer && Marker.ofSurfaceCase(surfaceCase).isCore()) {
        int id = sid == null ? -1 : Integer.parseInt(rel.group(4));
        bySentence
            .computeIfAbsent(sentences.size(), unused -> new ArrayList<>())
            .add(new Rel(phrase, surfaceCase, rel.group(2), sid, id));
      }
    }
  }

  /** Takes the sentence whose tags have just been noted. */
  void add(Analysis sentence) {
    placesById.computeIfAbsent(sentence.id(), unused -> new TreeSet<>()).add(sentences.size());
    sentences.add(sentence);
  }

  /** The sentences, with an argument for each tag. */
  List<Analysis> resolved() {
    List<Analysis> all = new ArrayList<>(sentences);
    bySentence.forEach((at, rels) -> all.set(at, withArguments(at, rels)));
    return all;
  }

  private Analysis withArguments(int at, List<Rel> rels) {
    Analysis sentence = sentences.get(at);
    Map<Integer, List<Argument>> arguments = new TreeMap<>();
    sentence.predicates().forEach(p -> arguments.put(p.phrase(), new ArrayList<>(p.arguments())));
    for (Rel rel : rels) {
      arguments.computeIfAbsent(rel.phrase(), unused -> new ArrayList<>()).add(argument(at, rel));
    }
    List<Predicate> predicates = new ArrayList<>();
    arguments.forEach(
        (phrase, own) ->
            predicates.add(new Predicate(phrase, head(sentence, phrase).lemma(), own)));
    return sentence.withParses(List.of(sentence.best().withPredicates(predicates)));
  }

  /** A tag that names a phrase which the file lacks gives an argument with no antecedent. */
  private Argument argument(int at, Rel rel) {
    Exophor exophor = rel.sid() == null ? Exophor.named(rel.target()) : null;
    if (exophor != null) {
      return new Argument(
          -1, exophor.label(), rel.surfaceCase(), "", new Finding(Origin.EXOPHORA, 1));
    }
    // Files that were joined may repeat an id, so the nearest earlier sentence comes first.
    NavigableSet<Integer> places = placesById.getOrDefault(rel.sid(), new TreeSet<>());
    Integer place = places.lower(at) != null ? places.lower(at) : places.higher(at);
    if (place == null || rel.id() >= sentences.get(place).phrases().size()) {
      return new Argument(-1, rel.target(), rel.surfaceCase(), "", new Finding(Origin.DOCUMENT, 1));
    }
    Analysis other = sentences.get(place);
    Word head = head(other, rel.id());
    Finding finding =
        new Finding(Origin.DOCUMENT, 1, Antecedents.of(other, at - place, rel.id(), head));
    return new Argument(-1, head.lemma(), rel.surfaceCase(), "", finding);
  }

  private static Word head(Analysis sentence, int phrase) {
    return sentence.words().get(Heads.content(sentence.words(), sentence.phrases().get(phrase)));
  }
}
