package org.kakari.lattice;

import org.kakari.japanese.Folding;
import org.kakari.japanese.WordKind;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/** Features of two adjacent words, with a factor for each kind of boundary between them. */
final class LinkFeatures {
  /** The factors of a link: no boundary, a base phrase's alone, a bunsetsu's. */
  static final int INSIDE = 0;

  static final int PHRASE = 1;
  static final int BUNSETSU = 2;
  static final int KINDS = 3;

  private static final int LONGEST_RUN = 8;

  private final Lattice lattice;
  private final FeatureTable table;
  private final Clusters clusters;
  private final int style;

  private final Neighbours around;

  LinkFeatures(Neighbours around, Clusters clusters, boolean secondary, FeatureTable table) {
    this.around = around;
    this.lattice = around.lattice();
    this.clusters = clusters;
    this.style = secondary ? 1 : 0;
    this.table = table;
  }

  /** Fills an empty table with the three features that settle most links, as one part per link. */
  static FeatureTable coarse(Lattice lattice, FeatureTable table) {
    for (int link = 0; link < lattice.links().size(); link++) {
      WordKeys l = lattice.keys(lattice.links().from()[link]);
      WordKeys r = lattice.keys(lattice.links().to()[link]);
      table.open(KINDS);
      table.add(1, l.tag(), r.subpos());
      table.add(2, l.lexeme() + l.form(), r.subpos());
      table.add(3, l.tag(), r.lexeme());
    }
    return table;
  }

  /** Adds a part for each link, and returns the table. */
  FeatureTable addAll() {
    for (int link = 0; link < lattice.links().size(); link++) {
      add(link);
    }
    return table;
  }

  /** Adds a link's part. */
  void add(int link) {
    table.open(KINDS);
    add(lattice.links().from()[link], lattice.links().to()[link]);
  }

  private void add(int left, int right) {
    boolean inner = left >= 0 && right < lattice.size();
    WordKeys l = lattice.keys(left);
    WordKeys r = lattice.keys(right);
    WordKeys ll = lattice.keys(around.previous(left));
    WordKeys rr = lattice.keys(around.next(right));
    long lWord = l.lexeme() + l.form();
    long rWord = r.lexeme() + r.form();
    table.add(1, l.tag(), r.subpos(), inner && isSpaced(left, right) ? 1 : 0);
    table.add(2, lWord, r.subpos());
    table.add(3, l.tag(), r.lexeme());
    table.add(4, lWord, rWord);
    table.add(5, ll.tag(), l.tag(), r.subpos());
    table.add(6, l.tag(), r.tag(), rr.subpos());
    table.add(7, ll.lexeme(), lWord, r.pos());
    table.add(8, l.pos(), rWord, rr.lexeme());
    table.add(9, lWord, rWord, rr.lexeme());
    table.add(10, ll.subpos(), lWord, r.lexeme());
    table.add(11, l.subpos() + l.shape(), r.subpos() + r.shape());
    table.add(12, l.subpos() + l.notes(), r.subpos());
    table.add(13, l.pos(), r.subpos() + r.notes(), r.shape());
    table.add(14, r.lexeme());
    table.add(15, l.lexeme());
    table.add(16, l.subpos() + l.category(), r.subpos(), rr.pos());
    table.add(17, l.subpos(), r.subpos() + r.category());
    table.add(18, l.tag(), r.subpos(), rr.lexeme());
    table.add(19, ll.lexeme(), l.subpos(), r.subpos());
    table.add(20, l.subpos() + l.lastChar(), r.subpos());
    table.add(27, style, lWord, r.subpos());
    table.add(28, style, l.tag(), r.lexeme());
    table.add(29, style, l.tag(), r.subpos());
    WordKeys rrr = lattice.keys(around.next(around.next(right)));
    table.add(30, l.pos() + style, r.lexeme() + 3 * rr.lexeme(), rrr.lexeme());
    table.add(31, l.pos() + style, r.lexeme() + 3 * rr.lexeme(), rrr.subpos());
    WordKeys lll = lattice.keys(around.previous(around.previous(left)));
    table.add(40, lll.subpos(), ll.subpos(), lWord + 3 * r.lexeme());
    table.add(41, l.subpos() + l.notes(), r.subpos(), rr.tag());
    table.add(42, lWord, r.subpos(), rr.pos());
    table.add(44, l.subpos() + l.category(), r.subpos() + r.category());
    table.add(45, l.pos(), r.pos());
    table.add(46, l.pos() + l.form(), r.pos() + r.notes());
    table.add(48, l.lastChar(), r.firstChar());
    addClasses(left, right, rr);
    if (inner && isNominal(l) && isNominal(r)) {
      addCompound(left, right);
    }
  }

