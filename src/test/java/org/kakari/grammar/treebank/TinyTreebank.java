package org.kakari.grammar.treebank;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Keep;
import org.kakari.format.Samples;
import org.kakari.lattice.Lattice;
import org.kakari.pipeline.Input;
import org.kakari.pipeline.Pipeline;
import org.kakari.pipeline.Settings;

/**
 * Writes KNP sentences from a short notation. In {@code 僕+が>2ガ 彼+を>2ヲ 殺した}, a bunsetsu's words are
 * followed by its head and perhaps by its case on that head.
 */
public final class TinyTreebank {
  private static final String NOUN = "名詞 6 普通名詞 1 * 0 * 0";
  private static final String CASE = "助詞 9 格助詞 1 * 0 * 0";

  /** By surface, the lemma and tags of each word that is not a common noun. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("が", "が " + CASE),
          Map.entry("を", "を " + CASE),
          Map.entry("に", "に " + CASE),
          Map.entry("で", "で " + CASE),
          Map.entry("は", "は 助詞 9 副助詞 2 * 0 * 0"),
          Map.entry("の", "の 助詞 9 接続助詞 3 * 0 * 0"),
          Map.entry("。", "。 特殊 1 句点 1 * 0 * 0"),
          Map.entry("東京", "東京 名詞 6 地名 4 * 0 * 0"),
          Map.entry("ゆっくり", "ゆっくり 副詞 8 * 0 * 0 * 0"),
          Map.entry("読んだ", "読む 動詞 2 * 0 子音動詞マ行 9 タ形 10"),
          Map.entry("読ま", "読む 動詞 2 * 0 子音動詞マ行 9 未然形 3"),
          Map.entry("送った", "送る 動詞 2 * 0 子音動詞ラ行 10 タ形 10"),
          Map.entry("送ら", "送る 動詞 2 * 0 子音動詞ラ行 10 未然形 3"),
          Map.entry("れ", "れる 接尾辞 14 動詞性接尾辞 7 母音動詞 1 未然形 3"),
          Map.entry("れた", "れる 接尾辞 14 動詞性接尾辞 7 母音動詞 1 タ形 10"),
          Map.entry("られた", "られる 接尾辞 14 動詞性接尾辞 7 母音動詞 1 タ形 10"),
          Map.entry("せ", "せる 接尾辞 14 動詞性接尾辞 7 母音動詞 1 未然形 3"),
          Map.entry("せた", "せる 接尾辞 14 動詞性接尾辞 7 母音動詞 1 タ形 10"));

  private TinyTreebank() {}

  /** A sentence in KNP's format. */
  public static String knp(String notation) {
    List<String[]> chunks =
        Arrays.stream(notation.split(" ")).map(chunk -> (chunk + ">-1").split(">")).toList();
    StringBuilder knp = new StringBuilder("# S-ID:tiny\n");
    for (int i = 0; i < chunks.size(); i++) {
      int head = head(chunks.get(i));
      knp.append("* ").append(head).append("D\n+ ").append(head).append("D ");
      for (int other = 0; other < chunks.size(); other++) {
        String marked = chunks.get(other)[1].replaceAll("[-\\d]", "");
        if (head(chunks.get(other)) == i && !marked.isEmpty()) {
          knp.append(
              "<rel type=\"%s\" target=\"x\" sid=\"tiny\" id=\"%d\"/>".formatted(marked, other));
        }
      }
      knp.append('\n');
      for (String word : chunks.get(i)[0].split("\\+", -1)) {
        knp.append(
            String.join(" ", word, word, WORDS.getOrDefault(word, word + " " + NOUN), "NIL\n"));
      }
    }
    return knp.append("EOS\n").toString();
  }

  private static int head(String[] chunk) {
    return Integer.parseInt(chunk[1].replaceAll("[^-\\d]", ""));
  }

  /** A sentence as a treebank gives it. */
  public static Analysis sentence(String notation) {
    return Samples.knp(knp(notation)).get(0);
  }

  /** The lattice of a sentence's own words and bunsetsu. */
  public static Lattice lattice(String notation) {
    return new Pipeline(Settings.DEFAULT)
        .lattices(Input.of(sentence(notation), Keep.CHUNKS))
        .get(0);
  }
}
