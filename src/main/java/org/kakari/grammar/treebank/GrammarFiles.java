package org.kakari.grammar.treebank;

import java.nio.file.Path;
import java.util.List;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;
import org.kakari.io.ModelBundle;
import org.kakari.io.text.TextOutput;
import org.kakari.unify.tdl.TdlGrammar;
import org.kakari.unify.tdl.TdlSource;

/** The files of a treebank grammar, which lie in one directory. */
final class GrammarFiles {
  static final String TOP = "grammar.tdl";
  static final String TEMPLATES = "templates.tdl";
  static final String FREQUENT = "lexicon.tdl";
  static final String INFREQUENT = "infrequent.tdl";
  static final String DEFAULTS = "defaults.tdl";
  static final String WEIGHTS = "treebank.bin";

  /** The shipped grammar's directory under {@code models}. */
  static final String SHIPPED = "treebank/";

  private static final List<String> FIXED = List.of(TOP, "types.tdl", "schemata.tdl");

  private GrammarFiles() {}

  static Location in(ModelBundle models, String name) {
    return models.require(SHIPPED + name);
  }

  static KakariException notIn(Path directory) {
    return new KakariException(
        "%s: expected a directory with %s and %s, as `kakari train treebank` writes"
            .formatted(directory, TOP, WEIGHTS));
  }

  /** The types and schemata, without any lexicon. */
  static TdlGrammar core(ModelBundle models) {
    String text =
        in(models, "types.tdl").text()
            + ":begin :instance.\n"
            + in(models, "schemata.tdl").text()
            + ":end :instance.\n";
    return TdlGrammar.load(TdlSource.of("treebank/types.tdl and schemata.tdl", text));
  }

  /** Copies the files that do not depend on the treebank into a directory. */
  static void copyFixed(ModelBundle models, Path directory) {
    for (String name : FIXED) {
      String text = in(models, name).text();
      TextOutput.write(directory.resolve(name), out -> out.write(text));
    }
  }
}
