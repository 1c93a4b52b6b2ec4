package org.kakari.grammar.lfg.select;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kakari.analysis.Word;
import org.kakari.knowledge.CorpusWords;
import org.kakari.knowledge.Marker;
import org.kakari.knowledge.PhraseKey;
import org.kakari.learn.Keys;

/** The hashed properties of the likeliest bunsetsu that ends at some word of a lattice. */
final class BunsetsuKeys {
  private static final Set<String> FUNCTION_WORDS = Set.of("助詞", "助動詞", "判定詞");

  /** Its first lattice word. */
  final int first;

  final Word content;
  final long lemma;

  final long subpos;

  final long category;
  final long lastCharacter;

  /** The last suffix of its noun, or else its content word. */
  final long ending;

  /** Its last function word, or else the form of its content word. */
  final long function;

  /** All that follows the content word, without punctuation. */
  final long functions;

  final long punctuation;
  final long opening;

  /** Its function word with its punctuation and the broad class of its head. */
  final long kind;

  /** Opening brackets less closing ones. */
  final int brackets;

  final boolean comma;
  final boolean topic;
  final boolean predicate;

  /** The content word, the predicate and the case marker, as lexical knowledge knows them. */
  final int known;

  final int knownPredicate;
  final Marker marker;

  BunsetsuKeys(int first, List<Word> words, CorpusWords lexicon) {
    this.first = first;
    int head = headOf(words);
    content = words.get(head);
    PhraseKey key = PhraseKey.of(words, head, words.size());
    known = lexicon.id(words.get(key.content()));
    knownPredicate = key.voice().predicate(known);
    marker = key.marker();
    lemma = Keys.of(content.lemma());

    subpos = Keys.of(content.pos() + content.subpos());

    category = Keys.of(subpos, Keys.of(note(content, "カテゴリ:")));
    List<Word> rest = words.subList(head + 1, words.size());
    List<Word> tail = rest.stream().filter(word -> !word.pos().equals("特殊")).toList();
    Word named =
        tail.stream().filter(word -> word.subpos().startsWith("名詞性")).reduce(content, (a, b) -> b);
    ending = Keys.of(named.lemma());
    lastCharacter = named.lemma().isEmpty() ? 0 : named.lemma().charAt(named.lemma().length() - 1);
    Word last = tail.isEmpty() ? content : tail.get(tail.size() - 1);
    boolean closedClass = FUNCTION_WORDS.contains(last.pos()) || last.subpos().equals("副詞的名詞");
    long inflection = Keys.of(last.tag().conjugationForm());
    function =
        Keys.of(
            closedClass ? Keys.of(last.lemma()) : 0,
            Keys.of(last.pos() + last.subpos()),
            inflection);
    functions = Keys.of(Keys.of(join(tail, word -> !word.subpos().startsWith("名詞性"))), inflection);
    punctuation = Keys.of(join(rest, word -> word.pos().equals("特殊")));
    opening = Keys.of(words.get(0).pos() + words.get(0).subpos());
    brackets = count(words, "括弧始") - count(words, "括弧終");
    comma = count(rest, "読点") > 0;
    topic = last.lemma().equals("は");
    predicate =
        words.subList(head, words.size()).stream()
            .anyMatch(word -> !word.tag().conjugationType().equals("*"));
    kind = Keys.of(function, comma ? 1 : 0, predicate ? 1 : 0);
  }

  /** The last content word, but the first verb of a chain, and a noun before its light verb. */
  private static int headOf(List<Word> words) {
    int head = 0;
    boolean found = false;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean dependent = word.pos().equals("動詞") || word.subpos().equals("形式名詞");
      boolean bound =
          FUNCTION_WORDS.contains(word.pos())
              || word.pos().startsWith("接")
              || word.pos().equals("特殊");
      if ((!bound || word.pos().equals("接続詞")) && !(found && dependent)) {
        head = i;
        found = true;
      }
    }
    return head;
  }

  private static String join(List<Word> words, Predicate<Word> wanted) {
    return words.stream().filter(wanted).map(Word::lemma).collect(Collectors.joining(" "));
  }

  private static int count(List<Word> words, String subpos) {
    return (int) words.stream().filter(word -> word.subpos().equals(subpos)).count();
  }

  private static String note(Word word, String key) {
    int at = word.semantics().indexOf(key);
    int end = word.semantics().indexOf(' ', at);
    return at < 0 ? "" : word.semantics().substring(at, end < 0 ? word.semantics().length() : end);
  }
}
