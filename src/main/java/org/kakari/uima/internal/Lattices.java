package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FloatArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.lattice.Lattice;
import org.kakari.lattice.Links;
import org.kakari.type.WordLattice;
import org.kakari.type.WordTable;

/** Maps a lattice to and from {@code WordLattice}. */
public final class Lattices {
  private static final int FIELDS = 7;

  private Lattices() {}

  /** A new annotation over the sentence, not yet indexed. */
  public static WordLattice store(JCas view, Lattice lattice, Sentence sentence) {
    WordLattice stored = new WordLattice(view, sentence.getBegin(), sentence.getEnd());
    if (lattice.text().length() != sentence.getEnd() - sentence.getBegin()) {
      stored.setText(lattice.text());
    }
    stored.setWords(store(view, lattice.words()));
    stored.setScores(FloatArray.create(view, lattice.scores()));
    if (!lattice.skipped().isEmpty()) {
      stored.setSkipped(store(view, lattice.skipped()));
    }
    Links links = lattice.links();
    stored.setLinkFrom(IntegerArray.create(view, links.from()));
    stored.setLinkTo(IntegerArray.create(view, links.to()));
    stored.setLinkMarginals(FloatArray.create(view, links.marginal()));
    stored.setOpensBunsetsu(FloatArray.create(view, links.bunsetsu()));
    stored.setOpensPhrase(FloatArray.create(view, links.phrase()));
    return stored;
  }

  private static WordTable store(JCas view, List<Word> words) {
    int[] begins = new int[words.size()];
    int[] ends = new int[words.size()];
    String[] fields = new String[words.size() * FIELDS];
    for (int i = 0; i < begins.length; i++) {
      Word word = words.get(i);
      Tag tag = word.tag();
      begins[i] = word.begin();
      ends[i] = word.end();
      String[] row = {
        word.lemma(),
        word.reading(),
        tag.pos(),
        tag.subpos(),
        tag.conjugationType(),
        tag.conjugationForm(),
        word.semantics()
      };
      System.arraycopy(row, 0, fields, i * FIELDS, FIELDS);
    }
    WordTable table = new WordTable(view);
    table.setBegins(IntegerArray.create(view, begins));
    table.setEnds(IntegerArray.create(view, ends));
    table.setFields(StringArray.create(view, fields));
    return table;
  }

  /** Reads a lattice back, and refuses one whose arrays do not fit together. */
  public static Lattice load(WordLattice stored) {
    String text = stored.getText() != null ? stored.getText() : stored.getCoveredText();
    List<Word> words = load(stored.getWords(), text, stored);
    float[] scores = CasValues.floats(stored.getScores());
    Links links =
        new Links(
            CasValues.ints(stored.getLinkFrom()),
            CasValues.ints(stored.getLinkTo()),
            CasValues.floats(stored.getLinkMarginals()),
            CasValues.floats(stored.getOpensBunsetsu()),
            CasValues.floats(stored.getOpensPhrase()));
    Damage.unless(scores.length == words.size(), stored, "it needs one score for each word");
    check(links, words.size(), stored);
    return new Lattice(text, words, scores, links, load(stored.getSkipped(), text, stored));
  }

  private static void check(Links links, int words, WordLattice stored) {
    int size = links.size();
    Damage.unless(
        links.to().length == size
            && links.marginal().length == size
            && links.bunsetsu().length == size
            && links.phrase().length == size,
        stored,
        "its link arrays differ in length");
    int reached = -1;
    for (int link = 0; link < size; link++) {
      int from = links.from()[link];
      int to = links.to()[link];
      Damage.unless(
          from >= Lattice.START && from < to && to <= words, stored, "a link is out of range");
      Damage.unless(
          to == reached || to == reached + 1, stored, "its links are out of order, or miss a word");
      reached = to;
    }
    Damage.unless(words == 0 || reached == words, stored, "no link reaches the end");
  }

  private static List<Word> load(@Nullable WordTable table, String text, WordLattice owner) {
    if (table == null) {
      return List.of();
    }
    int[] begins = CasValues.ints(table.getBegins());
    int[] ends = CasValues.ints(table.getEnds());
    String[] fields = CasValues.strings(table.getFields());
    Damage.unless(
        ends.length == begins.length && fields.length == begins.length * FIELDS,
        owner,
        "its word arrays differ in length");
    List<Word> words = new ArrayList<>(begins.length);
    for (int i = 0; i < begins.length; i++) {
      Damage.unless(
          begins[i] >= 0 && begins[i] <= ends[i] && ends[i] <= text.length(),
          owner,
          "a word lies outside the sentence");
      int row = i * FIELDS;
      Tag tag = new Tag(fields[row + 2], fields[row + 3], fields[row + 4], fields[row + 5]);
      String surface = text.substring(begins[i], ends[i]);
      words.add(
          new Word(
              begins[i], ends[i], surface, fields[row], fields[row + 1], tag, fields[row + 6]));
    }
    return words;
  }
}
