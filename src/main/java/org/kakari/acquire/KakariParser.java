package org.kakari.acquire;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kakari.Kakari;
import org.kakari.analysis.Analysis;

/** The settings of a {@link Kakari}, which each JVM builds once; null stands for the default. */
record KakariParser(
    @Nullable String grammar, @Nullable String model, boolean fast, boolean accurate)
    implements SentenceParser {
  private static final Map<KakariParser, Kakari> BUILT = new ConcurrentHashMap<>();

  @Override
  public void load() {
    kakari();
  }

  @Override
  public Analysis parse(String sentence) {
    return kakari().parseSentence(sentence);
  }

  private Kakari kakari() {
    return BUILT.computeIfAbsent(this, KakariParser::build);
  }

  private Kakari build() {
    Kakari.Builder builder = Kakari.builder().fast(fast).accurate(accurate);
    if (grammar != null) {
      builder = builder.grammar(grammar);
    }
    return (model == null ? builder : builder.model(model)).build();
  }

  @Override
  public String name() {
    return grammar + "\t" + model + "\t" + fast + (accurate ? "\taccurate" : "");
  }
}
