package org.kakari;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.analysis.Keep;
import org.kakari.analysis.UserWord;
import org.kakari.io.text.Paragraphs;
import org.kakari.io.text.SentenceSplitter;
import org.kakari.io.text.Span;
import org.kakari.pipeline.DocumentStream;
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

  /** Splits a text into sentences, numbered from 1, and parses each. A paragraph is a document. */
  public List<Analysis> parse(String text) {
    return parse(text, true);
  }

  /** As {@link #parse(String)}, for a text that is one document, such as a table's cell. */
  public Document parseDocument(String text) {
    return new Document(parse(text, false));
  }

  private List<Analysis> parse(String text, boolean byParagraph) {
    List<Analysis> sentences = new ArrayList<>();
    List<Span> spans = SentenceSplitter.split(text, pipeline.protectedWords(), joinLines);
    DocumentStream documents = pipeline.documents();
    pipeline.inBatches(
        spans.stream().map(span -> Input.of(span.of(text))).toList(),
        (input, i) -> {
          int begin = spans.get(i).begin();
          String gap = text.substring(i == 0 ? 0 : spans.get(i - 1).end(), begin);
          Analysis parsed = pipeline.parse(input).withId(String.valueOf(i + 1)).withBegin(begin);
          sentences.add(documents.add(parsed, byParagraph && Paragraphs.partedBy(gap)));
        });
    return sentences;
  }

  /** Parses one sentence, as {@code --from lines} does. */
  public Analysis parseSentence(String sentence) {
    return pipeline.documents().add(pipeline.parse(Input.line(sentence)), true);
  }

  /** Parses an annotated sentence again, keeping its identifier and part of its annotation. */
  public Analysis parse(Analysis annotated, Keep keep) {
    return parseDocument(new Document(List.of(annotated)), keep).sentences().get(0);
  }

  /** As {@link #parse(Analysis, Keep)}, for the sentences of a document. */
  public Document parseDocument(Document annotated, Keep keep) {
    DocumentStream documents = pipeline.documents();
    List<Analysis> sentences = new ArrayList<>();
    for (Analysis given : annotated.sentences()) {
      Analysis found = pipeline.parse(Input.of(given, keep));
      sentences.add(documents.add(found.withId(given.id()).withBegin(given.begin()), false));
    }
    return new Document(sentences);
  }

  /** Chooses what a parser does. Each setting is the command-line option of the same name. */
  public static final class Builder {
    private @Nullable String grammar;
    private @Nullable String model;
    private boolean fast;
    private boolean accurate;
    private boolean omitted;
    private boolean joinLines;
    private boolean entities;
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

    /** Whether to find named entities, for {@link Analysis#entities}. */
    public Builder entities(boolean value) {
      entities = value;
      return this;
    }

    /** Whether to find the unspoken ガ, ヲ and ニ arguments, and say how every argument was found. */
    public Builder omitted(boolean value) {
      omitted = value;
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
          new Settings(
              grammar, model, Effort.of(fast, accurate), nbest, deep, userWords, entities, omitted),
          joinLines);
    }
  }
}
