package org.kakari.project.omitted;

import java.util.Arrays;
import java.util.Set;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.japanese.Marker;
import org.kakari.japanese.WordLists;
import org.kakari.knowledge.CorpusWords;

/** A parse's base phrases, with their dependencies and the cases that those carry. */
final class MentionTree {
  /** ガ, ヲ and ニ, which are the first of the {@link Marker}s. */
  static final int CASES = 3;

  private static final Set<String> POLITE = WordLists.named("polite-endings");

  private final int register;
  private final Mention[] mentions;
  private final int[] heads;
  private final boolean[] closesBunsetsu;

  /** By predicate, a bit for each of the {@link #CASES} that a phrase fills. */
  private final int[] filled;

  /** By phrase, the case that it has under its head, as in 本は→読む. */
  private final int[] caseUnderHead;

  /** By predicate, the case that its head has in it, as in 読んだ→本. */
  private final int[] caseOfHead;

  MentionTree(Parse parse, CorpusWords lexicon) {
    int size = parse.phrases().size();
    mentions = new Mention[size];
    heads = new int[size];
    closesBunsetsu = new boolean[size];
    for (int i = 0, bunsetsu = 0; i < size; i++) {
      mentions[i] = new Mention(parse.words(), parse.phrases().get(i), lexicon);
      int head = parse.phrases().get(i).head();
      heads[i] = head > i && head < size ? head : -1;
      closesBunsetsu[i] =
          bunsetsu >= parse.bunsetsu().size()
              || parse.bunsetsu().get(bunsetsu).to() <= parse.phrases().get(i).to();
      bunsetsu += closesBunsetsu[i] ? 1 : 0;
    }
    boolean polite =
        parse.words().stream()
            .anyMatch(word -> POLITE.contains(word.lemma()) || POLITE.contains(word.surface()));
    register = polite ? 2 : size > 0 && mentions[size - 1].predicate ? 1 : 0;
    filled = new int[size];
    caseUnderHead = new int[size];
    caseOfHead = new int[size];
    Arrays.fill(caseUnderHead, -1);
    Arrays.fill(caseOfHead, -1);
    for (Predicate predicate : parse.predicates()) {
      for (Argument argument : predicate.arguments()) {
        if (predicate.phrase() >= 0 && argument.phrase() >= 0) {
          link(predicate.phrase(), argument);
        }
      }
    }
  }

  private void link(int predicate, Argument argument) {
    Marker marker = Marker.ofSurfaceCase(argument.surfaceCase());
    filled[predicate] |= marker.isCore() ? 1 << marker.ordinal() : 0;
    // Cases that no particle shows, such as ガ２ and 外の関係, differ from each other too.
    int number = marker.isCase() ? marker.ordinal() : argument.surfaceCase().hashCode();
    if (heads[argument.phrase()] == predicate) {
      caseUnderHead[argument.phrase()] = number;
    } else if (heads[predicate] == argument.phrase()) {
      caseOfHead[predicate] = number;
    }
  }

  /** 2 for a polite sentence, 1 for another that ends in a predicate, and else 0. */
  int register() {
    return register;
  }

  int size() {
    return mentions.length;
  }

  Mention get(int phrase) {
    return mentions[phrase];
  }

  /** A phrase's head, which is to its right, or -1. */
  int head(int phrase) {
    return heads[phrase];
  }

  boolean closesBunsetsu(int phrase) {
    return closesBunsetsu[phrase];
  }

  int filled(int predicate) {
    return filled[predicate];
  }

  boolean isFilled(int predicate, int slot) {
    return (filled[predicate] >> slot & 1) != 0;
  }

  int caseUnderHead(int phrase) {
    return caseUnderHead[phrase];
  }

  int caseOfHead(int predicate) {
    return caseOfHead[predicate];
  }

  boolean areLinked(int one, int other) {
    return heads[one] == other || heads[other] == one;
  }
}
