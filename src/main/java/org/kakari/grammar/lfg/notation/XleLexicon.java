package org.kakari.grammar.lfg.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;

/**
 * The entries of a grammar's LEXICON sections. A later section overrides an earlier one.
 *
 * <p>Within a section the most specific headword wins: the word as written, then lemma/POS/sub-POS,
 * lemma/POS, -POS/note for each dictionary note, -POS/sub-POS and -POS. An entry that ends in ETC
 * keeps the categories that it does not mention from the entries that it overrides.
 */
public final class XleLexicon {
  private static final String UNKNOWN = "-unknown";
  private static final String TOKEN = "-token";

  /** One category of a word, with its schemata. Equal entries are one object. */
  public static final class Entry {
    private final String category;
    private final Formula schemata;
    private final boolean spellsStem;
    private final Map<Entry, Entry> inflected = new ConcurrentHashMap<>();

    Entry(String category, Formula schemata) {
      this.category = category;
      this.schemata = schemata;
      this.spellsStem =
          schemata
              .leaves()
              .filter(
                  f -> !(f instanceof Formula.Relation r && r.operator() == Formula.Operator.ADD))
              .flatMap(Formula::terms)
              .anyMatch(
                  term ->
                      term instanceof EquationTerm.Atom atom
                          && atom.name().equals(EquationTerm.STEM));
    }

    /** The category. */
    public String category() {
      return category;
    }

    /** The schemata, in which {@link EquationTerm#STEM} stands for the lemma. */
    public Formula schemata() {
      return schemata;
    }

    /** Whether the lemma is the value of some attribute, outside semantic forms and sets. */
    public boolean spellsStem() {
      return spellsStem;
    }

    private Entry inflect(Entry ending) {
      return inflected.computeIfAbsent(
          ending, e -> new Entry(category + "[" + e.category + "]", schemata.and(e.schemata)));
    }
  }

  /** What one section says of a headword; ETC makes it partial. */
  record Definition(List<Entry> entries, boolean partial) {}

  private final List<Map<String, Definition>> sections;
  private final int longest;

  /** Takes the sections in the order of their priority, the highest first. */
  XleLexicon(List<Map<String, Definition>> sections) {
    this.sections = sections;
    this.longest =
        sections.stream()
            .flatMap(s -> s.keySet().stream())
            .mapToInt(headword -> Normalizer.normalize(headword, Normalizer.Form.NFD).length())
            .max()
            .orElse(0);
  }

  /** The length of the longest headword, however its accents and voicing marks are spelled. */
  public int longestHeadword() {
    return longest;
  }

  /** Whether a form is a headword. */
  public boolean lists(String form) {
    return sections.stream().anyMatch(section -> section.containsKey(form));
  }

  /** The entries of a word, with those of -token last. */
  public List<Entry> entries(Word word) {
    List<Entry> entries = new ArrayList<>();
    if (word.tag().equals(Tag.NONE)) {
      entries.addAll(find(List.of(word.lemma())));
    } else {
      // A headword without tags overrides the tagger, and so takes no inflection from it.
      entries.addAll(find(List.of(word.surface())));
      if (entries.isEmpty()) {
        entries.addAll(inflect(find(keys(word)), word.tag().conjugationForm()));
      }
    }
    if (entries.isEmpty()) {
      entries.addAll(find(List.of(UNKNOWN)));
    }
    entries.addAll(find(List.of(TOKEN)));
    return entries;
  }

  private static List<String> keys(Word word) {
    List<String> keys = new ArrayList<>();
    keys.add(word.lemma() + "/" + word.pos() + "/" + word.subpos());
    keys.add(word.lemma() + "/" + word.pos());
    for (String note : word.semantics().split("[ ;]", -1)) {
      keys.add("-" + word.pos() + "/" + note);
      if (note.indexOf(':') > 0) {
        keys.add("-" + word.pos() + "/" + note.substring(0, note.lastIndexOf(':')));
      }
    }
    keys.add("-" + word.pos() + "/" + word.subpos());
    keys.add("-" + word.pos());
    return keys;
  }

  /**
   * Joins each stem with each reading of its conjugated form, whose headword starts with a plus.
   */
  private List<Entry> inflect(List<Entry> stems, String form) {
    List<Entry> endings = form.equals("*") ? List.of() : find(List.of("+" + form, "+" + UNKNOWN));
    if (endings.isEmpty()) {
      return stems;
    }
    List<Entry> entries = new ArrayList<>();
    stems.forEach(stem -> endings.forEach(ending -> entries.add(stem.inflect(ending))));
    return entries;
  }

  private List<Entry> find(List<String> keys) {
    List<Entry> found = new ArrayList<>();
    for (Map<String, Definition> section : sections) {
      for (String key : keys) {
        Definition definition = section.get(key);
        if (definition != null) {
          List<String> taken = found.stream().map(Entry::category).toList();
          definition.entries().stream()
              .filter(e -> !taken.contains(e.category))
              .forEach(found::add);
          if (!definition.partial()) {
            return found;
          }
        }
      }
    }
    return found;
  }
}
