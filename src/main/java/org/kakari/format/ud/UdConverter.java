package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;

/**
 * Converts a tree of base phrases to a tree of words. Each phrase's content word heads it; function
 * words hang from that word; and the arcs between phrases join their content words.
 */
public final class UdConverter {
  /** Every relation that the conversion assigns. */
  public static final List<String> RELATIONS =
      List.of(
          "acl",
          "advcl",
          "advmod",
          "amod",
          "appos",
          "aux",
          "case",
          "cc",
          "ccomp",
          "compound",
          "conj",
          "cop",
          "csubj",
          "dep",
          "det",
          "discourse",
          "fixed",
          "mark",
          "nmod",
          "nsubj",
          "nummod",
          "obj",
          "obl",
          "parataxis",
          "punct",
          "root");

  private final Grouping grouping;
  private final Relations relations;
  private final int[] parents;
  private final String[] labels;

  private UdConverter(Parse parse) {
    grouping = new Grouping(parse);
    relations = new Relations(grouping);
    parents = GroupTree.parents(grouping, finestChunks(parse));
    labels = new String[parents.length];
    List<Group> groups = grouping.groups();
    Arrays.setAll(
        labels,
        g -> parents[g] < 0 ? "root" : relations.between(groups.get(g), groups.get(parents[g])));
    promoteFirstConjuncts(parse.bunsetsu());
  }

  /**
   * UD Japanese heads a pair of nouns that と joins by the first, and other coordinations by the
   * last.
   */
  private void promoteFirstConjuncts(List<Chunk> bunsetsu) {
    for (int b = bunsetsu.size() - 1; b >= 0; b--) {
      int first = grouping.groupOf(bunsetsu.get(b).to() - 1);
      int second = parents[first];
      Group group = grouping.groups().get(first);
      if (bunsetsu.get(b).label() == Label.P
          && second > first
          && labels[first].equals("nmod")
          && grouping.marking(group).equals("と")) {
        parents[first] = parents[second];
        labels[first] = labels[second];
        parents[second] = first;
        labels[second] = "conj";
      }
    }
  }

  /** One entry for each of the parse's words, in order. They form one tree. */
  public static List<UdWord> convert(Parse parse) {
    if (parse.words().isEmpty()) {
      return List.of();
    } else if (AsideAttacher.isNeededFor(parse)) {
      return AsideAttacher.convert(parse);
    }
    UdConverter converter = new UdConverter(parse);

    List<UdWord> words = new ArrayList<>(parse.words().size());
    for (int g = 0; g < converter.parents.length; g++) {
      Group group = converter.grouping.groups().get(g);
      for (int word = group.from(); word < group.to(); word++) {
        words.add(word == group.head() ? converter.head(g) : converter.member(group, word));
      }
    }
    return words;
  }

  /** Some formats have no base phrases, and some no bunsetsu either. */
  private static List<Chunk> finestChunks(Parse parse) {
    if (!parse.phrases().isEmpty()) {
      return parse.phrases();
    }
    return parse.bunsetsu().isEmpty()
        ? List.of(new Chunk(0, parse.words().size(), -1, Label.D))
        : parse.bunsetsu();
  }

  private UdWord head(int index) {
    Group group = grouping.groups().get(index);
    String upos = grouping.upos(group.head()).name();
    if (parents[index] < 0) {
      return new UdWord(upos, -1, "root", "ROOT");
    }
    Group parent = grouping.groups().get(parents[index]);
    String position = grouping.isFiller(group.head()) ? "NO_HEAD" : "SEM_HEAD";
    return new UdWord(upos, parent.head(), labels[index], position);
  }

  private UdWord member(Group group, int word) {
    String upos = grouping.upos(word).name();
    int fixedHead = grouping.fixedHead(word);
    return fixedHead >= 0
        ? new UdWord(upos, fixedHead, "fixed", position(group, word))
        : new UdWord(upos, group.head(), relations.within(group, word), position(group, word));
  }

  /** The last function word of a group is its syntactic head. */
  private String position(Group group, int word) {
    if (word < group.head() || grouping.isFiller(word) || grouping.isContent(word)) {
      return "CONT";
    }
    for (int later = word + 1; later < group.to(); later++) {
      if (!grouping.isFiller(later) && !grouping.isContent(later)) {
        return "FUNC";
      }
    }
    return "SYN_HEAD";
  }
}
