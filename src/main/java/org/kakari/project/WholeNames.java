package org.kakari.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.LatinNames;

/**
 * Calls an argument by its whole Latin name: COVID-19 and iPhone 15 Pro, where the head is 19 or
 * Pro.
 */
final class WholeNames {
  private final String text;
  private final Parse parse;
  private final List<LatinNames.Name> names;

  WholeNames(String text, Parse parse) {
    this.text = text;
    this.parse = parse;
    List<Word> words = parse.words();
    this.names =
        words.isEmpty()
            ? List.of()
            : LatinNames.find(text, words.get(0).begin(), words.get(words.size() - 1).end());
  }

  /** The predicates with their arguments renamed. */
  List<Predicate> of(List<Predicate> predicates) {
    return names.isEmpty() ? predicates : predicates.stream().map(this::renamed).toList();
  }

  private Predicate renamed(Predicate predicate) {
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : predicate.arguments()) {
      Optional<LatinNames.Name> name = nameOf(argument.phrase());
      if (name.isPresent()) {
        // The parts of one name may have been taken for conjuncts.
        arguments.removeIf(
            other ->
                name.equals(nameOf(other.phrase()))
                    && other.surfaceCase().equals(argument.surfaceCase())
                    && other.role().equals(argument.role()));
      }
      String lemma =
          name.map(found -> text.substring(found.begin(), found.end())).orElse(argument.lemma());
      arguments.add(
          new Argument(
              argument.phrase(),
              lemma,
              argument.surfaceCase(),
              argument.role(),
              argument.finding()));
    }
    return new Predicate(predicate.phrase(), predicate.lemma(), arguments);
  }

  /** The name of which a phrase's head word is a part, but not the whole. */
  private Optional<LatinNames.Name> nameOf(int phrase) {
    if (phrase < 0) {
      return Optional.empty();
    }
    Word head = parse.words().get(Heads.content(parse.words(), parse.phrases().get(phrase)));
    return names.stream()
        .filter(name -> name.holds(head.begin()) && name.holds(head.end() - 1))
        .filter(name -> name.end() - name.begin() > head.end() - head.begin())
        .findFirst();
  }
}
