package org.kakari.grammar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.kakari.io.Lazy;
import org.kakari.unify.tdl.TdlSource;

/**
 * A grammar on disk, as the providers look at it. A directory stands for its {@code grammar.tdl}.
 */
public final class GrammarPath {
  private static final Pattern COMMENTS = Pattern.compile(";.*|#\\|(?s:.*?)\\|#");

  private final Path file;
  private final Lazy<String> tdl;

  /** Reads nothing yet. */
  public GrammarPath(Path path) {
    file = Files.isDirectory(path) ? path.resolve("grammar.tdl") : path;
    tdl = new Lazy<>(() -> COMMENTS.matcher(TdlSource.file(file).text()).replaceAll(" "));
  }

  /** The grammar's main file. */
  public Path file() {
    return file;
  }

  /** Whether the main file's name ends so, in either case. */
  public boolean hasExtension(String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Whether it is a configuration for ACE, which names the grammar's top file. */
  public boolean isAceConfig() {
    return holds("(?<!\\S)grammar-top\\s*:=");
  }

  /** Whether it is a TDL grammar's top file, and opens instances of this {@code :status}. */
  public boolean declares(String status) {
    return holds(":status\\s+" + status + "\\s*\\.") && !isAceConfig();
  }

  private boolean holds(String regex) {
    return hasExtension(".tdl") && Pattern.compile("(?iU)" + regex).matcher(tdl.get()).find();
  }
}
