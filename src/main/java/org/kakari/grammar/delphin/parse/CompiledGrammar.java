package org.kakari.grammar.delphin.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.lexicon.LexicalEntry;
import org.kakari.grammar.delphin.lexicon.TdlLexicon;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.tdl.Definition;
import org.kakari.unify.tdl.ListTypes;
import org.kakari.unify.tdl.StructureBuilder;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlReader;

/**
 * The costly part of loading a grammar, which is what the cache keeps.
 *
 * @param instances by status, all instances but the lexical entries
 */
record CompiledGrammar(
    Signature signature,
    ListTypes lists,
    TdlLexicon lexicon,
    Map<String, List<Definition>> instances,
    Map<String, String> letterSets) {

  /** Compiles the types, and expands every lexical entry once to check it and find its stem. */
  static CompiledGrammar compile(AceConfig config, TdlReader reader) {
    TdlGrammar grammar = new TdlGrammar(reader, config.listTypes());
    StructureBuilder builder = grammar.builder();
    int[] orth = config.path("orth-path", "STEM", grammar.signature());
    List<LexicalEntry> entries = new ArrayList<>();
    Map<String, List<Definition>> instances = new LinkedHashMap<>();
    for (Definition instance : reader.instances()) {
      if (instance.status().endsWith("lex-entry")) {
        FeatureStructure sign = builder.build(instance);
        boolean generic = instance.status().equals("generic-lex-entry");
        List<String> stem = generic ? List.of() : stem(instance, sign, orth);
        entries.add(new LexicalEntry(instance.name(), instance.firstType(), stem, instance.text()));
      } else {
        instances.computeIfAbsent(instance.status(), status -> new ArrayList<>()).add(instance);
      }
    }
    return new CompiledGrammar(
        grammar.signature(),
        config.listTypes(),
        new TdlLexicon(entries),
        instances,
        reader.letterSets());
  }

  private static List<String> stem(Definition entry, FeatureStructure sign, int[] orth) {
    int list = sign.follow(FeatureStructure.ROOT, orth);
    int wrapped = sign.child(list, sign.signature().feature("LIST"));
    List<Integer> words =
        sign.isString(list)
            ? List.of(list)
            : sign.elements(wrapped == TypeHierarchy.NONE ? list : wrapped);
    if (words.isEmpty() || !words.stream().allMatch(sign::isString)) {
      throw entry.position().error(entry.name() + " has no list of strings at the orth-path");
    }
    return words.stream().map(word -> TdlLexicon.fold(sign.label(word))).toList();
  }

  StructureBuilder builder() {
    return new StructureBuilder(signature, lists);
  }

  List<Definition> definitions(String status) {
    return instances.getOrDefault(status, List.of());
  }

  /** Makes something of each instance of a status, and adds its place to any complaint. */
  <T> List<T> build(String status, BiFunction<String, FeatureStructure, T> make) {
    StructureBuilder builder = builder();
    List<T> made = new ArrayList<>();
    for (Definition definition : definitions(status)) {
      FeatureStructure structure = builder.build(definition);
      try {
        made.add(make.apply(definition.name(), structure));
      } catch (KakariException e) {
        throw definition.position().error(String.valueOf(e.getMessage()));
      }
    }
    return made;
  }

  /** Returns the instances of that name, which are none or one in a sound grammar. */
  List<Definition> named(String name) {
    return instances.values().stream()
        .flatMap(List::stream)
        .filter(instance -> instance.name().equalsIgnoreCase(name))
        .sorted((first, second) -> first.status().compareTo(second.status()))
        .limit(1)
        .toList();
  }

  void write(ModelOutput out) throws IOException {
    signature.write(out);
    lexicon.write(out);
    out.writeStrings(List.copyOf(instances.keySet()));
    for (List<Definition> definitions : instances.values()) {
      out.writeStrings(definitions.stream().map(Definition::text).toList());
    }
    out.writeStrings(List.copyOf(letterSets.keySet()));
    out.writeStrings(List.copyOf(letterSets.values()));
  }

  static CompiledGrammar read(ModelInput in, ListTypes lists) throws IOException {
    Signature signature = Signature.read(in);
    TdlLexicon lexicon = TdlLexicon.read(in);
    Map<String, List<Definition>> instances = new LinkedHashMap<>();
    for (String status : in.readStrings()) {
      instances.put(status, in.readStrings().stream().map(Definition::parse).toList());
    }
    List<String> names = in.readStrings();
    List<String> letters = in.readStrings();
    Map<String, String> letterSets = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      letterSets.put(names.get(i), letters.get(i));
    }
    return new CompiledGrammar(signature, lists, lexicon, instances, letterSets);
  }
}
