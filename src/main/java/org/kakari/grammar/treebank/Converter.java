package org.kakari.grammar.treebank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Word;
import org.kakari.io.ModelBundle;
import org.kakari.japanese.Marker;
import org.kakari.lattice.Lattice;

/**
 * Converts dependency trees with {@code <rel>} tags into HPSG derivations (Yoshida 2005, section
 * 4). For one thread.
 */
public final class Converter {
  private final InverseSchemata inverse;

  /** Converts by the types and schemata of a bundle's treebank grammar. */
  public Converter(ModelBundle models) {
    inverse = new InverseSchemata(GrammarFiles.core(models));
  }

  /**
   * Converts a sentence.
   *
   * @param lattices what the first stage makes of the sentence's own words and bunsetsu
   */
  public Conversion convert(Analysis gold, List<Lattice> lattices) {
    List<Chunk> chunks = gold.bunsetsu();
    List<TypedBunsetsu> units =
        lattices.size() == 1 ? TypedBunsetsu.of(lattices.get(0)) : List.of();
    if (units.isEmpty() || units.size() != chunks.size()) {
      return new Conversion.Failed(Failure.UNREADABLE);
    }
    for (int i = 0; i + 1 < chunks.size(); i++) {
      if (chunks.get(i).head() <= i || chunks.get(i).head() >= chunks.size()) {
        return new Conversion.Failed(Failure.NOT_HEAD_FINAL);
      }
    }
    // The phrases that still wait for their head, by their head bunsetsu.
    IntArrayList waiting = new IntArrayList();
    BinaryNode[] phrases = new BinaryNode[units.size()];
    Attachment[] attachments = new Attachment[units.size() - 1];
    for (int head = 0; head < units.size(); head++) {
      Roles roles = new Roles(units.get(head), arguments(gold, units.get(head)));
      phrases[head] = BinaryNode.of(units.get(head));
      while (!waiting.isEmpty() && chunks.get(waiting.topInt()).head() == head) {
        int next = waiting.popInt();
        TypedBunsetsu dependent = units.get(next);
        Marker marked = caseOf(gold, roles, dependent);
        Schema schema = marked == null ? Schema.MODIFIER_HEAD : roles.schema(marked, dependent);
        attachments[next] = new Attachment(head, schema);
        phrases[head] =
            new BinaryNode.Branch(
                schema, schema.fillsRole() ? marked : null, List.of(phrases[next], phrases[head]));
      }
      waiting.push(head);
    }
    return waiting.size() > 1
        ? new Conversion.Failed(Failure.CROSSING)
        : inverse.apply(phrases[units.size() - 1], lattices.get(0), List.of(attachments));
  }

  /** The tags point at the base phrase of the content word or at a later one, as in 行くのが. */
  private static @Nullable Marker caseOf(Analysis gold, Roles roles, TypedBunsetsu dependent) {
    return roles
        .caseOf(phraseOf(gold, dependent.word(dependent.head())))
        .or(() -> roles.caseOf(phraseOf(gold, dependent.word(dependent.content))))
        .orElse(null);
  }

  private static List<Argument> arguments(Analysis gold, TypedBunsetsu unit) {
    int phrase = unit.bearer < 0 ? -1 : phraseOf(gold, unit.word(unit.bearer));
    return gold.predicates().stream()
        .filter(predicate -> predicate.phrase() == phrase)
        .flatMap(predicate -> predicate.arguments().stream())
        .toList();
  }

  /** The base phrase that holds a word, or -1 in a treebank without base phrases. */
  private static int phraseOf(Analysis gold, Word word) {
    int phrase = gold.phrases().size() - 1;
    while (phrase > 0
        && gold.words().get(gold.phrases().get(phrase).from()).begin() > word.begin()) {
      phrase--;
    }
    return phrase;
  }
}
