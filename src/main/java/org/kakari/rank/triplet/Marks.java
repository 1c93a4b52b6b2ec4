package org.kakari.rank.triplet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.kakari.analysis.Word;
import org.kakari.io.Location;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.Juman;
import org.kakari.japanese.WordKind;

/** Says which licensed dependencies are marked constructions, by {@code models/hpsg/marked.txt}. */
public final class Marks {
  /** Marks nothing. */
  public static final Marks NONE = new Marks(List.of());

  private final List<Rule> rules;

  private record Rule(Pattern modifier, Pattern modifiee) {}

  /** The rules that a bunsetsu meets on either side. */
  record Matches(BitSet asModifier, BitSet asModifiee) {
    boolean isMarkedOn(Matches modifiee) {
      return asModifier.intersects(modifiee.asModifiee);
    }
  }

  private Marks(List<Rule> rules) {
    this.rules = rules;
  }

  /** Reads a file of marks. */
  public static Marks read(Location file) {
    List<Rule> rules = new ArrayList<>();
    try (TextInput in = TextInput.open(file.open(), file.toString())) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank() && !line.startsWith(";")) {
          rules.add(rule(line, in));
        }
      }
    } catch (IOException e) {
      throw IoErrors.at("cannot read " + file, e);
    }
    return new Marks(rules);
  }

  private static Rule rule(String line, TextInput in) {
    String[] sides = line.strip().split("\\s+", -1);
    if (sides.length != 2) {
      throw in.error("expected two regular expressions");
    }
    try {
      return new Rule(Pattern.compile(sides[0]), Pattern.compile(sides[1]));
    } catch (PatternSyntaxException e) {
      throw in.error(e.getDescription());
    }
  }

  Matches match(List<Word> bunsetsu) {
    String description = describe(bunsetsu);
    Matches matches = new Matches(new BitSet(), new BitSet());
    for (int i = 0; i < rules.size(); i++) {
      matches.asModifier.set(i, rules.get(i).modifier.matcher(description).matches());
      matches.asModifiee.set(i, rules.get(i).modifiee.matcher(description).matches());
    }
    return matches;
  }

  static String describe(List<Word> bunsetsu) {
    Word last = bunsetsu.get(0);
    Set<String> inflecting = new HashSet<>();
    for (Word word : bunsetsu) {
      last = Juman.isMark(word) ? last : word;
      if (inflects(word)) {
        inflecting.add(word.pos());
      }
    }
    String predicate =
        inflecting.contains(Juman.COPULA)
            ? "copula"
            : inflecting.contains(Juman.VERB)
                ? "verb"
                : inflecting.isEmpty() ? "none" : "adjective";
    String ending =
        Juman.isParticle(last)
            ? last.subpos() + "/" + last.lemma()
            : inflects(last) ? last.tag().conjugationForm() : last.pos();
    boolean comma = bunsetsu.get(bunsetsu.size() - 1).subpos().equals(Juman.COMMA);
    return predicate + ":" + ending + (comma ? "、" : "");
  }

  private static boolean inflects(Word word) {
    return WordKind.of(word.tag()).isPredicate();
  }
}
