package org.kakari.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kakari.analysis.KakariException;
import org.kakari.grammar.delphin.mrs.Eds;
import org.kakari.grammar.delphin.mrs.Mrs;
import org.kakari.grammar.delphin.mrs.MrsMatrix;
import org.kakari.grammar.delphin.mrs.SimpleMrs;
import org.kakari.grammar.delphin.mrs.SimpleMrsReader;

/** Jazzer's entry points for SimpleMRS. What is read must be fit to write, and to read again. */
public final class MrsFuzzer {
  /** An MRS with every part of the notation. */
  public static final String SEED =
      "[ LTOP: h0 INDEX: e2 [ e TENSE: past SF: prop ] RELS: <"
          + " [ named<0:2> LBL: h3 CARG: \"太\\\"郎 ]\\\\\" ARG0: x4 [ x NUM: sg ] ]"
          + " [ def_q<0:2> LBL: h5 ARG0: x4 RSTR: h6 BODY: h7 ]"
          + " [ \"_neru_v_rel\"<3:5> LBL: h1 ARG0: e2 ARG1: x4 ] >"
          + " HCONS: < h0 qeq h1 h6 qeq h3 > ICONS: < e2 focus x4 > ]";

  private MrsFuzzer() {}

  /** Takes the corpus directory to put the seed in. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0], "seed"), SEED);
  }

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    accepts(new String(bytes, UTF_8));
  }

  /** Tells whether the reader takes a text, and fails if it then does not survive writing. */
  public static boolean accepts(String text) {
    Mrs mrs;
    try {
      mrs = SimpleMrsReader.parse(text);
    } catch (KakariException refusal) {
      return false;
    }
    String written = SimpleMrs.format(mrs);
    Mrs again = SimpleMrsReader.parse(written);
    if (!again.equals(mrs)
        || !SimpleMrs.format(again).equals(written)
        || !Eds.of(again).format().equals(Eds.of(mrs).format())
        || !MrsMatrix.of(again).equals(MrsMatrix.of(mrs))) {
      throw new AssertionError(text + " changes when it is written as " + written);
    }
    return true;
  }
}
