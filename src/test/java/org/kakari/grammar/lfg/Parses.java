package org.kakari.grammar.lfg;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Status;
import org.kakari.forest.Forest;
import org.kakari.forest.Ranking;
import org.kakari.forest.Reading;
import org.kakari.grammar.lfg.select.LfgSelector;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.knowledge.Knowledge;
import org.kakari.lattice.Lattice;

/** The analyses of one sentence, with short ways to state them. */
record Parses(LfgGrammar grammar, Lattice lattice, Forest forest) {
  static Parses of(LfgGrammar grammar, String line) {
    Lattice lattice = Objects.requireNonNull(grammar.ownLattice(line, true));
    return new Parses(grammar, lattice, grammar.parse(lattice));
  }

  /** A grammar with a CONFIG of the given settings, one section of rules and one lexicon. */
  static LfgGrammar grammar(Path directory, String settings, String rules, String lexicon) {
    Path file = directory.resolve("test.lfg");
    String text =
        "T X CONFIG (1.0) %s\n----\nT X RULES (1.0)\n%s\n----\nT X LEXICON (1.0)\n%s\n----\n";
    try {
      Files.writeString(file, text.formatted(settings, rules, lexicon));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new LfgGrammar(Location.of(file));
  }

  long readings() {
    return forest.status() == Status.FULL ? forest.count() : 0;
  }

  List<Reading> all() {
    return best(1000);
  }

  private List<Reading> best(int count) {
    return ranking(count).derivations().stream()
        .map(derivation -> grammar.read(lattice, forest, derivation.tree(), true))
        .toList();
  }

  /** A grammar over JUMAN's words is ranked by the shipped model, and any other not at all. */
  private Ranking ranking(int count) {
    ModelBundle models = ModelBundle.shipped();
    return grammar.hasOwnWords()
        ? Ranking.best(forest, new double[forest.edges()], count)
        : LfgSelector.read(
                grammar.network(), Knowledge.from(models), models.locate("lfg/selection.bin"))
            .rank(lattice, forest, count);
  }

  String notation(Notation notation) {
    return notation(best(1).get(0), notation);
  }

  static String notation(Reading reading, Notation notation) {
    return Objects.requireNonNull(reading.deep()).notations().get(notation);
  }

  /** The predicates of the first analysis, as in {@code see(SUBJ Kim, OBJ dog)}. */
  String predicates() {
    return Objects.requireNonNull(best(1).get(0).frames()).stream()
        .map(
            frame ->
                frame.fillers().stream()
                    .map(filler -> filler.role() + " " + filler.lemma())
                    .collect(Collectors.joining(", ", frame.lemma() + "(", ")")))
        .collect(Collectors.joining(" "));
  }
}
