package org.kakari.lattice;

import org.kakari.japanese.Folding;
import org.kakari.japanese.WordKind;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * Features of two adjacent words, with a factor for each kind of boundary between them.
 *
 * <p>In a template's name, a slash stands for the boundary: {@code tag+word/pos} reads the two
 * words on its left and the one on its right.
 */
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
      table.add(1, "coarse-link:tag/pos", l.tag(), r.subpos());
      table.add(2, "coarse-link:word/pos", l.lexeme() + l.form(), r.subpos());
      table.add(3, "coarse-link:tag/word", l.tag(), r.lexeme());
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
    int spaced = Keys.flag(inner && isSpaced(left, right));
    long lWord = l.lexeme() + l.form();
    long rWord = r.lexeme() + r.form();
    table.add(1, "link:tag/pos", l.tag(), r.subpos(), spaced);
    table.add(2, "link:word/pos", lWord, r.subpos());
    table.add(3, "link:tag/word", l.tag(), r.lexeme());
    table.add(4, "link:word/word", lWord, rWord);
    table.add(5, "link:tag+tag/pos", ll.tag(), l.tag(), r.subpos());
    table.add(6, "link:tag/tag+pos", l.tag(), r.tag(), rr.subpos());
    table.add(7, "link:word+word/pos", ll.lexeme(), lWord, r.pos());
    table.add(8, "link:pos/word+word", l.pos(), rWord, rr.lexeme());
    table.add(9, "link:word/word+word", lWord, rWord, rr.lexeme());
    table.add(10, "link:pos+word/word", ll.subpos(), lWord, r.lexeme());
    table.add(11, "link:shape/shape", l.subpos() + l.shape(), r.subpos() + r.shape());
    table.add(12, "link:notes/pos", l.subpos() + l.notes(), r.subpos());
    table.add(13, "link:pos/notes", l.pos(), r.subpos() + r.notes(), r.shape());
    table.add(14, "link:/word", r.lexeme());
    table.add(15, "link:word/", l.lexeme());
    table.add(16, "link:category/pos+pos", l.subpos() + l.category(), r.subpos(), rr.pos());
    table.add(17, "link:pos/category", l.subpos(), r.subpos() + r.category());
    table.add(18, "link:tag/pos+word", l.tag(), r.subpos(), rr.lexeme());
    table.add(19, "link:word+pos/pos", ll.lexeme(), l.subpos(), r.subpos());
    table.add(20, "link:character/pos", l.subpos() + l.lastChar(), r.subpos());
    table.add(27, "link:style+word/pos", style, lWord, r.subpos());
    table.add(28, "link:style+tag/word", style, l.tag(), r.lexeme());
    table.add(29, "link:style+tag/pos", style, l.tag(), r.subpos());
    WordKeys rrr = lattice.keys(around.next(around.next(right)));
    long nextTwo = r.lexeme() + 3 * rr.lexeme();
    table.add(30, "link:pos/word+word+word", l.pos() + style, nextTwo, rrr.lexeme());
    table.add(31, "link:pos/word+word+pos", l.pos() + style, nextTwo, rrr.subpos());
    WordKeys lll = lattice.keys(around.previous(around.previous(left)));
    table.add(40, "link:pos+pos+word/word", lll.subpos(), ll.subpos(), lWord + 3 * r.lexeme());
    table.add(41, "link:notes/pos+tag", l.subpos() + l.notes(), r.subpos(), rr.tag());
    table.add(42, "link:word/pos+pos", lWord, r.subpos(), rr.pos());
    table.add(44, "link:category/category", l.subpos() + l.category(), r.subpos() + r.category());
    table.add(45, "link:pos/pos", l.pos(), r.pos());
    table.add(46, "link:form/notes", l.pos() + l.form(), r.pos() + r.notes());
    table.add(48, "link:character/character", l.lastChar(), r.firstChar());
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
    table.add(21, "link:class/pos", l.subpos() + Clusters.middle(lClass), r.subpos());
    table.add(22, "link:tag/class", l.tag(), r.subpos() + Clusters.middle(rClass));
    table.add(
        23, "link:classes", l.pos() + Clusters.coarse(lClass), r.pos() + Clusters.coarse(rClass));
    table.add(24, "link:class/word", l.pos() + Clusters.middle(lClass), r.lexeme());
    table.add(25, "link:/frequency", r.subpos() + r.shape(), r.notes(), Clusters.frequency(rClass));
    table.add(26, "link:pos/fine-class", r.subpos(), Clusters.fine(rClass));
    table.add(43, "link:fine-class/pos", l.subpos() + Clusters.fine(lClass), r.pos());
    long both = l.subpos() + r.subpos() * 3;
    table.add(47, "link:frequencies", both, Clusters.frequency(lClass), Clusters.frequency(rClass));
    table.add(49, "link:class/pos+pos", l.subpos() + Clusters.coarse(lClass), r.subpos(), rr.pos());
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
    long sizes = Math.min(leftSize, 4) * 8L + Math.min(rightSize, 4);
    int marks = Math.min(symbols, 3);
    table.add(32, "compound:symbols", pair, marks);
    table.add(33, "compound:sizes", pair, Math.min(leftSize, 4), Math.min(rightSize, 4));
    table.add(34, "compound:word-after", pair, lattice.keys(last).lexeme());
    table.add(35, "compound:word-before", pair, lattice.keys(first).lexeme());
    table.add(36, "compound:shapes", pair, ll.shape() / 8, r.shape() / 8);
    table.add(
        37,
        "compound:like-categories",
        pair,
        ll.category() == r.category() ? ll.category() : 1,
        marks);
    table.add(
        50,
        "compound:word+pos-around",
        l.lexeme(),
        lattice.keys(last).pos(),
        lattice.keys(first).pos());
    long before = Clusters.coarse(classesOf(around.previous(left)));
    table.add(51, "compound:classes", pair, before, Clusters.coarse(classesOf(right)));
    table.add(52, "compound:sizes+symbols", pair, sizes, marks);
    table.add(53, "compound:tag-after", pair, lattice.keys(last).tag(), Math.min(rightSize, 3));
    table.add(54, "compound:tag-before", pair, lattice.keys(first).tag(), Math.min(leftSize, 3));
    table.add(
        38, "compound:word/+sizes", l.lexeme(), Math.min(leftSize, 2), Math.min(rightSize, 2));
    table.add(
        39, "compound:/word+size", r.lexeme(), Math.min(rightSize, 2), lattice.keys(last).pos());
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
