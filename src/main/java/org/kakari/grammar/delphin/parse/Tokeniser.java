package org.kakari.grammar.delphin.parse;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kakari.analysis.KakariException;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.grammar.delphin.token.Repp;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Juman;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.Links;

/** Makes the one-path lattice of a sentence. What the preprocessor deletes is a skipped word. */
final class Tokeniser {
  private static final int WIDTH_OFFSET = '！' - '!';

  private final Repp repp;
  private final Respacing respacing;
  private final boolean japanese;

  Tokeniser(AceConfig config, LexicalAccess vocabulary) {
    respacing = new Respacing(surface -> vocabulary.knows(widen(surface)));
    List<Path> top = config.files("preprocessor");
    repp =
        top.isEmpty()
            ? Repp.WHITE_SPACE
            : Repp.read(top.get(0), config.files("preprocessor-modules"));
    japanese =
        vocabulary.lexicon.entries().stream()
            .flatMap(entry -> entry.stem().stream())
            .anyMatch(word -> word.chars().anyMatch(c -> c >= 'ぁ' && c <= 'ヶ'));
  }

  /** Tells whether the grammar's words are written in Japanese script. */
  boolean isJapanese() {
    return japanese;
  }

  Lattice lattice(String text, boolean tokenised) {
    List<Word> words = new ArrayList<>();
    List<Word> skipped = new ArrayList<>();
    if (japanese && !tokenised) {
      respacing.apply(analyse(text)).forEach(word -> preprocess(word, words, skipped));
    } else {
      cut(text, words, skipped);
    }
    int[] before = IntStream.rangeClosed(Lattice.START, words.size() - 1).toArray();
    int[] after = IntStream.rangeClosed(0, words.size()).toArray();
    float[] certain = new float[after.length];
    Arrays.fill(certain, 1);
    float[] opens = new float[after.length];
    for (int i = 0; i < opens.length; i++) {
      boolean inside =
          i > 0 && i < words.size() && !BunsetsuStarts.opens(words.get(i - 1), words.get(i));
      opens[i] = inside ? 0 : 1;
    }
    Links links = new Links(before, after, certain, opens, opens);
    return new Lattice(text, words, new float[words.size()], links, skipped);
  }

  /** A word is never empty, so a token with no characters of its own goes with its neighbour. */
  private void cut(String text, List<Word> words, List<Word> skipped) {
    List<Repp.Token> tokens = repp.tokenise(text);
    int[] owners =
        IntStream.range(0, tokens.size())
            .filter(
                i ->
                    !Characters.isBlank(text.substring(tokens.get(i).begin(), tokens.get(i).end())))
            .toArray();
    int done = 0;
    for (int i = 0; i < owners.length; i++) {
      Repp.Token owner = tokens.get(owners[i]);
      skip(text, done, owner.begin(), skipped);
      List<String> forms =
          tokens
              .subList(
                  i == 0 ? 0 : owners[i], i + 1 < owners.length ? owners[i + 1] : tokens.size())
              .stream()
              .map(token -> Characters.composeKana(token.form()))
              .toList();
      String surface = text.substring(owner.begin(), owner.end());
      String notes = InputWord.notes(surface, forms, "");
      words.add(new Word(owner.begin(), owner.end(), surface, surface, surface, Tag.NONE, notes));
      done = owner.end();
    }
    skip(text, done, text.length(), skipped);
  }

  private static void skip(String text, int from, int to, List<Word> skipped) {
    for (int at = from; at < to; at = text.offsetByCodePoints(at, 1)) {
      String mark = Character.toString(text.codePointAt(at));
      if (!Characters.isBlank(mark)) {
        Tag tag = Tag.of(Juman.SPECIAL, "。．.！!？?".contains(mark) ? Juman.STOP : Juman.SYMBOL);
        skipped.add(new Word(at, at + mark.length(), mark, mark, mark, tag, ""));
      }
    }
  }

  private static List<Word> analyse(String text) {
    try {
      return Ipadic.words(text, widen(text));
    } catch (NoClassDefFoundError e) {
      throw new KakariException(
          "raw text for a Japanese DELPH-IN grammar needs com.atilika.kuromoji:kuromoji-ipadic"
              + " on the class path; or give tokenised lines",
          e);
    }
  }

  /** The preprocessor may delete or respell a word of the dictionary, but does not cut it. */
  private void preprocess(Word word, List<Word> words, List<Word> skipped) {
    String spelling = widen(word.surface());
    if (spelling.chars().anyMatch(c -> c >= 'ｦ' && c <= 'ﾟ')) {
      spelling = widen(Normalizer.normalize(spelling, Normalizer.Form.NFKC));
    }
    StringBuilder form = new StringBuilder();
    repp.tokenise(Characters.composeKana(spelling)).forEach(token -> form.append(token.form()));
    boolean seen = !form.toString().isBlank();
    if (seen || !word.surface().isBlank()) {
      String notes =
          seen ? InputWord.notes(word.surface(), List.of(form.toString()), word.semantics()) : "";
      (seen ? words : skipped)
          .add(
              new Word(
                  word.begin(),
                  word.end(),
                  word.surface(),
                  word.lemma(),
                  word.reading(),
                  word.tag(),
                  notes));
    }
  }

  /** IPADIC and Jacy both write letters, digits and punctuation in full width. */
  private static String widen(String text) {
    StringBuilder wide = new StringBuilder(text.length());
    text.chars().forEach(c -> wide.append((char) (c >= '!' && c <= '~' ? c + WIDTH_OFFSET : c)));
    return wide.toString();
  }
}
