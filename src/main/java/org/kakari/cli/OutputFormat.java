package org.kakari.cli;

import org.kakari.analysis.Notation;
import org.kakari.format.AnalysisWriter;
import org.kakari.format.CabochaWriter;
import org.kakari.format.ConlluWriter;
import org.kakari.format.JsonWriter;
import org.kakari.format.JumanWriter;
import org.kakari.format.KnpWriter;
import org.kakari.format.NotationWriter;
import org.kakari.format.TreeWriter;
import org.kakari.format.html.HtmlWriter;

/** The values of {@code --to}. */
enum OutputFormat {
  TREE,
  KNP,
  JUMAN,
  CABOCHA,
  CONLLU,
  JSONL,
  HTML,
  XMI,
  DERIVATION,
  MRS,
  EDS,
  FSTRUCTURE,
  XLE,
  PREDS,
  TSDB;

  private static final String HPSG = "an HPSG grammar, such as --grammar hpsg";
  private static final String DELPH_IN = "a DELPH-IN grammar: --grammar PATH/config.tdl";
  private static final String LFG = "an LFG grammar, such as --grammar lfg";

  /** Whether the format shows the grammar's own structures, which take time to rebuild. */
  boolean isDeep() {
    return switch (this) {
      case TREE, KNP, JUMAN, CABOCHA, CONLLU -> false;
      default -> true;
    };
  }

  /** The writer of a format that streams. */
  AnalysisWriter writer() {
    return switch (this) {
      case TREE -> new TreeWriter();
      case KNP -> new KnpWriter();
      case JUMAN -> new JumanWriter();
      case CABOCHA -> new CabochaWriter();
      case CONLLU -> new ConlluWriter();
      case JSONL -> new JsonWriter();
      case HTML -> new HtmlWriter();
      case DERIVATION -> notation(Notation.DERIVATION, HPSG);
      case MRS -> notation(Notation.MRS, DELPH_IN);
      case EDS -> notation(Notation.EDS, DELPH_IN);
      case FSTRUCTURE -> notation(Notation.FSTRUCTURE, LFG);
      case XLE -> notation(Notation.FSTRUCTURE_PROLOG, LFG);
      case PREDS -> notation(Notation.PRED_TREE, LFG);
      case XMI, TSDB -> throw new IllegalStateException(this + " is written as a whole");
    };
  }

  private AnalysisWriter notation(Notation notation, String grammar) {
    return new NotationWriter(notation, "--to " + ConstantName.nameOf(this) + " needs " + grammar);
  }

  static final class Named extends ConstantName<OutputFormat> {
    Named() {
      super(values());
    }
  }
}
