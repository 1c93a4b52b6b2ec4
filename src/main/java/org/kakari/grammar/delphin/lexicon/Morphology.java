package org.kakari.grammar.delphin.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.Strings;
import org.kakari.io.text.TextInput;
import org.kakari.unify.tdl.Affix;
import org.kakari.unify.tdl.Definition;

/** The spelling side of lexical rules. It is filled while a grammar loads, and then only read. */
public final class Morphology {
  /** Rules that lengthen a stem can undo for ever; no real word has this many candidate stems. */
  private static final int MAX_FORMS = 20_000;

  /** What a rule with irregular forms and no affix does to every other stem. */
  private static final Affix NO_CHANGE = new Affix(false, List.of(new Affix.Change("*", "*")));

  private record Irregular(int rule, String word) {}

  private final Map<String, Integer> ruleNumbers = new HashMap<>();
  private final List<List<SpellingChange>> changes = new ArrayList<>();
  private final Map<Irregular, List<String>> irregularStems = new HashMap<>();
  private final Set<Irregular> inflectedIrregularly = new HashSet<>();
  private final Set<Integer> spellingRules = new LinkedHashSet<>();
  private final int maxRules;

  /** Takes the lexical rules, which it numbers in order, and the longest chain of affixes. */
  public Morphology(List<Definition> rules, Map<String, String> letterSets, int maxRules) {
    this.maxRules = maxRules;
    for (Definition rule : rules) {
      ruleNumbers.put(rule.name().toLowerCase(Locale.ROOT), changes.size());
      Affix affix = rule.affix();
      if (affix != null) {
        spellingRules.add(changes.size());
      }
      try {
        changes.add(affix == null ? List.of() : compile(affix, letterSets));
      } catch (KakariException e) {
        throw rule.position().error("in " + rule.name() + ": " + e.getMessage());
      }
    }
  }

  private static List<SpellingChange> compile(Affix affix, Map<String, String> letterSets) {
    // By convention the most specific pattern is written last, so it is tried first.
    List<SpellingChange> compiled = new ArrayList<>();
    for (Affix.Change change : affix.changes()) {
      compiled.add(0, new SpellingChange(affix.prefix(), change, letterSets));
    }
    return compiled;
  }

  /** Reads lines of {@code form rule stem}. A listed stem no longer takes that rule's affix. */
  public void addIrregularForms(TextInput in, String ruleSuffix) {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      // The LKB keeps the whole table in one pair of quotes.
      String content = line.replaceFirst(";.*", "").replaceAll("^\\s*\"|\"\\s*$", "");
      List<String> fields = Strings.words(TdlLexicon.fold(content));
      if (fields.isEmpty()) {
        continue;
      }
      if (fields.size() < 3) {
        throw in.error("expected a form, a rule and a stem");
      }
      // Tables outlive rules, and the other DELPH-IN processors pass over such lines too.
      Integer rule = ruleNumbers.get(fields.get(1) + TdlLexicon.fold(ruleSuffix));
      if (rule != null) {
        if (spellingRules.add(rule)) {
          changes.set(rule, compile(NO_CHANGE, Map.of()));
        }
        inflectedIrregularly.add(new Irregular(rule, fields.get(2)));
        irregularStems
            .computeIfAbsent(new Irregular(rule, fields.get(0)), form -> new ArrayList<>())
            .add(fields.get(2));
      }
    }
  }

  /** Tells whether a lexical rule may apply only where the spelling shows it. */
  public boolean changesSpelling(int rule) {
    return spellingRules.contains(rule);
  }

  /** Returns the most spelling rules that one word may take. */
  public int maxRules() {
    return maxRules;
  }

  /** Undoes the rules on a folded form in every way; a multiword form has spaces in it. */
  Spellings analyse(String surface) {
    Spellings spellings = new Spellings(surface);
    undo(surface, 0, spellings, new HashMap<>(Map.of(surface, 0)));
    return spellings;
  }

  /** Goes depth first, and visits a form again only if a shorter chain reaches it. */
  private void undo(String form, int depth, Spellings spellings, Map<String, Integer> depths) {
    if (depth == maxRules || depths.size() > MAX_FORMS) {
      return;
    }
    int[] letters = form.codePoints().toArray();
    for (int rule : spellingRules) {
      for (String stem : stems(rule, form, letters)) {
        spellings.add(stem, rule, form);
        if (depth + 1 < depths.getOrDefault(stem, Integer.MAX_VALUE)) {
          depths.put(stem, depth + 1);
          undo(stem, depth + 1, spellings, depths);
        }
      }
    }
  }

  private List<String> stems(int rule, String form, int[] letters) {
    List<String> stems = new ArrayList<>();
    int lastWord = form.lastIndexOf(' ') + 1;
    Irregular irregular = new Irregular(rule, form.substring(lastWord));
    for (String stem : irregularStems.getOrDefault(irregular, List.of())) {
      stems.add(form.substring(0, lastWord) + stem);
    }
    for (SpellingChange change : changes.get(rule)) {
      for (String stem : change.undo(letters)) {
        String word = stem.substring(stem.lastIndexOf(' ') + 1);
        if (!inflectedIrregularly.contains(new Irregular(rule, word))) {
          stems.add(stem);
        }
      }
    }
    return stems;
  }
}
