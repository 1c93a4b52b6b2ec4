package org.kakari.acquire;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the parser of a bulk job. */
public final class ParserOptions {
  @Option(
      names = "--grammar",
      paramLabel = "G",
      description = "The grammar (default: that of parse).")
  private @Nullable String grammar;

  @Option(names = "--model", paramLabel = "M", description = "The grammar's model.")
  private @Nullable String model;

  @Option(names = "--fast", description = "Trade some accuracy for speed.")
  private boolean fast;

  @Option(names = "--accurate", description = "Run the encoder: slower, and more accurate.")
  private boolean accurate;

  /** The parser asked for. */
  public SentenceParser parser() {
    return parser(false, false);
  }

  /** The same, with or without named entities and omitted arguments. */
  public SentenceParser parser(boolean entities, boolean omitted) {
    return new KakariParser(grammar, model, fast, accurate, entities, omitted);
  }
}
