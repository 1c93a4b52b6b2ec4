package org.kakari.grammar.delphin.parse;

import static org.kakari.unify.FeatureStructure.ROOT;
import static org.kakari.unify.TypeHierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.lexicon.LookupToken;
import org.kakari.grammar.delphin.token.ChartItem;
import org.kakari.grammar.delphin.token.ChartMapping;
import org.kakari.grammar.delphin.token.MappingRule;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Signature;
import org.kakari.unify.Unifier;

/** Gives input words the structure of tokens, maps them, and puts them into lexical entries. */
final class TokenMapper {
  private final Signature signature;
  private final List<MappingRule> rules;
  private final FeatureStructure blank;
  private final int emptyList;
  private final int[] form;
  private final int[] from;
  private final int[] to;
  private final int[] id;
  private final int[] tags;
  private final int[] probabilities;
  private final int[] entryTokens;
  private final int[] entryLastToken;

  TokenMapper(AceConfig config, CompiledGrammar grammar) {
    signature = grammar.signature();
    int type = signature.types().type(config.value("token-type", "token").toLowerCase(Locale.ROOT));
    if (type == NONE) {
      throw config.error("token-type", "the token-type is not defined");
    }
    blank = signature.constraint(type);
    emptyList = signature.types().type(grammar.lists().empty());
    rules = rules("token-mapping-rule", config, grammar);
    form = config.path("token-form-path", "+FORM", signature);
    from = config.path("token-from-path", "", signature);
    to = config.path("token-to-path", "", signature);
    id = config.path("token-id-path", "", signature);
    tags = config.path("token-postags-path", "", signature);
    probabilities = config.path("token-posprobs-path", "", signature);
    entryTokens = config.path("lexicon-tokens-path", "", signature);
    entryLastToken =
        config.path(
            "lexicon-last-token-path", config.value("lexicon-tokens-last-path", ""), signature);
  }

  /** Builds the chart mapping rules of a status. */
  static List<MappingRule> rules(String status, AceConfig config, CompiledGrammar grammar) {
    if (grammar.definitions(status).isEmpty()) {
      return List.of();
    }
    Signature signature = grammar.signature();
    MappingRule.Layout layout =
        new MappingRule.Layout(
            config.path("lattice-mapping-input-path", "+INPUT", signature),
            config.path("lattice-mapping-context-path", "+CONTEXT", signature),
            config.path("lattice-mapping-output-path", "+OUTPUT", signature),
            config.path("lattice-mapping-position-path", "+POSITION", signature));
    return grammar.build(status, (name, structure) -> new MappingRule(name, structure, layout));
  }

  List<LookupToken> map(List<InputWord> words, Unifier unifier) {
    List<ChartItem> items = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      List<String> forms = words.get(i).forms();
      for (int k = 0; k < forms.size(); k++) {
        FeatureStructure token = structure(words.get(i), forms.get(k), items.size(), unifier);
        items.add(
            new ChartItem(i + (double) k / forms.size(), i + (k + 1.0) / forms.size(), token));
      }
    }
    items = ChartMapping.apply(rules, items, words.size(), unifier);
    double[] vertices =
        DoubleStream.concat(
                DoubleStream.of(0, words.size()),
                items.stream().flatMapToDouble(item -> DoubleStream.of(item.from(), item.to())))
            .distinct()
            .sorted()
            .toArray();
    List<LookupToken> tokens = new ArrayList<>();
    for (ChartItem item : items) {
      FeatureStructure token = item.structure();
      int spelling = token.follow(ROOT, form);
      tokens.add(
          new LookupToken(
              Arrays.binarySearch(vertices, item.from()),
              Arrays.binarySearch(vertices, item.to()),
              (int) item.from(),
              (int) Math.ceil(item.to()) - 1,
              spelling == NONE ? "" : token.label(spelling),
              token));
    }
    return tokens;
  }

  private FeatureStructure structure(InputWord word, String spelling, int number, Unifier unifier) {
    unifier.reset();
    int token = unifier.add(blank);
    boolean tagged = !word.tag().isEmpty();
    boolean fits =
        set(unifier, token, form, unifier.addString(spelling))
            && set(unifier, token, from, unifier.addString(Integer.toString(word.span().begin())))
            && set(unifier, token, to, unifier.addString(Integer.toString(word.span().end())))
            && setList(unifier, token, id, strings(unifier, Integer.toString(number), true))
            && setList(unifier, token, tags, strings(unifier, word.tag(), tagged))
            && setList(unifier, token, probabilities, strings(unifier, "1.0", tagged));
    FeatureStructure structure = fits ? unifier.copy(token) : null;
    if (structure == null) {
      throw new KakariException("the token paths do not fit the token-type: " + unifier.clash());
    }
    return structure;
  }

  private static List<Integer> strings(Unifier unifier, String text, boolean present) {
    return present ? List.of(unifier.addString(text)) : List.of();
  }

  /** Returns an entry's sign with its tokens in place, or null if they do not suit it. */
  @Nullable FeatureStructure install(
      FeatureStructure entry, List<LookupToken> tokens, Unifier unifier) {
    unifier.reset();
    int sign = unifier.add(entry);
    List<Integer> nodes = new ArrayList<>();
    for (LookupToken token : tokens) {
      FeatureStructure structure = token.structure();
      nodes.add(unifier.add(structure == null ? blank : structure));
    }
    boolean fits =
        setList(unifier, sign, entryTokens, nodes)
            && set(unifier, sign, entryLastToken, nodes.get(nodes.size() - 1));
    return fits ? unifier.copy(sign) : null;
  }

  int tokenList(FeatureStructure sign) {
    return sign.follow(ROOT, entryTokens);
  }

  /** A path that the configuration does not give is empty, and sets nothing. */
  private static boolean set(Unifier unifier, int root, int[] path, int value) {
    int node = unifier.descend(root, path);
    return path.length == 0 || (node != NONE && unifier.unify(node, value));
  }

  /** Fills a list, or a difference list if that is what the path leads to. */
  private boolean setList(Unifier unifier, int root, int[] path, List<Integer> elements) {
    if (path.length == 0) {
      return true;
    }
    int list = unifier.descend(root, path);
    int last = unifier.child(list, signature.feature("LAST"));
    int tail = last == NONE ? list : unifier.child(list, signature.feature("LIST"));
    for (int element : elements) {
      if (tail == NONE || !set(unifier, tail, signature.path("FIRST"), element)) {
        return false;
      }
      tail = unifier.child(tail, signature.feature("REST"));
    }
    return tail != NONE
        && (last == NONE ? unifier.constrain(tail, emptyList) : unifier.unify(tail, last));
  }
}