  /** What raw text says of the two words. */
  private void addClasses(int left, int right, WordKeys rr) {
    WordKeys l = lattice.keys(left);
    WordKeys r = lattice.keys(right);
    int lClass = classesOf(left);
    int rClass = classesOf(right);
    table.add(21, l.subpos() + Clusters.middle(lClass), r.subpos());
    table.add(22, l.tag(), r.subpos() + Clusters.middle(rClass));
    table.add(23, l.pos() + Clusters.coarse(lClass), r.pos() + Clusters.coarse(rClass));
    table.add(24, l.pos() + Clusters.middle(lClass), r.lexeme());
    table.add(25, r.subpos() + r.shape(), r.notes(), Clusters.frequency(rClass));
    table.add(26, r.subpos(), Clusters.fine(rClass));
    table.add(43, l.subpos() + Clusters.fine(lClass), r.pos());
    table.add(
        47, l.subpos() + r.subpos() * 3, Clusters.frequency(lClass), Clusters.frequency(rClass));
    table.add(49, l.subpos() + Clusters.coarse(lClass), r.subpos(), rr.pos());
  }

  private int classesOf(int word) {
    return word >= 0 && word < lattice.size() ? clusters.get(lattice.keys(word)) : 0;
  }

  private static boolean isNominal(WordKeys word) {
    return switch (word.kind()) {
      case NOUN, NOUN_SUFFIX, PREFIX, SYMBOL -> word.pos() != 0;
      default -> false;
    };
  }

  /** Whether a run of nouns is one compound depends on the whole run and on what surrounds it. */
  private void addCompound(int left, int right) {
    WordKeys l = lattice.keys(left);
    WordKeys r = lattice.keys(right);
    int first = left;
    int last = right;
    int leftSize = 0;
    int rightSize = 0;
    int symbols = 0;
    for (; leftSize < LONGEST_RUN && isNominal(lattice.keys(first)); leftSize++) {
      symbols += lattice.keys(first).kind() == WordKind.SYMBOL ? 1 : 0;
      first = around.previous(first);
    }
    for (; rightSize < LONGEST_RUN && isNominal(lattice.keys(last)); rightSize++) {
      symbols += lattice.keys(last).kind() == WordKind.SYMBOL ? 1 : 0;
      last = around.next(last);
    }
    long pair = Keys.of(l.kind() == WordKind.SYMBOL ? l.lexeme() : l.subpos(), r.subpos(), style);
    WordKeys ll = lattice.keys(around.previous(left));
    table.add(32, pair, Math.min(symbols, 3));
    table.add(33, pair, Math.min(leftSize, 4), Math.min(rightSize, 4));
    table.add(34, pair, lattice.keys(last).lexeme());
    table.add(35, pair, lattice.keys(first).lexeme());
    table.add(36, pair, ll.shape() / 8, r.shape() / 8);
    table.add(37, pair, ll.category() == r.category() ? ll.category() : 1, Math.min(symbols, 3));
    table.add(50, l.lexeme(), lattice.keys(last).pos(), lattice.keys(first).pos());
    table.add(
        51,
        pair,
        Clusters.coarse(classesOf(around.previous(left))),
        Clusters.coarse(classesOf(right)));
    table.add(52, pair, Math.min(leftSize, 4) * 8L + Math.min(rightSize, 4), Math.min(symbols, 3));
    table.add(53, pair, lattice.keys(last).tag(), Math.min(rightSize, 3));
    table.add(54, pair, lattice.keys(first).tag(), Math.min(leftSize, 3));
    table.add(38, l.lexeme(), Math.min(leftSize, 2), Math.min(rightSize, 2));
    table.add(39, r.lexeme(), Math.min(rightSize, 2), lattice.keys(last).pos());
  }

  /** An aside is a gap too, but the words around it must score as they would without it. */
  private boolean isSpaced(int left, int right) {
    int end = lattice.word(left).end();
    int begin = lattice.word(right).begin();
    return end < begin
        && (Folding.isSpace(lattice.text().charAt(end))
            || Folding.isSpace(lattice.text().charAt(begin - 1)));
  }
}
