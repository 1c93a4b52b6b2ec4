package org.kakari.grammar.delphin.parse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A copy of the small test grammar that a test may edit. */
public record ToyGrammar(Path folder) {
  /** Limits that no test sentence reaches. */
  public static final SentenceLimits ROOMY = new SentenceLimits(100_000_000, 150 << 20);

  /** Copies the grammar into a folder. */
  public static ToyGrammar in(Path folder) {
    for (String name :
        List.of("config.tdl", "top.tdl", "types.tdl", "tokens.rpp", "irregs.tab", "semi.vpm")) {
      try (InputStream in = ToyGrammar.class.getResourceAsStream("toy/" + name)) {
        Files.copy(in, folder.resolve(name));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new ToyGrammar(folder);
  }

  /** Loads the grammar, with its cache beside it. */
  public DelphinGrammar load() {
    return load(ROOMY);
  }

  DelphinGrammar load(SentenceLimits limits) {
    return DelphinGrammar.load(folder.resolve("config.tdl"), folder.resolve("cache"), limits);
  }

  void edit(String name, String from, String to) throws IOException {
    Files.writeString(
        folder.resolve(name), Files.readString(folder.resolve(name)).replace(from, to));
  }
}
