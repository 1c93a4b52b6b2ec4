package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.format.ud.UdWord;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;
import org.kakari.japanese.JumanTags;

/** Reads CoNLL-U, with bunsetsu where the {@code BunsetuBILabel} key marks them. */
public final class ConlluReader implements AnalysisReader {
  private static final Pattern COMMENT =
      Pattern.compile("# ?(sent_id|text) ?= ?(.*)", Pattern.DOTALL);
  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d+[-.]\\d+");
  private static final Pattern HEAD = Pattern.compile("\\d{1,9}|_");
  private static final Pattern NEW_PART = Pattern.compile("# ?new(doc|par)\\b");
  private static final int COLUMNS = 10;

  /** A sentence with its word-level tree, in which a blank head is -1. */
  public record UdSentence(Analysis analysis, List<UdWord> tree) {}

  private record Row(int line, List<String> columns) {
    String form() {
      return columns.get(1);
    }

    Row composed() {
      return new Row(line, columns.stream().map(Characters::composeKana).toList());
    }

    int head() {
      return columns.get(6).equals("_") ? -1 : Integer.parseInt(columns.get(6)) - 1;
    }

    String misc(String key) {
      for (String item : columns.get(9).split("\\|", -1)) {
        if (item.startsWith(key + "=")) {
          return Characters.composeKana(item.substring(key.length() + 1).strip());
        }
      }
      return "";
    }
  }

  private final TextInput input;
  private boolean opensDocument;

  /** Reads from an input, which the caller closes. */
  public ConlluReader(TextInput input) {
    this.input = input;
  }

  @Override
  public @Nullable Analysis read() {
    UdSentence sentence = readWithTree();
    return sentence == null ? null : sentence.analysis();
  }

  @Override
  public boolean opensDocument() {
    return opensDocument;
  }

  /** The next sentence with its tree, or null after the last. */
  public @Nullable UdSentence readWithTree() {
    String id = "";
    String text = "";
    opensDocument = false;
    List<Row> rows = new ArrayList<>();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (line.isBlank() && !rows.isEmpty()) {
        break;
      }
      Matcher comment = COMMENT.matcher(line);
      if (comment.matches() && comment.group(1).equals("text")) {
        text = comment.group(2);
      } else if (comment.matches()) {
        id = comment.group(2).strip();
      } else if (!line.isBlank() && !line.startsWith("#")) {
        addRow(line, rows);
      } else {
        opensDocument |= NEW_PART.matcher(line).lookingAt();
      }
    }
    if (rows.isEmpty()) {
      return null;
    }
    return text.isBlank() ? build(id, spell(rows), rows) : buildAligned(id, text, rows);
  }

  /** Tools normalise the text and the tokens apart, so only one of them may be decomposed. */
  private UdSentence buildAligned(String id, String text, List<Row> rows) {
    if (rows.stream().allMatch(row -> text.contains(row.form()))) {
      return build(id, text, rows);
    }
    return build(id, Characters.composeKana(text), rows.stream().map(Row::composed).toList());
  }

  private void addRow(String line, List<Row> rows) {
    List<String> columns = List.of(line.split("\t", -1));
    if (columns.size() != COLUMNS) {
      throw input.error(
          "expected 10 columns with tabs between them, but found "
              + columns.size()
              + " in "
              + Excerpt.of(line));
    }
    if (RANGE_OR_EMPTY_NODE.matcher(columns.get(0)).matches()) {
      return;
    }
    if (!columns.get(0).equals(Integer.toString(rows.size() + 1))) {
      throw input.error(
          "expected token " + (rows.size() + 1) + ", but found " + Excerpt.of(columns.get(0)));
    }
    if (columns.get(1).isEmpty()) {
      throw input.error("the token is empty");
    }
    if (!HEAD.matcher(columns.get(6)).matches()) {
      throw input.error(
          "expected a number or _ as the head, but found " + Excerpt.of(columns.get(6)));
    }
    rows.add(new Row(input.lineNumber(), columns));
  }

  private static String spell(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    String gap = "";
    for (Row row : rows) {
      text.append(gap).append(row.form());
      gap = row.misc("SpaceAfter").equals("No") ? "" : " ";
    }
    return text.toString();
  }

  private UdSentence build(String id, String text, List<Row> rows) {
    List<Word> words = new ArrayList<>();
    List<UdWord> tree = new ArrayList<>();
    int at = 0;
    for (Row row : rows) {
      int begin = text.indexOf(row.form(), at);
      if (begin < 0 || !Characters.isBlank(text.substring(at, begin))) {
        throw input.error(
            row.line(),
            Excerpt.of(row.form())
                + " is not what '# text' has next: "
                + Excerpt.of(text.substring(at)));
      }
      if (row.head() >= rows.size()) {
        throw input.error(row.line(), "head " + (row.head() + 1) + " is outside the sentence");
      }
      words.add(word(row, begin));
      tree.add(
          new UdWord(
              row.columns().get(3),
              row.head(),
              row.columns().get(7),
              row.misc("BunsetuPositionType")));
      at = begin + row.form().length();
    }
    if (!Characters.isBlank(text.substring(at))) {
      throw input.error(
          rows.get(rows.size() - 1).line(),
          "the tokens end before '# text' does: " + Excerpt.of(text.substring(at)));
    }
    List<String> entityTags = rows.stream().map(row -> row.misc("NE")).toList();
    return new UdSentence(BunsetsuSentences.of(id, text, words, bunsetsu(rows), entityTags), tree);
  }

  private static Word word(Row row, int begin) {
    String[] pos = Characters.composeKana(row.columns().get(4)).split("-", 2);
    String[] inflection = row.misc("Inf").split(",", 2);
    String subpos = pos.length > 1 ? pos[1] : "*";
    Tag tag =
        inflection.length > 1
            ? new Tag(pos[0], subpos, inflection[0], inflection[1])
            : Tag.of(pos[0], subpos);
    String form = row.form();
    String lemma = row.columns().get(2);
    String reading = Characters.toHiragana(row.misc("Reading"));
    return new Word(
        begin,
        begin + form.length(),
        form,
        lemma.equals("_") ? form : Characters.composeKana(lemma),
        reading.isEmpty() ? form : reading,
        JumanTags.shared(tag),
        "");
  }

  /** A bunsetsu depends on the one that holds the head of its last word with a head outside it. */
  private static List<Chunk> bunsetsu(List<Row> rows) {
    if (rows.get(0).misc("BunsetuBILabel").isEmpty()) {
      return List.of();
    }
    int[] owner = new int[rows.size()];
    for (int i = 1; i < owner.length; i++) {
      owner[i] = owner[i - 1] + (rows.get(i).misc("BunsetuBILabel").equals("B") ? 1 : 0);
    }
    List<Chunk> chunks = new ArrayList<>();
    int from = 0;
    int head = -1;
    for (int i = 0; i < owner.length; i++) {
      int target = rows.get(i).head() < 0 ? -1 : owner[rows.get(i).head()];
      head = target == owner[i] ? head : target;
      if (i + 1 == owner.length || owner[i + 1] != owner[i]) {
        chunks.add(new Chunk(from, i + 1, head, Label.D));
        from = i + 1;
        head = -1;
      }
    }
    return chunks;
  }
}
