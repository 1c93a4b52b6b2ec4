package org.kakari.project.cases;

import java.util.List;
import org.kakari.japanese.Marker;

/**
 * The classes of the model: the cases of {@link Marker}, and some that no particle shows. Their
 * order is part of its format.
 */
enum Relation {
  NONE(""),
  GA(Marker.GA.surfaceCase()),
  WO(Marker.WO.surfaceCase()),
  NI(Marker.NI.surfaceCase()),
  /** The outer subject of 象は鼻が長い. */
  GA2("ガ２"),
  /** A modified noun that fills no gap in its clause, as in 魚を焼く匂い. */
  OUTER("外の関係"),
  DE(Marker.DE.surfaceCase()),
  TO(Marker.TO.surfaceCase()),
  TIME("時間"),
  KARA(Marker.KARA.surfaceCase()),
  YORI(Marker.YORI.surfaceCase()),
  HE(Marker.HE.surfaceCase()),
  MADE(Marker.MADE.surfaceCase()),
  /** The phrase is a {@link CompoundParticles compound particle}, and its noun the argument. */
  COMPOUND("");

  static final List<Relation> ALL = List.of(values());

  final String surfaceCase;

  Relation(String surfaceCase) {
    this.surfaceCase = surfaceCase;
  }

  int bit() {
    return this == NONE ? 0 : 1 << ordinal();
  }
}
