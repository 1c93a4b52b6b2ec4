package org.kakari.grammar.delphin.parse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;
import org.kakari.io.ModelFile;
import org.kakari.io.Shared;
import org.slf4j.LoggerFactory;

/** Keeps one grammar's compiled form on disk, for as long as its sources stay the same. */
final class GrammarCache {
  /** Raise the version whenever compiling the same sources would give another result. */
  private static final ModelFile FORMAT = new ModelFile("compiled grammar", 2);

  private final AceConfig config;
  private final Path file;

  GrammarCache(AceConfig config, Path folder) {
    this.config = config;
    byte[] key = config.file().toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8);
    this.file = folder.resolve(UUID.nameUUIDFromBytes(key) + ".grammar");
  }

  /** Returns $KAKARI_CACHE, or else the folder {@code kakari} in the user's cache. */
  static Path defaultFolder() {
    String own = System.getenv().getOrDefault("KAKARI_CACHE", "");
    String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    return shared.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "kakari")
        : Path.of(shared, "kakari");
  }

  /** Returns the cached grammar, or null if it is missing, stale or damaged. */
  @Nullable CompiledGrammar read() {
    try {
      return FORMAT.read(
          Location.of(file),
          in -> {
            List<String> sources = in.readStrings();
            if (in.version() != FORMAT.version()
                || !Arrays.equals(in.readLongs(), fingerprints(sources))) {
              throw new IOException("it is out of date");
            }
            return CompiledGrammar.read(in, config.listTypes());
          });
    } catch (KakariException unusable) {
      return null;
    }
  }

  /** Writes the cache if it can; without one the next load is only slower. */
  void write(CompiledGrammar grammar, List<String> sourceNames, long compilingSince) {
    List<String> sources =
        sourceNames.stream().map(name -> Path.of(name).toAbsolutePath().toString()).toList();
    // A file that was saved during compilation may not be the one that was compiled.
    if (sources.stream().anyMatch(name -> Path.of(name).toFile().lastModified() > compilingSince)) {
      return;
    }
    try {
      FORMAT.write(
          file,
          out -> {
            out.writeStrings(sources);
            out.writeLongs(fingerprints(sources));
            grammar.write(out);
          });
    } catch (KakariException e) {
      LoggerFactory.getLogger(GrammarCache.class).warn("grammar not cached: {}", e.getMessage());
    }
  }

  /** Looks at contents, since an edit can keep both the size and the time of a file. */
  private static long[] fingerprints(List<String> sources) throws IOException {
    long[] fingerprints = new long[sources.size()];
    for (int i = 0; i < fingerprints.length; i++) {
      Shared.watch(Path.of(sources.get(i)));
      byte[] content = Files.readAllBytes(Path.of(sources.get(i)));
      CRC32C checksum = new CRC32C();
      checksum.update(content);
      fingerprints[i] = ((long) content.length << Integer.SIZE) | checksum.getValue();
    }
    return fingerprints;
  }
}
