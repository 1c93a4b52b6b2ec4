package org.kakari.grammar.delphin.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.forest.Forest;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.forest.WordTrees;
import org.kakari.forest.sign.Rule;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.grammar.delphin.mrs.Eds;
import org.kakari.grammar.delphin.mrs.Mrs;
import org.kakari.grammar.delphin.mrs.MrsMatrix;
import org.kakari.grammar.delphin.mrs.SimpleMrs;
import org.kakari.unify.FeatureStructure;

/** Reads words, bunsetsu, predicates and the deep structures off one derivation. */
final class Projection {
  private final DelphinGrammar grammar;
  private final Unpacker unpacker;
  private final Forest forest;
  private final Tree derivation;
  private final Mrs mrs;
  private final Eds eds;
  private final List<Integer> origins;
  private final List<Word> words = new ArrayList<>();
  private final int[] heads;

  /** The lexeme of each leaf, and the head word of every node, by forest node. */
  private final Map<Integer, EntryMatch> lexemes = new HashMap<>();

  private final Map<Integer, Integer> headWords = new HashMap<>();

  Projection(DelphinGrammar grammar, Unpacker unpacker, Tree derivation) {
    this.grammar = grammar;
    this.unpacker = unpacker;
    this.forest = unpacker.forest();
    this.derivation = derivation;
    this.mrs = unpacker.mrs(derivation);
    this.eds = Eds.of(mrs);
    this.origins = unpacker.origins(derivation);
    unpacker.inputWords().forEach(word -> words.add(word.word()));
    this.heads = new int[words.size()];
    Arrays.fill(heads, -1);
  }

  Reading reading(boolean deep) {
    int root = attach(derivation.children().get(0));
    boolean[] opens = new boolean[words.size()];
    for (int i = 0; i < opens.length; i++) {
      // Token mapping can drop a word, which then has no place in the derivation.
      heads[i] = i == root ? -1 : heads[i] < 0 ? root : heads[i];
      opens[i] =
          i == 0
              || !grammar.tokeniser.isJapanese()
              || BunsetsuStarts.opens(words.get(i - 1), words.get(i));
    }
    int[] path = new int[words.size()];
    List<InputWord> given = unpacker.inputWords();
    Arrays.setAll(path, i -> given.get(i).word().equals(words.get(i)) ? given.get(i).index() : -1);
    return new Reading(
        words,
        path,
        WordTrees.bunsetsu(opens, heads),
        false,
        List.of(),
        frames(),
        deep ? deep() : null);
  }

  /** Links the words under a node, and returns their head. */
  private int attach(Tree tree) {
    int[] daughters = unpacker.daughters(tree).stream().mapToInt(this::attach).toArray();
    int head = daughters.length == 0 ? attachLeaf(tree) : daughters[headDaughter(tree)];
    for (int daughter : daughters) {
      if (daughter != head) {
        heads[daughter] = head;
      }
    }
    headWords.put(tree.node(), head);
    return head;
  }

  /** Bunsetsu dependencies always point right, whichever daughter a Japanese rule calls head. */
  private int headDaughter(Tree tree) {
    Rule rule = grammar.syntax.rules.get(forest.rule()[tree.edge()]);
    FeatureStructure mother = rule.structure();
    int head = mother.child(FeatureStructure.ROOT, mother.signature().feature("HEAD-DTR"));
    int index = grammar.tokeniser.isJapanese() ? rule.arity() - 1 : 0;
    while (index < rule.arity() - 1 && rule.daughter(index) != head) {
      index++;
    }
    return index;
  }

  private int attachLeaf(Tree leaf) {
    EntryMatch lexeme = unpacker.lexeme(leaf.edge());
    lexemes.put(leaf.node(), lexeme);
    int first = lexeme.first().firstWord();
    int last = lexeme.last().lastWord();
    for (int i = first; i <= last; i++) {
      Word word = words.get(i);
      heads[i] = i < last ? last : heads[i];
      if (word.tag().equals(Tag.NONE)) {
        List<String> stem = lexeme.entry().stem();
        boolean inflected = !lexeme.stem().equals(lexeme.spellings().surface());
        String lemma =
            inflected && stem.size() == last - first + 1 ? stem.get(i - first) : word.lemma();
        Tag tag =
            grammar.tokeniser.isJapanese()
                ? CoarseTags.guess(word.surface(), i == first, predications(leaf))
                : Tag.NONE;
        words.set(
            i,
            new Word(
                word.begin(),
                word.end(),
                word.surface(),
                lemma,
                word.reading(),
                tag,
                word.semantics()));
      }
    }
    return last;
  }

  private List<Mrs.Predication> predications(Tree leaf) {
    return IntStream.range(0, origins.size())
        .filter(i -> origins.get(i) == leaf.node())
        .mapToObj(mrs.predications()::get)
        .toList();
  }

  /** One frame for each verb, and for each adjective or verbal noun that has an argument. */
  private List<Reading.Frame> frames() {
    List<Reading.Frame> frames = new ArrayList<>();
    for (int i = 0; i < origins.size(); i++) {
      Eds.Node node = eds.nodes().get(i);
      String partOfSpeech = node.predication().partOfSpeech();
      if (lexemes.containsKey(origins.get(i)) && partOfSpeech.matches("[vsa]")) {
        int predicate = wordOf(i);
        List<Reading.Filler> fillers = fillers(node, predicate);
        if (partOfSpeech.equals("v") || !fillers.isEmpty()) {
          frames.add(new Reading.Frame(predicate, words.get(predicate).lemma(), fillers));
        }
      }
    }
    return frames;
  }

  private List<Reading.Filler> fillers(Eds.Node node, int predicate) {
    List<Reading.Filler> fillers = new ArrayList<>();
    for (Map.Entry<String, Integer> edge : node.edges().entrySet()) {
      int word = wordOf(edge.getValue());
      if (word >= 0 && word != predicate) {
        // The particle after the head of a relative clause belongs to another predicate.
        String marker = word < predicate ? words.get(word + 1).surface() : "";
        String surfaceCase = CoarseTags.caseOf(marker);
        fillers.add(new Reading.Filler(word, words.get(word).lemma(), surfaceCase, edge.getKey()));
      }
    }
    return fillers;
  }

  private int wordOf(int predication) {
    return headWords.getOrDefault(origins.get(predication), -1);
  }

  private DeepStructure deep() {
    return new DeepStructure(
        constituent(derivation.children().get(0)),
        Map.of("sign", unpacker.sign(derivation).toAvm(), "mrs", MrsMatrix.of(mrs)),
        Map.of(
            Notation.DERIVATION, Udf.format(unpacker, derivation),
            Notation.MRS, SimpleMrs.format(mrs),
            Notation.EDS, eds.format()));
  }

  private Constituent constituent(Tree tree) {
    return new Constituent(
        forest.symbol(tree.edge()),
        unpacker.word(forest.first()[tree.node()]).begin(),
        unpacker.word(forest.last()[tree.node()]).end(),
        unpacker.daughters(tree).stream().map(this::constituent).toList());
  }
}
