package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Word;
import org.kakari.japanese.Juman;

/** A sentence's words, tagged and cut into {@link Group}s. */
final class Grouping {
  private final List<Word> words;
  private final Upos[] upos;
  private final int[] fixedHead;
  private final @Nullable String[] fixedRelation;
  private final int[] groupOf;
  private final List<Group> groups = new ArrayList<>();

  Grouping(Parse parse) {
    words = parse.words();
    upos = UposTagger.tag(words);
    fixedHead = new int[words.size()];
    fixedRelation = new String[words.size()];
    groupOf = new int[words.size()];
    findFixedExpressions();
    cut(parse.bunsetsu());
  }

  Word word(int word) {
    return words.get(word);
  }

  Upos upos(int word) {
    return upos[word];
  }

  List<Group> groups() {
    return groups;
  }

  int groupOf(int word) {
    return groupOf[word];
  }

  /** The first word of the fixed expression that this word continues, or -1. */
  int fixedHead(int word) {
    return fixedHead[word];
  }

  /** The relation of the fixed expression that this word starts, if it starts one. */
  @Nullable String fixedRelation(int word) {
    return fixedRelation[word];
  }

  boolean isContent(int word) {
    if (fixedRelation[word] != null) {
      return upos[word] == Upos.CCONJ;
    }
    return fixedHead[word] < 0 && !upos[word].isFunction() && !isFiller(word);
  }

  /** Whether a word is punctuation or white space. */
  boolean isFiller(int word) {
    return upos[word] == Upos.PUNCT || words.get(word).subpos().equals(Juman.SPACE);
  }

  /** The function words after a group's head, joined. */
  String marking(Group group) {
    StringBuilder marking = new StringBuilder();
    for (int i = group.head() + 1; i < group.to(); i++) {
      if (!isFiller(i)) {
        marking.append(words.get(i).surface());
      }
    }
    return marking.toString();
  }

  private void findFixedExpressions() {
    Arrays.fill(fixedHead, -1);
    for (int i = 0; i < words.size(); i++) {
      FixedExpressions.Match match = fixedHead[i] < 0 ? FixedExpressions.at(words, upos, i) : null;
      if (match != null) {
        Arrays.fill(fixedHead, i + 1, match.to(), i);
        fixedRelation[i] = match.relation();
        boolean subsidiaryVerb =
            words.get(i + 1).subpos().equals(Juman.VERBAL_SUFFIX)
                || words.get(i + 1).surface().startsWith("あ");
        upos[i + 1] = subsidiaryVerb ? Upos.VERB : upos[i + 1];
        upos[i] =
            switch (match.relation()) {
              case "cc" -> Upos.CCONJ;
              case "cop" -> Upos.AUX;
              case "case" -> Upos.ADP;
              case "mark" -> Upos.SCONJ;
              default -> upos[i];
            };
      }
    }
  }

  private void cut(List<Chunk> bunsetsu) {
    boolean[] opensBunsetsu = new boolean[words.size()];
    bunsetsu.forEach(chunk -> opensBunsetsu[chunk.from()] = true);
    int from = 0;
    int head = -1;
    boolean closed = false;
    for (int i = 0; i < words.size(); i++) {
      closed |= opensBunsetsu[i] ? !continuesQuantity(i) : head >= 0 && closesGroup(i);
      if (isContent(i) && !(head >= 0 && closed && trails(i, opensBunsetsu))) {
        if (head >= 0 && closed) {
          int start = withOpeningBrackets(i);
          add(from, start, head);
          from = start;
        }
        head = head >= from && (upos[i] == Upos.SYM || isSecondVerb(i)) ? head : i;
        closed = false;
      }
    }
    if (!words.isEmpty()) {
      add(from, words.size(), head >= 0 ? head : firstVisibleWord());
    }
  }

  /** Whether a word is one of the symbols that close a bunsetsu, as 〜 is in いいなあ〜. */
  private boolean trails(int word, boolean[] opensBunsetsu) {
    int end = word;
    while (end < upos.length && !opensBunsetsu[end] && (upos[end] == Upos.SYM || isFiller(end))) {
      end++;
    }
    return end > word && (end == upos.length || opensBunsetsu[end]);
  }

  /** Whether no compound runs on from the word before this one. */
  private boolean closesGroup(int word) {
    Upos previous = upos[word - 1];
    if (previous == Upos.PART || isFiller(word - 1)) {
      return false;
    }
    if (previous.isPredicate()) {
      Word before = words.get(word - 1);
      return !isSecondVerb(word)
          && !before.tag().conjugationForm().equals(Juman.STEM)
          && !Juman.isNounSuffix(words.get(word).tag());
    }
    return !isContent(word - 1);
  }

  /** UD Japanese keeps a date, or a noun and its quantity, in one bunsetsu. */
  private boolean continuesQuantity(int word) {
    return word > 0 && upos[word] == Upos.NUM && upos[word - 1] == Upos.NOUN && isContent(word - 1);
  }

  /** The first verb heads a compound such as 読み始める. */
  private boolean isSecondVerb(int word) {
    return upos[word] == Upos.VERB
        && upos[word - 1] == Upos.VERB
        && words.get(word - 1).tag().conjugationForm().equals(Juman.CONTINUATIVE_FORM);
  }

  private int withOpeningBrackets(int word) {
    int start = word;
    while (isFiller(start - 1)
        && WordClass.OPENING_BRACKET.contains(words.get(start - 1).surface())) {
      start--;
    }
    return start;
  }

  private int firstVisibleWord() {
    for (int i = 0; i < words.size(); i++) {
      if (!words.get(i).subpos().equals(Juman.SPACE)) {
        return i;
      }
    }
    return 0;
  }

  private void add(int from, int to, int head) {
    Arrays.fill(groupOf, from, to, groups.size());
    groups.add(new Group(from, to, head));
  }
}
