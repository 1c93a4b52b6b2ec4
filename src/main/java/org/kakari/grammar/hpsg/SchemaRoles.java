package org.kakari.grammar.hpsg;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kakari.analysis.KakariException;
import org.kakari.forest.dependency.Role;
import org.kakari.io.Location;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.TypeHierarchy;
import org.kakari.unify.Unifier;
import org.kakari.unify.tdl.Definition;
import org.kakari.unify.tdl.TdlGrammar;

/** Tells what each schema does, and refuses one that builds neither a bunsetsu nor a dependency. */
final class SchemaRoles {
  /** The features that the parser itself reads. */
  private static final List<String> FEATURES =
      List.of("ARGS", "FIRST", "REST", "LEVEL", "LINK", "MATCH", "POS", "SUBPOS", "LEMMAS", "FORM");

  private static final String WORD = "word";
  private static final String PHRASE = "phrase";

  private SchemaRoles() {}

  /** The roles of a grammar's schemata, in their order. */
  static List<Role> of(Location top, TdlGrammar grammar, Map<String, FeatureStructure> schemata) {
    for (String feature : FEATURES) {
      if (grammar.signature().feature(feature) == TypeHierarchy.NONE) {
        throw new KakariException(top + ": the grammar needs the feature " + feature);
      }
    }
    Unifier unifier = new Unifier(grammar.signature());
    if (unifier.unify(grammar.builder().build(WORD), grammar.builder().build(PHRASE)) != null) {
      throw new KakariException(top + ": the types word and phrase must exclude each other");
    }
    return grammar.definitions("rule").stream()
        .map(rule -> role(rule, Objects.requireNonNull(schemata.get(rule.name()))))
        .toList();
  }

  private static Role role(Definition schema, FeatureStructure sign) {
    int arity =
        sign.elements(sign.follow(FeatureStructure.ROOT, sign.signature().path("ARGS"))).size();
    require(arity == 1 || arity == 2, schema, "must list one or two daughters in ARGS");
    String level = sign.value("LEVEL");
    Role role =
        switch (String.valueOf(sign.value("LINK"))) {
          case "dependency" -> Role.DEPENDENCY;
          case "coordination" -> Role.COORDINATION;
          case "gapping" -> Role.GAPPING;
          default -> PHRASE.equals(level) ? Role.UNIT : Role.WORDS;
        };
    if (role.isArc()) {
      require(
          arity == 2 && PHRASE.equals(level),
          schema,
          "has a LINK, so it needs two daughters and LEVEL phrase");
    } else {
      require(
          role == Role.WORDS || arity == 1,
          schema,
          "joins two signs into a phrase, so it needs LINK dependency, coordination or gapping");
      require(
          WORD.equals(sign.value("ARGS.FIRST.LEVEL"))
              && (arity == 1 || WORD.equals(sign.value("ARGS.REST.FIRST.LEVEL"))),
          schema,
          "has no LINK, so its daughters need LEVEL word");
    }
    return role;
  }

  private static void require(boolean holds, Definition schema, String otherwise) {
    if (!holds) {
      throw schema.position().error("the schema " + schema.name() + " " + otherwise);
    }
  }
}
