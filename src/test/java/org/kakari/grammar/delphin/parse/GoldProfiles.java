package org.kakari.grammar.delphin.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kakari.forest.Derivation;
import org.kakari.forest.Forest;
import org.kakari.forest.sign.Rule;
import org.kakari.format.tsdb.Profile;
import org.kakari.grammar.delphin.lexicon.LexicalEntry;
import org.kakari.grammar.delphin.mrs.SimpleMrs;
import org.kakari.grammar.delphin.select.DelphinSelector;
import org.kakari.io.text.TextInput;
import org.kakari.lattice.Lattice;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/** Holds a grammar against what ACE and the treebank's annotators made of the same items. */
public final class GoldProfiles {
  /** An item that ACE parsed within its limits. */
  public record AceRow(String text, long readings, double milliseconds) {}

  private final DelphinGrammar grammar;
  private final Unifier unifier;
  private final Map<String, LexicalEntry> entries = new HashMap<>();
  private final Map<String, Rule> rules = new HashMap<>();

  /** Indexes the grammar's names. */
  public GoldProfiles(DelphinGrammar grammar) {
    this.grammar = grammar;
    this.unifier = new Unifier(grammar.compiled.signature());
    grammar.lexicon().entries().forEach(entry -> entries.put(fold(entry.name()), entry));
    grammar.syntax.rules.forEach(rule -> rules.put(fold(rule.name()), rule));
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns the rows marked ok in a table of ACE's readings, with their items' texts. */
  public static List<AceRow> aceRows(Path hpsg, String profile, String table) {
    Map<String, String> texts = new HashMap<>();
    Profile.open(hpsg.resolve("hinoki").resolve(profile))
        .items()
        .forEach(item -> texts.put(item.id(), item.text()));
    return TextInput.readLines(hpsg.resolve("ace-readings").resolve(table + ".tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[4].equals("ok"))
        .map(
            row ->
                new AceRow(texts.get(row[0]), Long.parseLong(row[1]), Double.parseDouble(row[3])))
        .toList();
  }

  /** Returns the number of readings of a tokenised line, or -1 if they were too many to count. */
  public long readings(String text) {
    Lattice lattice = grammar.ownLattice(text, true);
    return grammar.unpacker(lattice, grammar.parse(lattice)).readings().orElse(-1);
  }

  /** Returns the MRS of every reading of a tokenised line. */
  public List<String> allMrs(String text) {
    Lattice lattice = grammar.ownLattice(text, true);
    Forest forest = grammar.parse(lattice);
    Unpacker unpacker = grammar.unpacker(lattice, forest);
    List<String> all = new ArrayList<>();
    DelphinSelector selector = new DelphinSelector(grammar, null);
    for (Derivation reading : selector.rank(lattice, forest, Integer.MAX_VALUE).derivations()) {
      all.add(SimpleMrs.format(unpacker.mrs(reading.tree())));
    }
    return all;
  }

  /** Tells whether a stored derivation unifies, and meets a root condition, without parsing. */
  public boolean rebuilds(String derivation) {
    FeatureStructure sign = rebuild(Udf.parse(derivation));
    return sign != null && grammar.syntax.phrasal.rootOf(unifier, sign) >= 0;
  }

  private FeatureStructure rebuild(Udf node) {
    if (node.daughters().isEmpty()) {
      LexicalEntry entry = entries.get(fold(node.entity()));
      return entry == null ? null : grammar.lexicon().sign(entry, grammar.compiled.builder());
    }
    Rule rule = rules.get(fold(node.entity()));
    List<FeatureStructure> daughters = node.daughters().stream().map(this::rebuild).toList();
    return rule == null || rule.arity() != daughters.size() || daughters.contains(null)
        ? null
        : rule.apply(
            unifier, grammar.syntax.wholeSigns(), daughters.toArray(FeatureStructure[]::new));
  }
}
