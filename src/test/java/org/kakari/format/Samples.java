package org.kakari.format;

import java.util.ArrayList;
import java.util.List;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Label;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.io.text.Characters;
import org.kakari.io.text.TextInput;

/** Small analyses for the tests of formats and scores. */
public final class Samples {
  /** A sentence in KNP's format, exactly as Kakari writes it. */
  public static final String KNP =
      """
      # S-ID:doc-1
      * 3D
      + 4D
      猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 "代表表記:猫/ねこ カテゴリ:動物" <基本句-主辞>
      が が が 助詞 9 格助詞 1 * 0 * 0 NIL
      * 2P
      + 3P
      肉 にく 肉 名詞 6 普通名詞 1 * 0 * 0 NIL <基本句-主辞>
      と と と 助詞 9 格助詞 1 * 0 * 0 NIL
      * 3D
      + 3D
      冷凍 れいとう 冷凍 名詞 6 サ変名詞 2 * 0 * 0 NIL <基本句-主辞>
      + 4D
      魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0 NIL <基本句-主辞>
      を を を 助詞 9 格助詞 1 * 0 * 0 NIL
      * -1D
      + -1D <rel type="ガ" target="猫" sid="doc-1" id="0"/><rel type="ヲ" target="魚" sid="doc-1" id="3"/>
      食べた たべた 食べる 動詞 2 * 0 母音動詞 1 タ形 10 NIL <基本句-主辞>
      。 。 。 特殊 1 句点 1 * 0 * 0 NIL
      EOS
      """;

  private Samples() {}

  /** The analysis of {@link #KNP}. */
  public static Analysis sentence() {
    return knp(KNP).get(0);
  }

  /** Reads KNP's format from a string, which errors call {@code in}. */
  public static List<Analysis> knp(String text) {
    return new KnpReader(TextInput.of(text, "in")).readAll();
  }

  /** Each character that is no white space as a noun, and a bunsetsu that depends on the next. */
  public static Analysis chain(String text) {
    List<Word> words = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      String surface = Character.toString(text.codePointAt(at));
      if (!Characters.isBlank(surface)) {
        words.add(
            new Word(
                at,
                at + surface.length(),
                surface,
                surface,
                Characters.toHiragana(surface),
                Tag.of("名詞", "普通名詞"),
                ""));
      }
    }
    List<Chunk> chunks = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      chunks.add(new Chunk(i, i + 1, i + 1 < words.size() ? i + 1 : -1, Label.D));
    }
    Parse parse = new Parse(1, words, chunks, chunks, List.of(), null);
    return new Analysis("1", text, Status.FULL, 1, List.of(parse));
  }
}
