package org.kakari.project.omitted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Document;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Predicate;
import org.kakari.japanese.Exophor;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Marker;
import org.kakari.project.omitted.FillerOptions.Place;

/** The annotated fillers of one sentence, as options of another analysis of the same document. */
final class Answers {
  private final Document annotated;
  private final Document parsed;
  private final int at;

  /** By parsed phrase that is a predicate in the annotation too, its annotated arguments. */
  private final Map<Integer, List<Argument>> arguments = new HashMap<>();

  Answers(Document annotated, Document parsed, int at) {
    this.annotated = annotated;
    this.parsed = parsed;
    this.at = at;
    Analysis sentence = annotated.sentences().get(at);
    for (int phrase = 0; phrase < sentence.phrases().size(); phrase++) {
      if (Heads.isPredicate(sentence.words(), sentence.phrases().get(phrase))) {
        arguments.put(place(0, phrase).phrase(), new ArrayList<>());
      }
    }
    for (Predicate predicate : sentence.predicates()) {
      List<Argument> own = arguments.get(place(0, predicate.phrase()).phrase());
      if (own != null) {
        own.addAll(predicate.arguments());
      }
    }
  }

  /**
   * The right options for a slot, of the nearest kind that it has: in the sentence, in the text, or
   * outside it. There are none if the answer is unknown or out of reach.
   */
  int[] of(FillerOptions options, int slot) {
    List<Argument> all = arguments.get(options.predicate());
    if (all == null) {
      return new int[0];
    }
    String surfaceCase = Marker.ALL.get(slot).surfaceCase();
    List<Argument> given = all.stream().filter(a -> a.surfaceCase().equals(surfaceCase)).toList();
    int nearest = given.stream().mapToInt(Answers::remoteness).min().orElse(-1);
    return nearest < 0
        ? new int[] {0}
        : given.stream()
            .filter(argument -> remoteness(argument) == nearest)
            .mapToInt(argument -> option(options, argument))
            .filter(option -> option >= 0)
            .distinct()
            .toArray();
  }

  private static int remoteness(Argument argument) {
    Finding finding = argument.finding();
    return argument.phrase() >= 0 || finding == null ? 0 : finding.origin().ordinal();
  }

  private int option(FillerOptions options, Argument argument) {
    Antecedent antecedent = argument.antecedent();
    int index = -1;
    if (argument.phrase() >= 0) {
      index = options.phrases().indexOf(place(0, argument.phrase()));
    } else if (remoteness(argument) == Origin.EXOPHORA.ordinal()) {
      Exophor exophor = Exophor.named(argument.lemma());
      return exophor == null ? -1 : 1 + exophor.ordinal();
    } else if (antecedent != null && antecedent.back() > 0 && antecedent.back() <= at) {
      index = options.phrases().indexOf(place(antecedent.back(), antecedent.phrase()));
    }
    return index < 0 ? -1 : FillerOptions.SPECIALS + index;
  }

  /** The parsed phrase in which the head word of an annotated one ends. */
  private Place place(int back, int phrase) {
    Analysis source = annotated.sentences().get(at - back);
    Analysis target = parsed.sentences().get(at - back);
    int end = source.words().get(Heads.content(source.words(), source.phrases().get(phrase))).end();
    List<Chunk> phrases = target.phrases();
    int found = 0;
    while (found + 1 < phrases.size()
        && target.words().get(phrases.get(found).to() - 1).end() < end) {
      found++;
    }
    return new Place(back, found);
  }
}
