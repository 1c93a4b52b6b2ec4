package org.kakari.grammar.lfg.select;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kakari.analysis.Word;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Marker;
import org.kakari.japanese.PhraseKey;
import org.kakari.knowledge.CorpusWords;
import org.kakari.learn.Keys;

/** The hashed properties of the likeliest bunsetsu that ends at some word of a lattice. */
final class BunsetsuKeys {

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
    int head = Heads.skippingLaterVerbs(words);
    content = words.get(head);
    PhraseKey key = PhraseKey.of(words, head, words.size());
    known = lexicon.id(words.get(key.content()));
    knownPredicate = key.voice().predicate(known);
    marker = key.marker();
    lemma = Keys.of(content.lemma());

    subpos = Keys.of(content.pos() + content.subpos());

    category = Keys.of(subpos, Keys.of(note(content, "カテゴリ:")));
    List<Word> rest = words.subList(head + 1, words.size());
    List<Word> tail = rest.stream().filter(word -> !Juman.isMark(word)).toList();
    Word named =
        tail.stream().filter(word -> Juman.isNounSuffix(word.tag())).reduce(content, (a, b) -> b);
    ending = Keys.of(named.lemma());
    lastCharacter = named.lemma().isEmpty() ? 0 : named.lemma().charAt(named.lemma().length() - 1);
    Word last = tail.isEmpty() ? content : tail.get(tail.size() - 1);
    boolean closedClass =
        (Juman.isFunctionWord(last) && !last.pos().equals(Juman.SUFFIX))
            || last.subpos().equals(Juman.ADVERBIAL_NOUN);
    long inflection = Keys.of(last.tag().conjugationForm());
    function =
        Keys.of(
            closedClass ? Keys.of(last.lemma()) : 0,
            Keys.of(last.pos() + last.subpos()),
            inflection);
    functions = Keys.of(Keys.of(join(tail, word -> !Juman.isNounSuffix(word.tag()))), inflection);
    punctuation = Keys.of(join(rest, word -> Juman.isMark(word)));
    opening = Keys.of(words.get(0).pos() + words.get(0).subpos());
    brackets = count(words, Juman.OPENING) - count(words, Juman.CLOSING);
    comma = count(rest, Juman.COMMA) > 0;
    topic = last.lemma().equals("は");
    predicate = words.subList(head, words.size()).stream().anyMatch(word -> Juman.conjugates(word));
    kind = Keys.of(function, comma ? 1 : 0, predicate ? 1 : 0);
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
