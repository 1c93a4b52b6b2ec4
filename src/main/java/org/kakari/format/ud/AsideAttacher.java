package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kakari.analysis.Aside;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.analysis.internal.Anchors;
import org.kakari.japanese.Juman;
import org.kakari.japanese.SetAside;

/**
 * Hangs the words that were set aside from the tree of the others, so that none of them takes a
 * head's place: 42 depends on さん in 林さん（42）が, and が still does too.
 */
final class AsideAttacher {
  /** The relations of words that take no dependents. */
  private static final Set<String> LEAVES = Set.of("case", "mark", "aux", "cop", "fixed", "punct");

  private final List<Word> words;
  private final UdWord[] tree;
  private final Map<Integer, Aside> asides = new HashMap<>();

  /** By word, the word of the sentence proper that it stands beside. */
  private final int[] neighbours;

  private int root;

  private AsideAttacher(Parse parse) {
    words = parse.words();
    tree = new UdWord[words.size()];
    neighbours = new int[words.size()];
    parse.marks(Aside.class).forEach(aside -> asides.put(aside.begin(), aside));
    findNeighbours(parse.bunsetsu());
  }

  /** Whether a parse has both words that were set aside and a word to hang them from. */
  static boolean isNeededFor(Parse parse) {
    return parse.words().stream().anyMatch(SetAside::holds)
        && parse.words().stream().anyMatch(AsideAttacher::isProper);
  }

  /** As {@link UdConverter#convert}. */
  static List<UdWord> convert(Parse parse) {
    AsideAttacher attacher = new AsideAttacher(parse);
    attacher.convertRest(parse);
    for (int word = 0; word < attacher.tree.length; ) {
      word = SetAside.holds(parse.words().get(word)) ? attacher.attach(word) : word + 1;
    }
    return List.of(attacher.tree);
  }

  private static boolean isProper(Word word) {
    return !SetAside.holds(word) && !word.subpos().equals(Juman.SPACE);
  }

  /** The nearest before it in its bunsetsu, or else the nearest after it. */
  private void findNeighbours(List<Chunk> bunsetsu) {
    Arrays.fill(neighbours, -1);
    for (int i = words.size() - 1, next = -1; i >= 0; i--) {
      next = isProper(words.get(i)) ? i : next;
      neighbours[i] = next;
    }
    for (Chunk chunk : bunsetsu) {
      for (int i = chunk.from(), before = -1; i < chunk.to(); i++) {
        before = isProper(words.get(i)) ? i : before;
        neighbours[i] = before < 0 ? neighbours[i] : before;
      }
    }
  }

  private void convertRest(Parse parse) {
    List<Word> rest = new ArrayList<>();
    int[] indexOf = new int[words.size()];
    for (int i = 0; i < words.size(); i++) {
      if (!SetAside.holds(words.get(i))) {
        indexOf[rest.size()] = i;
        rest.add(words.get(i));
      }
    }
    List<UdWord> nodes = UdConverter.convert(Anchors.onto(parse, rest));
    for (int i = 0; i < nodes.size(); i++) {
      UdWord node = nodes.get(i);
      int head = node.head() < 0 ? -1 : indexOf[node.head()];
      tree[indexOf[i]] = new UdWord(node.upos(), head, node.relation(), node.position());
      root = head < 0 ? indexOf[i] : root;
    }
  }

  /** Attaches a word, or the whole aside that it opens, and returns the index after that. */
  private int attach(int index) {
    Word word = words.get(index);
    int host = host(index);
    Aside aside = asides.get(word.begin());
    int last = index;
    while (aside != null && last + 1 < words.size() && words.get(last).end() < aside.end()) {
      last++;
    }
    if (aside != null && last > index + 1 && attach(aside, index, last, host)) {
      return last + 1;
    }
    SetAside reason = SetAside.of(word);
    Upos upos = reason == SetAside.MARK ? Upos.PUNCT : UposTagger.tag(List.of(word))[0];
    String relation =
        upos == Upos.PUNCT ? "punct" : reason == SetAside.DECORATION ? "discourse" : "dep";
    tree[index] = member(upos.name(), host, relation);
    return index + 1;
  }

  /** Attaches an aside, unless the words between its brackets are no longer all set aside. */
  private boolean attach(Aside aside, int open, int close, int host) {
    if (!words.subList(open, close + 1).stream().allMatch(SetAside::holds)) {
      return false;
    }
    int offset = aside.sentence().begin();
    List<Word> inner =
        words.subList(open + 1, close).stream()
            .map(word -> word.at(word.begin() - offset, word.end() - offset))
            .toList();
    // The sentence may have been moved onto other tokens since the aside was parsed.
    List<UdWord> nodes = UdConverter.convert(Retokenizer.onto(aside.sentence().best(), inner));
    int top = open;
    for (int i = 0; i < nodes.size(); i++) {
      UdWord node = nodes.get(i);
      top = node.head() < 0 ? open + 1 + i : top;
      tree[open + 1 + i] = member(node.upos(), open + 1 + node.head(), node.relation());
    }
    boolean clause = nodes.stream().anyMatch(node -> node.relation().equals("cop"));
    boolean renames = host < open && isNominal(host) && isNominal(top) && !clause;
    tree[top] = member(tree[top].upos(), host, renames ? "appos" : "parataxis");
    tree[open] = member(Upos.PUNCT.name(), top, "punct");
    tree[close] = tree[open];
    return true;
  }

  /** What opens a sentence speaks of all of it, but for a mark that opens an emphasis. */
  private int host(int index) {
    int host = neighbours[index];
    if (host < 0
        || (host > index && SetAside.of(words.get(index)) != SetAside.MARK && opens(index))) {
      return root;
    }
    while (tree[host].head() >= 0
        && (LEAVES.contains(tree[host].relation()) || Juman.isMark(words.get(host)))) {
      host = tree[host].head();
    }
    return host;
  }

  private boolean opens(int index) {
    return neighbours[index] == neighbours[0];
  }

  private boolean isNominal(int word) {
    return Upos.valueOf(tree[word].upos()).isNominal();
  }

  private static UdWord member(String upos, int head, String relation) {
    return new UdWord(upos, head, relation, "CONT");
  }
}
