package org.kakari.unify.tdl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;
import org.kakari.unify.TypeHierarchy;

/** Compiles type definitions: the hierarchy, who introduces each feature, and the constraints. */
final class SignatureCompiler {
  private static final String TOP = "*top*";

  /** Types that wait for one another do so on the stack. */
  private static final int MAX_UNDERWAY = 200;

  private static final Position BUILT_IN = new Position(TdlSource.of("built-in types", ""), 0);

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final ListTypes lists;
  private final Map<String, Integer> declared = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<int[]> parents = new ArrayList<>();

  /** The types being declared or expanded; meeting one of them again is a cycle. */
  private final Set<String> underway = new LinkedHashSet<>();

  /** Expansions nest, and each level needs scratch space of its own. */
  private final Deque<StructureBuilder> idleBuilders = new ArrayDeque<>();

  SignatureCompiler(Collection<Definition> types, ListTypes lists) {
    this.lists = lists;
    definitions.put(TOP, builtIn(TOP, List.of()));
    definitions.put("string", builtIn("string", List.of(TOP)));
    for (Definition type : types) {
      definitions.put(ConjunctParser.lowerCase(type.name()), type);
    }
    definitions.put(Signature.PATTERN, builtIn(Signature.PATTERN, List.of("string")));
    definitions.put(Signature.LITERAL, builtIn(Signature.LITERAL, List.of(Signature.PATTERN)));
  }

  private static Definition builtIn(String name, List<String> supertypes) {
    List<Conjunct> body = new ArrayList<>();
    for (String supertype : supertypes) {
      body.add(new Conjunct.TypeName(BUILT_IN, supertype));
    }
    return new Definition(BUILT_IN, name, "", body, null, "");
  }

  Signature compile() {
    for (Map.Entry<String, Definition> type : definitions.entrySet()) {
      declare(type.getKey(), type.getValue().position());
    }
    TypeHierarchy types = TypeHierarchy.close(names, parents);
    Map<String, Integer> introducers = introducers(types);
    int[] introducingTypes = new IntArrayList(introducers.values()).toIntArray();
    return Signature.of(types, List.copyOf(introducers.keySet()), introducingTypes, this::expand);
  }

  /** Numbers a type after its supertypes. */
  private int declare(String name, Position mention) {
    Integer known = declared.get(name);
    if (known != null) {
      return known;
    }
    Definition definition = definitions.get(name);
    if (definition == null) {
      throw mention.error("the type " + name + " is not defined");
    }
    begin(name, mention, "is its own supertype");
    List<Conjunct.TypeName> supertypes = supertypes(definition);
    if (supertypes.isEmpty() && !name.equals(TOP)) {
      throw definition.position().error("the type " + name + " has no supertype");
    }
    int[] numbers = new int[supertypes.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = declare(supertypes.get(i).name(), supertypes.get(i).position());
    }
    underway.remove(name);
    declared.put(name, names.size());
    names.add(name);
    parents.add(numbers);
    return names.size() - 1;
  }

  private static List<Conjunct.TypeName> supertypes(Definition definition) {
    List<Conjunct.TypeName> supertypes = new ArrayList<>();
    for (Conjunct term : definition.body()) {
      if (term instanceof Conjunct.TypeName supertype) {
        supertypes.add(supertype);
      }
    }
    return supertypes;
  }

  /** Supertypes come first, so the first type to mention a feature must introduce it. */
  private Map<String, Integer> introducers(TypeHierarchy types) {
    Map<String, Integer> introducers = new LinkedHashMap<>();
    for (int type = 0; type < types.size(); type++) {
      Definition definition = definitions.get(types.name(type));
      for (Conjunct term : definition == null ? List.<Conjunct>of() : definition.body()) {
        if (term instanceof Conjunct.Attribute attribute) {
          Integer first = introducers.putIfAbsent(attribute.feature(), type);
          if (first != null && !types.subsumes(first, type)) {
            throw term.position()
                .error(
                    "the feature %s is introduced by both %s and %s"
                        .formatted(attribute.feature(), types.name(first), types.name(type)));
          }
        }
      }
    }
    return introducers;
  }

  private FeatureStructure expand(Signature signature, int type) {
    TypeHierarchy types = signature.types();
    String name = types.name(type);
    Definition definition = definitions.get(name);
    List<Integer> supertypes = new ArrayList<>();
    if (definition == null) {
      definition = addedType(types, type);
      supertypes.addAll(types.parents(type));
    } else {
      for (Conjunct.TypeName supertype : supertypes(definition)) {
        supertypes.add(types.type(supertype.name()));
      }
    }
    begin(name, definition.position(), "contains itself");
    StructureBuilder builder =
        idleBuilders.isEmpty() ? new StructureBuilder(signature, lists) : idleBuilders.pop();
    FeatureStructure constraint =
        name.equals(Signature.PATTERN) || name.equals(Signature.LITERAL)
            ? builder.build(name.equals(Signature.PATTERN) ? "^(?s).*$" : "\"\"")
            : builder.build(definition, type, supertypes);
    idleBuilders.push(builder);
    underway.remove(name);
    return constraint;
  }

  /** A fault in a type that the closure added is reported at a declared type that inherits it. */
  private Definition addedType(TypeHierarchy types, int type) {
    for (int subtype = type + 1; subtype < types.size(); subtype++) {
      Definition heir = types.subsumes(type, subtype) ? definitions.get(types.name(subtype)) : null;
      if (heir != null) {
        return new Definition(heir.position(), heir.name(), "", List.of(), null, "");
      }
    }
    throw new IllegalStateException(types.name(type) + " has no declared subtype");
  }

  private void begin(String name, Position at, String ifCyclic) {
    if (!underway.add(name)) {
      throw at.error("the type " + name + " " + ifCyclic + ": " + cycle(name));
    }
    if (underway.size() > MAX_UNDERWAY) {
      throw at.error(
          "the type "
              + name
              + " ends a chain of over "
              + MAX_UNDERWAY
              + " that each need the next");
    }
  }

  private String cycle(String name) {
    List<String> chain = new ArrayList<>(underway);
    return String.join(" > ", chain.subList(chain.indexOf(name), chain.size())) + " > " + name;
  }
}
