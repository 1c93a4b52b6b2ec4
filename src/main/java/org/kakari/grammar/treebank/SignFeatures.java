package org.kakari.grammar.treebank;

import static org.kakari.learn.Keys.flag;

import java.util.List;
import org.kakari.lattice.Lattice;
import org.kakari.learn.FeatureTable;
import org.kakari.learn.Keys;

/**
 * The features of Yoshida (2005), section 6, in combinations: the part of speech, template, string
 * and ending of each daughter's head, the punctuation that the daughters contain, and the distance
 * between their heads.
 *
 * <p>Features come in groups, which many edges share. A group's key names it within a sentence.
 */
final class SignFeatures {
  /** The group of an edge that has no such features. */
  static final int NONE = -1;

  private static final int KINDS = 4;
  private static final int ARC = 0;
  private static final int ROLE = 1;
  private static final int VALENCE = 2;
  private static final int FRAME = 3;

  private final List<TypedBunsetsu> units;
  private final int[] unitOf;
  private final Attributes[] heads;

  SignFeatures(Lattice lattice, List<TypedBunsetsu> units) {
    this.units = units;
    this.unitOf = TypedBunsetsu.index(lattice, units);
    this.heads = units.stream().map(Attributes::new).toArray(Attributes[]::new);
  }

  /** The bunsetsu of a lattice word. */
  int unitOf(int word) {
    return unitOf[word];
  }

  /**
   * The group of a word's template, by the roles that it wants; or {@link #NONE} unless the word
   * bears a frame.
   */
  long leaf(int word, int wanted) {
    TypedBunsetsu unit = units.get(unitOf[word]);
    boolean bearer = unit.bearer >= 0 && unit.words[unit.bearer] == word;
    return bearer ? key(FRAME, unitOf[word], 0, wanted) : NONE;
  }

  /** The group that every edge between two bunsetsu has. */
  long arc(int dependent, int head) {
    return key(ARC, dependent, head, 0);
  }

  /** The group of a complement-head schema between them, or {@link #NONE} for a modifier. */
  long role(int dependent, int head, Schema schema) {
    return schema.fillsRole() ? key(ROLE, dependent, head, schema.ordinal()) : NONE;
  }

  /** The group of a schema under what is left of the head's template, or {@link #NONE}. */
  long valence(int dependent, Schema schema, int wanted) {
    return wanted == 0 ? NONE : key(VALENCE, dependent, 0, schema.ordinal() * Frames.SETS + wanted);
  }

  private long key(int kind, int first, int second, int variant) {
    return (((long) variant * heads.length + second) * heads.length + first) * KINDS + kind;
  }

  /** Adds a group's features to the open part of a table. */
  void add(long group, FeatureTable table) {
    int first = (int) (group / KINDS % heads.length);
    int second = (int) (group / KINDS / heads.length % heads.length);
    int variant = (int) (group / KINDS / heads.length / heads.length);
    switch ((int) (group % KINDS)) {
      case ARC -> addArc(first, second, table);
      case ROLE -> addRole(first, second, variant, table);
      case VALENCE -> table.add(60, "role:valence+ending", variant, heads[first].ending);
      default -> addFrame(heads[first], Keys.of(variant, heads[first].voice), table);
    }
  }

  /** 1, 2, 3, 4 to 5, 6 to 9, or more, as 0 to 5. */
  private static int distance(int dependent, int head) {
    int gap = head - dependent - 1;
    return gap < 3 ? gap : gap < 5 ? 3 : gap < 9 ? 4 : 5;
  }

