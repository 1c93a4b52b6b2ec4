package org.kakari.format.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kakari.analysis.Argument;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Predicate;
import org.kakari.analysis.Word;

/**
 * Moves a parse onto tokens of another scheme. The models know only JUMAN's words, so they parse
 * better when left to find those than when held to foreign boundaries.
 */
public final class Retokenizer {
  private Retokenizer() {}

  /** A tree of chunks over the tokens, and the new index of each old chunk. */
  private record Moved(List<Chunk> chunks, int[] indexOf) {}

  /**
   * The same parse, with the tokens as its words. A token belongs to the chunk in which it starts,
   * and a chunk in which none starts joins the one before it.
   *
   * @param tokens spans of the same text, in order and without overlap
   */
  public static Parse onto(Parse parse, List<Word> tokens) {
    List<Word> words = parse.words();
    if (words.isEmpty() || tokens.isEmpty()) {
      return parse;
    }
    List<Word> tagged = new ArrayList<>(tokens.size());
    int[] firstWord = new int[tokens.size()];
    int from = 0;
    for (Word token : tokens) {
      while (from + 1 < words.size() && words.get(from).end() <= token.begin()) {
        from++;
      }
      int to = from + 1;
      while (to < words.size() && words.get(to).begin() < token.end()) {
        to++;
      }
      firstWord[tagged.size()] = from;
      tagged.add(TokenTagger.tag(token, words.subList(from, to)));
    }
    Moved phrases = move(parse.phrases(), firstWord);
    return new Parse(
        parse.probability(),
        tagged,
        move(parse.bunsetsu(), firstWord).chunks(),
        phrases.chunks(),
        parse.predicates().stream().map(predicate -> move(predicate, phrases.indexOf())).toList(),
        parse.deep());
  }

  private static Moved move(List<Chunk> chunks, int[] firstWord) {
    int[] indexOf = new int[chunks.size()];
    int[] starts = new int[chunks.size() + 1];
    Chunk[] lastMerged = new Chunk[chunks.size()];
    int count = 0;
    int token = 0;
    for (int c = 0; c < chunks.size(); c++) {
      int start = token;
      while (token < firstWord.length && firstWord[token] < chunks.get(c).to()) {
        token++;
      }
      if (token > start) {
        starts[count++] = start;
      }
      indexOf[c] = Math.max(count - 1, 0);
      lastMerged[indexOf[c]] = chunks.get(c);
    }
    starts[count] = firstWord.length;
    int[] heads = new int[count];
    Arrays.setAll(heads, c -> lastMerged[c].head() < 0 ? -1 : indexOf[lastMerged[c].head()]);
    Trees.repair(heads);
    List<Chunk> moved = new ArrayList<>(count);
    for (int c = 0; c < count; c++) {
      moved.add(new Chunk(starts[c], starts[c + 1], heads[c], lastMerged[c].label()));
    }
    return new Moved(moved, indexOf);
  }

  private static Predicate move(Predicate predicate, int[] indexOf) {
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : predicate.arguments()) {
      int phrase = argument.phrase() < 0 ? -1 : indexOf[argument.phrase()];
      arguments.add(
          new Argument(phrase, argument.lemma(), argument.surfaceCase(), argument.role()));
    }
    return new Predicate(indexOf[predicate.phrase()], predicate.lemma(), arguments);
  }
}
