package org.kakari.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.rank.triplet.CandidateModel.Sample;
import org.kakari.rank.triplet.Scheme;

/** How much a grammar covers, and how well it narrows down each bunsetsu's heads. */
final class CandidateTable {
  private CandidateTable() {}

  /** Takes the same forests with the grammar and without, and the size of the whole test set. */
  static ResultTable of(List<Sample> licensed, List<Sample> free, int sentences) {
    List<Sample> with = licensed.stream().filter(Sample::isCovered).toList();
    List<Sample> without =
        IntStream.range(0, free.size())
            .filter(i -> licensed.get(i).isCovered())
            .mapToObj(free::get)
            .toList();
    List<Sample> markless = with.stream().map(Sample::withoutMarks).toList();
    long parsedFreely = free.stream().filter(Sample::isCovered).count();
    String parsed = Shares.of(with.size(), sentences);
    return new ResultTable(
            "kanayama2000-candidates",
            "Modification candidates",
            "figure",
            "no grammar",
            "grammar",
            "grammar, least marked parses",
            "paper")
        .row(
            "sentences with a full parse",
            Shares.of(parsedFreely, sentences),
            parsed,
            parsed,
            "98.64% (3326/3372)")
        .row(
            "gold heads among the candidates",
            goldAmong(without, Scheme.UNRESTRICTED_PAIR),
            goldAmong(markless, Scheme.UNRESTRICTED_PAIR),
            goldAmong(with, Scheme.UNRESTRICTED_PAIR),
            "")
        .row(
            "gold heads among the three kept",
            goldAmong(without, Scheme.TRIPLET),
            goldAmong(markless, Scheme.TRIPLET),
            goldAmong(with, Scheme.TRIPLET),
            "98.6%")
        .row(
            "candidates per bunsetsu",
            meanCandidates(without),
            meanCandidates(markless),
            meanCandidates(with),
            "")
        .note(
            "A candidate is a head that a bunsetsu has in some full parse; the models use the least"
                + " marked parses. The last three rows are over all bunsetsu but the last of each"
                + " sentence in coverage.")
        .note(Shares.STAND_IN);
  }

  private static String goldAmong(List<Sample> samples, Scheme scheme) {
    long found = 0;
    long total = 0;
    for (Sample sample : samples) {
      for (int i = 0; i + 1 < sample.forest().size(); i++) {
        int[] kept = scheme.keep(sample.forest().candidates(i));
        found += Arrays.binarySearch(kept, sample.gold().get(i).head()) >= 0 ? 1 : 0;
        total++;
      }
    }
    return Shares.of(found, total);
  }

  private static double meanCandidates(List<Sample> samples) {
    return samples.stream()
        .map(Sample::forest)
        .flatMapToInt(f -> IntStream.range(0, f.size() - 1).map(i -> f.candidates(i).length))
        .average()
        .orElse(Double.NaN);
  }
}
