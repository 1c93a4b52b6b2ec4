package org.kakari.project.omitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Antecedent;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Finding;
import org.kakari.analysis.Origin;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Antecedents;
import org.kakari.japanese.Exophor;
import org.kakari.japanese.LatinNames;
import org.kakari.japanese.Marker;
import org.kakari.learn.LogMath;
import org.kakari.project.cases.CaseAnalyzer;
import org.kakari.project.omitted.FillerOptions.Place;

/** For each empty slot of a parse, the likeliest filler of each {@link Origin}. */
public final class Guesses {
  /** The functions under which an f-structure has a {@code pro} for ガ, ヲ and ニ. */
  private static final List<String> FUNCTIONS = List.of("SUBJ", "OBJ", "OBL");

  private record Guess(int slot, Origin origin, double probability, Argument argument) {}

  private final String text;
  private final Parse parse;
  private final List<Analysis> before;
  private final List<MentionTree> trees;
  private final Map<Integer, List<Guess>> byPredicate = new TreeMap<>();

  Guesses(String text, Parse parse, List<Analysis> before, List<MentionTree> trees) {
    this.text = text;
    this.parse = parse;
    this.before = before;
    this.trees = trees;
  }

  /** Takes the scores of a predicate's options, by {@link FillerOptions#factor}. */
  void add(FillerOptions options, double[] scores) {
    List<Guess> guesses = new ArrayList<>();
    double[] shares = new double[options.size()];
    for (int slot = 0; slot < MentionTree.CASES; slot++) {
      if (!trees.get(0).isFilled(options.predicate(), slot)) {
        int own = slot;
        Arrays.setAll(shares, option -> scores[FillerOptions.factor(option, own)]);
        LogMath.softmax(shares, 0, shares.length);
        Map<Origin, Integer> best = new EnumMap<>(Origin.class);
        for (int option = 1; option < shares.length; option++) {
          best.merge(origin(options, option), option, (a, b) -> shares[b] > shares[a] ? b : a);
        }
        best.values().forEach(option -> guesses.add(guess(options, option, own, shares[option])));
      }
    }
    byPredicate.put(options.predicate(), guesses);
  }

  private Origin origin(FillerOptions options, int option) {
    if (option < FillerOptions.SPECIALS) {
      return Origin.EXOPHORA;
    }
    Place place = options.phrases().get(option - FillerOptions.SPECIALS);
    if (place.back() > 0) {
      return Origin.DOCUMENT;
    }
    return trees.get(0).areLinked(options.predicate(), place.phrase())
        ? Origin.DEPENDENCY
        : Origin.SENTENCE;
  }

  private Guess guess(FillerOptions options, int option, int slot, double probability) {
    Origin origin = origin(options, option);
    int phrase = -1;
    Antecedent antecedent = null;
    String lemma;
    if (origin == Origin.EXOPHORA) {
      lemma = Exophor.ALL.get(option - 1).label();
    } else {
      Place place = options.phrases().get(option - FillerOptions.SPECIALS);
      Word head = trees.get(place.back()).get(place.phrase()).headWord();
      lemma =
          LatinNames.lemmaOf(place.back() == 0 ? text : before.get(place.back() - 1).text(), head);
      if (place.back() == 0) {
        phrase = place.phrase();
      } else {
        antecedent =
            Antecedents.of(before.get(place.back() - 1), place.back(), place.phrase(), head);
      }
    }
    Finding finding = new Finding(origin, probability, antecedent);
    String surfaceCase = Marker.ALL.get(slot).surfaceCase();
    return new Guess(
        slot, origin, probability, new Argument(phrase, lemma, surfaceCase, "", finding));
  }

  /** The parse with the fillers that pass their thresholds, each after its predicate's own. */
  public Parse accept(Thresholds thresholds) {
    List<Predicate> predicates = new ArrayList<>();
    Map<Integer, List<Guess>> left = new TreeMap<>(byPredicate);
    for (Predicate predicate : parse.predicates()) {
      List<Guess> guesses = left.remove(predicate.phrase());
      predicates.add(guesses == null ? predicate : fill(predicate, guesses, thresholds));
    }
    // The parse may not list a phrase such as 高さ until it has an argument.
    left.forEach(
        (phrase, guesses) -> {
          Mention mention = trees.get(0).get(phrase);
          String lemma = CaseAnalyzer.predicateLemma(mention.words, mention.whole());
          Predicate filled = fill(new Predicate(phrase, lemma, List.of()), guesses, thresholds);
          if (!filled.arguments().isEmpty()) {
            predicates.add(filled);
          }
        });
    predicates.sort(Comparator.comparingInt(Predicate::phrase));
    return parse.withPredicates(predicates);
  }

  /** The guess that clears its threshold by the most goes first, and nothing fills two slots. */
  private static Predicate fill(Predicate predicate, List<Guess> guesses, Thresholds thresholds) {
    List<Guess> passed =
        guesses.stream()
            .filter(guess -> guess.probability() >= thresholds.of(guess.origin()))
            .sorted(Comparator.comparingDouble(g -> thresholds.of(g.origin()) / g.probability()))
            .toList();
    Map<Integer, Argument> bySlot = new TreeMap<>();
    for (Guess guess : passed) {
      if (!repeats(guess.argument(), predicate.arguments())
          && !repeats(guess.argument(), bySlot.values())) {
        bySlot.putIfAbsent(guess.slot(), guess.argument());
      }
    }
    List<Argument> arguments = new ArrayList<>(predicate.arguments());
    bySlot.forEach((slot, filler) -> place(filler, FUNCTIONS.get(slot), arguments));
    return new Predicate(predicate.phrase(), predicate.lemma(), arguments);
  }

  /** Two slots may both be nobody in particular, as in 教える, but not both the writer. */
  private static boolean repeats(Argument filler, Collection<Argument> others) {
    Exophor exophor = filler.phrase() < 0 ? Exophor.named(filler.lemma()) : null;
    if (exophor == Exophor.SOMEONE || exophor == Exophor.SOMETHING) {
      return false;
    }
    return others.stream()
        .anyMatch(
            other ->
                other.phrase() == filler.phrase()
                    && other.lemma().equals(filler.lemma())
                    && Objects.equals(other.antecedent(), filler.antecedent()));
  }

  /** A filler takes the place and the role of the grammar's unspoken argument, if there is one. */
  private static void place(Argument filler, String function, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument unspoken = arguments.get(i);
      boolean sameSlot =
          unspoken.surfaceCase().isEmpty()
              ? unspoken.role().equals(function)
              : unspoken.surfaceCase().equals(filler.surfaceCase());
      if (unspoken.phrase() < 0 && sameSlot) {
        arguments.set(
            i,
            new Argument(
                filler.phrase(),
                filler.lemma(),
                filler.surfaceCase(),
                unspoken.role(),
                filler.finding()));
        return;
      }
    }
    arguments.add(filler);
  }
}
