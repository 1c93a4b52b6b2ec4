package org.kakari.cli;

/** The values of {@code --from}. */
enum InputFormat {
  TEXT(".txt"),
  LINES(".txt"),
  CSV(".csv"),
  TSV(".tsv"),
  JSONL(".jsonl"),
  KNP(".knp"),
  JUMAN(".juman"),
  JUMANPP_LATTICE(".lattice"),
  CABOCHA(".cabocha"),
  CONLLU(".conllu"),
  TSDB(""),
  XMI(".xmi");

  private final String extension;

  InputFormat(String extension) {
    this.extension = extension;
  }

  /** The extension of the files that a directory stands for. */
  String extension() {
    return extension;
  }

  boolean hasWords() {
    return this != TEXT && this != LINES && this != TSDB && !isTable();
  }

  boolean isTable() {
    return this == CSV || this == TSV || this == JSONL;
  }

  boolean hasChunks() {
    return hasWords() && this != JUMAN && this != JUMANPP_LATTICE;
  }

  static final class Named extends ConstantName<InputFormat> {
    Named() {
      super(values());
    }
  }
}
