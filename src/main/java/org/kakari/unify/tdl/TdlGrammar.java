package org.kakari.unify.tdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.KakariException;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;

/** A compiled TDL grammar: its signature, and instances that are built when asked for. */
public final class TdlGrammar {
  private final Signature signature;
  private final ListTypes lists;
  private final List<Definition> instances;

  /** Compiles the types that a reader collected. */
  public TdlGrammar(TdlReader definitions, ListTypes lists) {
    this.signature = new SignatureCompiler(definitions.types(), lists).compile();
    this.lists = lists;
    this.instances = List.copyOf(definitions.instances());
  }

  /** Reads and compiles a grammar whose list types have the {@link ListTypes#DEFAULT} names. */
  public static TdlGrammar load(TdlSource top) {
    return new TdlGrammar(new TdlReader(List.of(top)), ListTypes.DEFAULT);
  }

  /** Returns the compiled types. */
  public Signature signature() {
    return signature;
  }

  /** Returns a new builder of structures over this grammar's types. */
  public StructureBuilder builder() {
    return new StructureBuilder(signature, lists);
  }

  /** Returns the definitions of the instances of a status, in source order. */
  public List<Definition> definitions(String status) {
    List<Definition> definitions = new ArrayList<>();
    for (Definition instance : instances) {
      if (instance.status().equals(status)) {
        definitions.add(instance);
      }
    }
    return definitions;
  }

  /** Builds the instances of a status, by name and in source order; "" is for those with none. */
  public Map<String, FeatureStructure> instances(String status) {
    StructureBuilder builder = builder();
    Map<String, FeatureStructure> structures = new LinkedHashMap<>();
    for (Definition definition : definitions(status)) {
      structures.put(definition.name(), builder.build(definition));
    }
    return structures;
  }

  /** Builds the instance of that name. */
  public FeatureStructure instance(String name) {
    for (Definition instance : instances) {
      if (instance.name().equalsIgnoreCase(name)) {
        return builder().build(instance);
      }
    }
    throw new KakariException("the grammar has no instance " + name);
  }
}
