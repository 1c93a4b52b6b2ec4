package org.kakari.rank;

import java.util.ArrayList;
import java.util.List;
import org.kakari.japanese.Heads;
import org.kakari.japanese.WordKind;
import org.kakari.lattice.Clusters;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;
import org.kakari.learn.Keys;

/** What features read of a bunsetsu or base phrase, gathered once. */
final class UnitKeys {
  /** Stands beyond either end of a sentence. */
  static final UnitKeys EDGE = new UnitKeys(List.of(WordKeys.EDGE), false, Clusters.NONE, 0, 0);

  private static final long TOPIC = Keys.of("は");

  /** Its offsets in the sentence. */
  final int begin;

  /** See {@link #begin}. */
  final int end;

  /** Its first word; its last content word; its last word that is neither particle nor mark. */
  final WordKeys first;

  final WordKeys content;
  final WordKeys head;

  /** The index of the content word among its words. */
  final int contentIndex;

  /** The first content word, which names the kind of a compound less often than the last. */
  final WordKeys lead;

  /** The packed classes of the content word. */
  final int classes;

  /** Whether it holds a noun and a predicate, as two bits. */
  final int host;

  /** That with the content's subdivision. */
  final long kind;

  /** How it ends: its last function word, or else its last word's tag. */
  final long ending;

  /** That with its punctuation. */
  final long marker;

  /** All its function words, with its last form and its punctuation. */
  final long functions;

  /** Its particles alone. */
  final long particles;

  /** Its last mark, or 0. */
  final long punctuation;

  /** Whether it is a base phrase that does not end its bunsetsu. */
  final boolean inner;

  final boolean comma;
  final boolean topic;

  /** Opening brackets less closing ones. */
  final int brackets;

  final boolean quoted;

  /** Gathers a run of words. */
  private UnitKeys(List<WordKeys> words, boolean inner, Clusters clusters, int begin, int end) {
    this.inner = inner;
    this.begin = begin;
    this.end = end;
    int size = words.size();
    first = words.get(0);
    int last = size - 1;
    while (last > 0 && words.get(last).kind().isMark()) {
      last--;
    }
    int headIndex = last;
    while (headIndex > 0 && isTrailing(words.get(headIndex))) {
      headIndex--;
    }
    head = words.get(headIndex);
    contentIndex = Heads.skippingLightVerbs(words);
    content = words.get(contentIndex);
    classes = clusters.get(content);
    lead = first.kind() == WordKind.OPENING && size > 1 ? words.get(1) : first;
    host = host(words, contentIndex, headIndex);
    kind = Keys.of(content.subpos(), host);
    WordKeys closing = words.get(last);
    ending = Keys.of(closingKey(closing), inner ? 1 : 0);
    punctuation = last == size - 1 ? 0 : words.get(size - 1).lexeme();
    comma = words.get(size - 1).kind() == WordKind.COMMA;
    marker = Keys.of(ending, comma ? 1 : 0);
    long all = closing.form() + (comma ? 1 : 0) + (inner ? 2 : 0);
    long some = 0;
    int depth = 0;
    boolean closes = false;
    for (int i = 0; i < size; i++) {
      WordKeys word = words.get(i);
      all = i > contentIndex && !word.kind().isMark() ? Keys.of(all, word.lexeme()) : all;
      some = word.kind() == WordKind.PARTICLE ? Keys.of(some, word.lexeme()) : some;
      closes |= word.kind() == WordKind.CLOSING;
      depth += word.kind() == WordKind.OPENING ? 1 : word.kind() == WordKind.CLOSING ? -1 : 0;
    }
    functions = all;
    particles = some;
    brackets = depth;
    quoted = closes;
    topic = closing.kind() == WordKind.PARTICLE && closing.lemma() == TOPIC;
  }

  /** The unit of some lattice words. */
  static UnitKeys of(Lattice lattice, int[] words, boolean inner, Clusters clusters) {
    List<WordKeys> keys = new ArrayList<>(words.length);
    for (int word : words) {
      keys.add(lattice.keys(word));
    }
    return new UnitKeys(
        keys,
        inner,
        clusters,
        lattice.word(words[0]).begin(),
        lattice.word(words[words.length - 1]).end());
  }

  /** A bunsetsu that stands in no lattice, and so has no offsets. */
  static UnitKeys of(List<WordKeys> words, Clusters clusters) {
    return new UnitKeys(words, false, clusters, 0, 0);
  }

  private static boolean isTrailing(WordKeys word) {
    return word.kind().isMark() || word.kind() == WordKind.PARTICLE;
  }

  /** An inflecting suffix attaches by its form, and a noun's suffix by its kind. */
  private static long closingKey(WordKeys word) {
    return switch (word.kind()) {
      case PARTICLE -> word.lexeme();
      case AUXILIARY, COPULA -> Keys.of(word.pos(), word.form());
      default -> word.tag();
    };
  }

  private static int host(List<WordKeys> words, int contentIndex, int headIndex) {
    boolean noun = false;
    boolean predicate = false;
    for (int i = contentIndex; i <= headIndex; i++) {
      WordKind kind = words.get(i).kind();
      noun =
          kind == WordKind.NOUN || kind == WordKind.NOUN_SUFFIX || (noun && kind != WordKind.VERB);
      predicate |= kind.isPredicate();
    }
    return (noun ? 1 : 0) + (predicate ? 2 : 0);
  }

  boolean isNominal() {
    return (host & 1) != 0;
  }

  boolean isPredicate() {
    return (host & 2) != 0;
  }
}
