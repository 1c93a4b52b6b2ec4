package org.kakari.grammar.hpsg;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.Definition;
import org.kakari.unify.tdl.TdlGrammar;

/** Gives each JUMAN word its lexical sign: the entry that matches best, with its inflection. */
final class LexicalSigns {
  /** Several times JUMAN's, so that odd tags in an input cannot grow the table without bound. */
  private static final int MOST_FORMS = 500;

  private final List<String> names = new ArrayList<>();
  private final List<FeatureStructure> signs = new ArrayList<>();
  private final List<Pattern> forms = new ArrayList<>();

  /** By the {@link #key} of what an entry matches, its first sign. */
  private final Long2IntOpenHashMap entries = new Long2IntOpenHashMap(256, 0.25f);

  private final BitSet inflecting = new BitSet();

  /** By {@link WordKeys#form}, the inflection. It is replaced whole, so reading needs no lock. */
  private volatile Long2IntOpenHashMap inflectionOf = new Long2IntOpenHashMap();

  LexicalSigns(TdlGrammar grammar) {
    Map<String, FeatureStructure> inflections = grammar.instances("inflection");
    for (Definition form : grammar.definitions("inflection")) {
      try {
        forms.add(
            Pattern.compile(
                Objects.requireNonNull(inflections.get(form.name())).string("MATCH.FORM")));
      } catch (PatternSyntaxException e) {
        throw form.position().error("FORM is no regular expression: " + e.getDescription());
      }
    }
    entries.defaultReturnValue(-1);
    Unifier unifier = new Unifier(grammar.signature());
    FeatureStructure inflects = grammar.builder().build("inflecting");
    for (Definition definition : grammar.definitions("lex-entry")) {
      FeatureStructure entry = grammar.builder().build(definition);
      for (String lemma : lemmas(entry)) {
        entries.put(
            key(entry.string("MATCH.POS"), entry.string("MATCH.SUBPOS"), lemma), signs.size());
      }
      if (inflects.subsumes(entry)) {
        inflecting.set(signs.size());
        inflections.forEach(
            (form, sign) -> add(definition, "_" + form, unifier.unify(entry, sign)));
      } else {
        add(definition, "", entry);
      }
    }
  }

  private void add(Definition entry, String suffix, @Nullable FeatureStructure sign) {
    String name = entry.name() + suffix;
    if (sign == null) {
      throw entry.position().error("the entry and inflection " + name + " do not unify");
    }
    names.add(name);
    signs.add(sign);
  }

  private static List<String> lemmas(FeatureStructure entry) {
    int list = entry.follow(FeatureStructure.ROOT, entry.signature().path("MATCH.LEMMAS"));
    List<String> lemmas = entry.elements(list).stream().map(entry::label).toList();
    return lemmas.isEmpty() ? List.of("") : lemmas;
  }

  List<String> names() {
    return names;
  }

  List<FeatureStructure> signs() {
    return signs;
  }

  /** What {@link WordKeys} holds for the words that match; an empty string matches anything. */
  private static long key(String pos, String subpos, String lemma) {
    if (!lemma.isEmpty()) {
      return WordKeys.lexemeOf(pos, subpos, lemma);
    }
    return subpos.isEmpty() ? pos.hashCode() : WordKeys.subposOf(pos, subpos);
  }

  /** The index of a word's sign, or -1 if no entry or no inflection matches it. */
  int of(Lattice lattice, int word) {
    WordKeys keys = lattice.keys(word);
    int entry = entries.get(keys.lexeme());
    entry = entry < 0 ? entries.get(keys.subpos()) : entry;
    entry = entry < 0 ? entries.get(keys.pos()) : entry;
    entry = entry < 0 ? entries.get(key("", "", "")) : entry;
    if (entry < 0 || !inflecting.get(entry)) {
      return entry;
    }
    int inflection = inflectionOf.getOrDefault(keys.form(), -1);
    inflection = inflection < 0 ? inflection(keys, lattice.word(word).tag()) : inflection;
    return inflection < forms.size() ? entry + inflection : -1;
  }

  private int inflection(WordKeys keys, Tag tag) {
    int inflection = 0;
    while (inflection < forms.size()
        && !forms.get(inflection).matcher(tag.conjugationForm()).matches()) {
      inflection++;
    }
    Long2IntOpenHashMap larger = inflectionOf.clone();
    if (larger.size() < MOST_FORMS) {
      larger.put(keys.form(), inflection);
      inflectionOf = larger;
    }
    return inflection;
  }
}
