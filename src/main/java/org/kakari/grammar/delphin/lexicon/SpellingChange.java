package org.kakari.grammar.delphin.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.unify.tdl.Affix;

/** One pattern pair of an affix rule, run backwards: from an inflected form to its stem. */
final class SpellingChange {
  /** A character, or with {@code letters} any one of them; {@code name} is then like "!v". */
  private record Unit(String name, @Nullable String letters) {
    boolean binds() {
      return letters != null && name.startsWith("!");
    }
  }

  private final boolean prefix;
  private final List<Unit> stem;
  private final List<Unit> inflected;

  SpellingChange(boolean prefix, Affix.Change change, Map<String, String> letterSets) {
    this.prefix = prefix;
    this.stem = units(change.stem(), letterSets);
    this.inflected = units(change.inflected(), letterSets);
  }

  private static List<Unit> units(String pattern, Map<String, String> letterSets) {
    List<Unit> units = new ArrayList<>();
    PrimitiveIterator.OfInt rest = (pattern.equals("*") ? "" : pattern).codePoints().iterator();
    while (rest.hasNext()) {
      String unit = Character.toString(rest.nextInt());
      String next = "\\!?".contains(unit) && rest.hasNext() ? Character.toString(rest.next()) : "";
      String letters = letterSets.get(unit + next);
      if (letters != null) {
        units.add(new Unit(unit + next, TdlLexicon.fold(letters)));
      } else if (unit.equals("!") && !next.isEmpty()) {
        throw new KakariException("the letter set !" + next + " is not defined");
      } else {
        // A question mark that names no wild card is a letter, often a glottal stop.
        String literal = TdlLexicon.fold(unit.equals("\\") ? next : unit + next);
        literal.codePoints().forEach(c -> units.add(new Unit(Character.toString(c), null)));
      }
    }
    return units;
  }

  /** Returns the stems that this change turns into a form, given as code points. */
  List<String> undo(int[] form) {
    int kept = form.length - inflected.size();
    int start = prefix ? 0 : kept;
    if (kept < 0 || !matchesAt(form, start)) {
      return List.of();
    }
    Map<String, String> bound = new HashMap<>();
    for (int i = 0; i < inflected.size(); i++) {
      String letter = Character.toString(form[start + i]);
      Unit unit = inflected.get(i);
      if (unit.binds() && !bound.computeIfAbsent(unit.name(), name -> letter).equals(letter)) {
        return List.of();
      }
    }
    String rest = new String(form, prefix ? inflected.size() : 0, kept);
    return spell(bound).stream().map(part -> prefix ? part + rest : rest + part).toList();
  }

  private boolean matchesAt(int[] form, int start) {
    for (int i = 0; i < inflected.size(); i++) {
      Unit unit = inflected.get(i);
      if ((unit.letters() == null ? unit.name() : unit.letters()).indexOf(form[start + i]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Spells the stem's pattern in every way that the bound letters allow. */
  private List<String> spell(Map<String, String> bound) {
    List<String> spellings = List.of("");
    for (Unit unit : stem) {
      String letters = unit.letters();
      String choices = letters == null ? unit.name() : bound.getOrDefault(unit.name(), letters);
      spellings =
          spellings.stream()
              .flatMap(start -> choices.codePoints().mapToObj(c -> start + Character.toString(c)))
              .toList();
    }
    return spellings;
  }
}
