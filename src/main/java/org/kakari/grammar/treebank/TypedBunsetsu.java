package org.kakari.grammar.treebank;

import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Word;
import org.kakari.forest.dependency.Level;
import org.kakari.japanese.Heads;
import org.kakari.japanese.Juman;
import org.kakari.japanese.Lemmas;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.WordKeys;

/** A bunsetsu of a lattice's best path, with the lexical type of each of its words. */
final class TypedBunsetsu {
  private final Lattice lattice;

  /** Its lattice words. */
  final int[] words;

  final LexicalType[] types;

  /** Positions in {@link #words}: the word that bears its frame, or -1; and its content word. */
  final int bearer;

  final int content;

  private TypedBunsetsu(Lattice lattice, int[] words) {
    this.lattice = lattice;
    this.words = words;
    this.types = new LexicalType[words.length];
    int frame = -1;

    for (int i = 0; i < words.length; i++) {
      types[i] = LexicalType.of(word(i), i == 0, frame >= 0);
      frame = types[i].bearsFrame() ? i : types[i].keepsFrame() ? frame : -1;
    }
    this.bearer = frame;
    this.content =
        Heads.skippingBoundPredicates(Arrays.stream(words).mapToObj(lattice::keys).toList());
  }

  /** The bunsetsu of the best path. Every stage finds the same ones in the same lattice. */
  static List<TypedBunsetsu> of(Lattice lattice) {
    return Level.BUNSETSU.best(lattice).stream()
        .map(run -> new TypedBunsetsu(lattice, run))
        .toList();
  }

  /** By lattice word, the index of its bunsetsu; 0 for words off the path. */
  static int[] index(Lattice lattice, List<TypedBunsetsu> all) {
    int[] index = new int[lattice.size()];
    for (int i = 0; i < all.size(); i++) {
      for (int word : all.get(i).words) {
        index[word] = i;
      }
    }
    return index;
  }

  int size() {
    return words.length;
  }

  Word word(int position) {
    return lattice.word(words[position]);
  }

  WordKeys keys(int position) {
    return lattice.keys(words[position]);
  }

  /** The position of its syntactic head: the last word that is not punctuation. */
  int head() {
    int head = words.length - 1;
    while (head > 0 && types[head] == LexicalType.PUNCTUATION) {
      head--;
    }
    return head;
  }

  /** Whether an auxiliary of a type follows the word that bears its frame. */
  boolean has(LexicalType auxiliary) {
    return bearer >= 0 && Arrays.asList(types).subList(bearer, types.length).contains(auxiliary);
  }

  /** The lemma of the predicate whose frame a word bears: 読む, 勉強する, 学生だ. */
  String predicateLemma(int position) {
    List<Word> all = Arrays.stream(words).mapToObj(lattice::word).toList();
    return Lemmas.predicate(all, Math.min(content, position), position);
  }

  /** Whether the dictionary or the tags call its content word a place. */
  boolean isPlace() {
    Word word = word(content);
    return word.subpos().equals(Juman.PLACE_NAME) || word.semantics().contains("カテゴリ:場所");
  }
}
