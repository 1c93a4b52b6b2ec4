package org.kakari;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.Span;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/**
 * Parses Japanese text. One instance serves any number of threads.
 *
 * <pre>{@code
 * for (Analysis sentence : Kakari.create().parse("猫が寝る。犬も寝る。")) {
 *   System.out.println(sentence.bunsetsu());
 * }
 * }</pre>
 */
public final class Kakari {
  private final Pipeline pipeline;
  private final boolean joinLines;

  private Kakari(Settings settings, boolean joinLines) {
    this.joinLines = joinLines;
    this.pipeline = new Pipeline(settings).load();
  }

  /** The default grammar and model. */
  public static Kakari create() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Splits a text into sentences, numbered from 1, and parses each. */
  public List<Analysis> parse(String text) {
    List<Analysis> sentences = new ArrayList<>();
    List<Span> spans = SentenceSplitter.split(text, pipeline.protectedWords(), joinLines);
    pipeline.inBatches(
        spans.stream().map(span -> Input.of(span.of(text))).toList(),
        (input, i) ->
            sentences.add(
                pipeline
                    .parse(input)
                    .withId(String.valueOf(i + 1))
                    .withBegin(spans.get(i).begin())));
    return sentences;
  }

  /** Parses one sentence, as {@code --from lines} does. */
  public Analysis parseSentence(String sentence) {
    return pipeline.parse(Input.line(sentence));
  }

  /** Parses an annotated sentence again, keeping its identifier and part of its annotation. */
  public Analysis parse(Analysis annotated, Keep keep) {
    Analysis found = pipeline.parse(Input.of(annotated, keep));
    return found.withId(annotated.id()).withBegin(annotated.begin());
  }

  /** Chooses what a parser does. Each setting is the command-line option of the same name. */
  public static final class Builder {
    private @Nullable String grammar;
    private @Nullable String model;
    private boolean fast;
    private boolean accurate;
    private boolean joinLines;
    private int nbest = 1;
    private boolean deep;
    private List<UserWord> userWords = List.of();

    private Builder() {}

    /** A shipped grammar's name, or the path of a {@code config.tdl} or {@code .lfg} file. */
    public Builder grammar(String nameOrPath) {
      grammar = nameOrPath;
      return this;
    }

    /** A shipped model's name, or the path of what {@code kakari train} wrote. */
    public Builder model(String nameOrPath) {
      model = nameOrPath;
      return this;
    }

    /** Whether to trade some accuracy for speed. */
    public Builder fast(boolean value) {
      fast = value;
      return this;
    }

    /** Whether to run the encoder, which is much slower and needs further dependencies. */
    public Builder accurate(boolean value) {
      accurate = value;
      return this;
    }

    /** Whether a sentence runs on over the line ends of hard-wrapped text. */
    public Builder joinLines(boolean value) {
      joinLines = value;
      return this;
    }

    /** How many parses each sentence gets, at most. */
    public Builder nbest(int count) {
      nbest = count;
      return this;
    }

    /** Whether each parse comes with its derivation, and its sign, MRS or f-structure. */
    public Builder deep(boolean value) {
      deep = value;
      return this;
    }

    /** Words to add to the dictionary. */
    public Builder userWords(List<UserWord> words) {
      userWords = List.copyOf(words);
      return this;
    }

    /**
     * Loads the grammar and models, which parsers with the same settings share.
     *
     * @throws KakariException if one is missing or faulty
     */
    public Kakari build() {
      return new Kakari(
          new Settings(grammar, model, Effort.of(fast, accurate), nbest, deep, userWords),
          joinLines);
    }
  }
}