  private void addArc(int dependent, int head, FeatureTable table) {
    Attributes d = heads[dependent];
    Attributes h = heads[head];
    int distance = distance(dependent, head);
    int near = distance == 0 ? 1 : 0;
    int commas = 0;
    int brackets = 0;
    for (int i = dependent + 1; i < head; i++) {
      commas += heads[i].comma && commas < 2 ? 1 : 0;
      brackets += heads[i].brackets;
    }
    long whole = Keys.of(h.marker, h.punctuation);
    table.add(1, "sign:marker+distance", d.marker, distance, commas);
    table.add(2, "sign:marker+head.pos", d.marker, Keys.of(h.pos, h.voice), distance);
    table.add(3, "sign:markers+distance", d.marker, whole, distance);
    table.add(4, "sign:markers+commas", d.marker, Keys.of(whole, h.voice), commas);
    table.add(5, "sign:marker+head.template", d.marker, h.template, h.punctuation);
    table.add(6, "sign:endings", d.endings, h.endings, h.punctuation);
    table.add(7, "sign:endings+head.voice", d.endings, Keys.of(h.voice, h.punctuation), distance);
    table.add(8, "sign:endings+head.marker", d.endings, whole, h.pos);
    table.add(9, "sign:marker+head.endings", d.marker, h.endings, near);
    table.add(10, "sign:pos+head.pos", Keys.of(d.pos, d.marker), Keys.of(h.pos, h.voice), near);
    table.add(11, "sign:pos+head.marker", Keys.of(d.pos, d.marker), Keys.of(h.pos, whole));
    table.add(12, "sign:templates", Keys.of(d.pos, d.template), h.template, distance);
    table.add(13, "sign:marker+head.word", d.marker, h.string, near);
    table.add(14, "sign:ending+head.word", d.ending, h.string, h.voice);
    table.add(15, "sign:markers+head.word", d.marker, h.string, h.marker);
    table.add(16, "sign:word+head.voice", Keys.of(d.string, d.marker), h.voice, distance);
    table.add(17, "sign:word+head.marker", Keys.of(d.string, d.marker), whole);
    table.add(18, "sign:word+head.pos", Keys.of(d.string, d.ending), h.pos);
    table.add(19, "sign:words", Keys.of(d.string, d.ending), h.string);
    table.add(20, "sign:pos+head.word", Keys.of(d.pos, d.ending), h.string);
    table.add(21, "sign:head.word+distance", h.string, h.voice, distance);
    table.add(22, "sign:head.endings+distance", h.endings, h.punctuation, distance);
    long commasAndDistance = commas * 8L + distance;
    table.add(23, "sign:punctuation+distance", d.punctuation, h.punctuation, commasAndDistance);
    int open = Integer.signum(brackets);
    table.add(24, "sign:brackets", open, Integer.signum(d.brackets), Integer.signum(h.brackets));
    table.add(25, "sign:likeness", d.ending, flag(d.string == h.string), flag(d.pos == h.pos));
  }

  private void addRole(int dependent, int head, int schema, FeatureTable table) {
    Attributes d = heads[dependent];
    Attributes h = heads[head];
    long role = Keys.of(schema, h.voice);
    table.add(40, "role:ending", role, d.ending);
    table.add(41, "role:endings", role, d.endings);
    table.add(42, "role:ending+pos", role, d.ending, d.pos);
    table.add(43, "role:ending+word", role, d.ending, d.string);
    table.add(44, "role:ending+head.word", role, d.ending, h.string);
    table.add(45, "role:marker+distance", role, d.marker, distance(dependent, head));
    table.add(46, "role:ending+head.endings", role, d.ending, h.endings);
    table.add(47, "role:word", role, d.string);
    table.add(48, "role:head.word", role, h.string);
    table.add(49, "role:pos+head.pos", role, d.pos, h.pos);
    // Conversion tells a place from an agent by these, so the model must see them too.
    table.add(51, "role:ending+place", role, d.ending, d.place ? 1 : 0);
    table.add(50, "role:ending+category", role, d.ending, d.category);
  }

  private static void addFrame(Attributes head, long template, FeatureTable table) {
    table.add(74, "template:bias", template);
    table.add(70, "template:pos", template, head.pos);
    table.add(71, "template:word", template, head.string);
    table.add(72, "template:endings", template, head.endings);
    table.add(73, "template:ending+punctuation", template, head.ending, head.punctuation);
  }
}
