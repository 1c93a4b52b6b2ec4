package org.kakari.acquire;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.pipeline.DocumentStream;
import org.kakari.pipeline.Effort;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/** The settings of a {@link Pipeline}, which each JVM builds once; null stands for the default. */
record KakariParser(
    @Nullable String grammar,
    @Nullable String model,
    boolean fast,
    boolean accurate,
    boolean entities,
    boolean omitted)
    implements SentenceParser {
  private static final Map<KakariParser, Pipeline> BUILT = new ConcurrentHashMap<>();

  @Override
  public void load() {
    pipeline();
  }

  @Override
  public Analysis parse(String sentence) {
    return pipeline().parse(Input.line(sentence));
  }

  @Override
  public DocumentStream documents() {
    return pipeline().documents();
  }

  private Pipeline pipeline() {
    return BUILT.computeIfAbsent(this, KakariParser::build);
  }

  private Pipeline build() {
    Effort effort = Effort.of(fast, accurate);
    return new Pipeline(
            new Settings(grammar, model, effort, 1, false, List.of(), entities, omitted))
        .load();
  }

  @Override
  public String name() {
    return grammar
        + "\t"
        + model
        + "\t"
        + fast
        + (accurate ? "\taccurate" : "")
        + (entities ? "\tentities" : "")
        + (omitted ? "\tomitted" : "");
  }
}
