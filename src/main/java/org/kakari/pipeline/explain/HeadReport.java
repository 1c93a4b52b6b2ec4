package org.kakari.pipeline.explain;

import static org.kakari.pipeline.explain.Explanation.probability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.forest.Derivation;
import org.kakari.forest.Odds;
import org.kakari.forest.Odds.Choice;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;

/** Writes each bunsetsu's candidate heads, and what decided the close choices. */
final class HeadReport {
  /** A head that is less likely would be shown as 0.000. */
  private static final double LEAST_SHOWN = 0.0005;

  /** A choice is close if another head is at least this likely, relative to the chosen one. */
  private static final double CLOSE = 0.1;

  private static final int RIVALS_SHOWN = 4;
  private static final int FEATURES_SHOWN = 8;

  private final String text;
  private final Function<Tree, Reading> reader;
  private final Derivation winner;
  private final Reading best;
  private final Odds odds;
  private final Explanation report;

  HeadReport(
      String text,
      Function<Tree, Reading> reader,
      Derivation winner,
      Odds odds,
      Explanation report) {
    this.text = text;
    this.reader = reader;
    this.winner = winner;
    this.best = reader.apply(winner.tree());
    this.odds = odds;
    this.report = report;
  }

  void write() {
    report.line("The chosen parse has probability %s.", probability(winner.probability()));
    if (odds.covered() < 1 - LEAST_SHOWN) {
      report.line(
          "Heads are summed over the %d best parses, which have probability %s together.",
          odds.summed().size(), probability(odds.covered()));
    }
    report.blank();
    // By the edges of the rival parse, since one rival can differ in several heads.
    Map<String, Runnable> contests = new LinkedHashMap<>();
    for (Chunk bunsetsu : best.bunsetsu()) {
      Choice chosen = Choice.of(best, bunsetsu);
      List<Choice> others = others(chosen);
      writeHeads(chosen, others);
      if (!others.isEmpty() && chance(others.get(0)) >= CLOSE * chance(chosen)) {
        Derivation rival = odds.likeliestWith().apply(others.get(0));
        contests.putIfAbsent(
            Arrays.toString(rival.tree().edges()),
            () -> writeContest(chosen, others.get(0), rival));
      }
    }
    contests.values().forEach(Runnable::run);
  }

  private double chance(Choice choice) {
    return odds.heads().getOrDefault(choice, 0.0);
  }

  /** The other heads of a bunsetsu, likeliest first. */
  private List<Choice> others(Choice chosen) {
    return odds.heads().keySet().stream()
        .filter(choice -> choice.dependent() == chosen.dependent() && !choice.equals(chosen))
        .sorted(Comparator.comparingDouble((Choice c) -> -chance(c)).thenComparingInt(Choice::head))
        .toList();
  }

  private void writeHeads(Choice chosen, List<Choice> others) {
    StringBuilder heads = new StringBuilder(head(chosen));
    double rest = odds.covered() - chance(chosen);
    double unshown = 0;
    for (int i = 0; i < others.size(); i++) {
      Choice other = others.get(i);
      rest -= chance(other);
      if (i < RIVALS_SHOWN && chance(other) >= LEAST_SHOWN) {
        heads.append("  |  ").append(head(other));
      } else {
        unshown += chance(other);
      }
    }
    if (unshown >= LEAST_SHOWN) {
      heads.append("  |  others ").append(probability(unshown));
    }
    if (rest >= LEAST_SHOWN) {
      heads.append("  |  no bunsetsu ends here ").append(probability(rest));
    }
    report.line("  %s → %s", name(chosen.dependent()), heads);
  }

  private String head(Choice choice) {
    return name(choice.head()) + " " + probability(chance(choice));
  }

  /** The number of the chosen parse's bunsetsu that reaches an offset, and its text up to there. */
  private String name(int end) {
    if (end == Choice.ROOT) {
      return "root";
    }
    int index = 0;
    while (index + 1 < best.bunsetsu().size()
        && begin(best, best.bunsetsu().get(index + 1)) < end) {
      index++;
    }
    int begin = Math.min(end, begin(best, best.bunsetsu().get(index)));
    return index + ":" + text.substring(begin, end);
  }

  private static int begin(Reading reading, Chunk bunsetsu) {
    return reading.words().get(bunsetsu.from()).begin();
  }

  private void writeContest(Choice chosen, Choice other, Derivation rival) {
    report.blank();
    report.line(
        "Why %s → %s and not %s?",
        name(chosen.dependent()), name(chosen.head()), name(other.head()));
    Reading reading = reader.apply(rival.tree());
    report.line("  chosen %s  %s", probability(winner.probability()), peculiar(best, reading));
    report.line("  rival  %s  %s", probability(rival.probability()), peculiar(reading, best));
    Map<String, Double> margins = odds.margins().between(winner, rival);
    int features = 0;
    double rest = 0;
    for (Map.Entry<String, Double> margin : largestFirst(margins)) {
      if (margin.getKey().contains(":") && features++ >= FEATURES_SHOWN) {
        rest += margin.getValue();
      } else {
        report.line("  %+7.2f  %s", margin.getValue(), margin.getKey());
      }
    }
    if (features > FEATURES_SHOWN) {
      report.line("  %+7.2f  %d smaller features", rest, features - FEATURES_SHOWN);
    }
    double total = Math.log(winner.probability() / rival.probability());
    String note =
        !margins.isEmpty()
            ? ""
            : total == 0 ? ": a tie" : "; this model does not itemise its score";
    report.line("  %+7.2f  in all, for the chosen parse%s", total, note);
  }

  private static List<Map.Entry<String, Double>> largestFirst(Map<String, Double> margins) {
    return margins.entrySet().stream()
        .filter(margin -> Math.abs(margin.getValue()) > 1e-9)
        .sorted(Map.Entry.comparingByKey())
        .sorted(Comparator.comparingDouble(margin -> -Math.abs(margin.getValue())))
        .toList();
  }

  /** The dependencies and words that one reading has and another has not. */
  private String peculiar(Reading reading, Reading other) {
    List<Chunk> theirs = other.bunsetsu();
    String arcs =
        reading.bunsetsu().stream()
            .filter(own -> theirs.stream().noneMatch(b -> isSame(reading, own, other, b)))
            .map(own -> arc(reading, own))
            .collect(Collectors.joining(", "));
    String words =
        reading.words().stream()
            .filter(word -> !other.words().contains(word))
            .map(Explanation::tagged)
            .collect(Collectors.joining(" "));
    return words.isEmpty() ? arcs : arcs + "; words " + words;
  }

  private static boolean isSame(Reading one, Chunk a, Reading other, Chunk b) {
    return Choice.of(one, a).equals(Choice.of(other, b))
        && begin(one, a) == begin(other, b)
        && a.label() == b.label();
  }

  private String arc(Reading reading, Chunk bunsetsu) {
    String head =
        bunsetsu.head() < 0 ? "root" : textOf(reading, reading.bunsetsu().get(bunsetsu.head()));
    String label = bunsetsu.label() == Label.D ? "" : " (" + bunsetsu.label() + ")";
    return textOf(reading, bunsetsu) + " → " + head + label;
  }

  private String textOf(Reading reading, Chunk bunsetsu) {
    return text.substring(begin(reading, bunsetsu), Choice.of(reading, bunsetsu).dependent());
  }
}
