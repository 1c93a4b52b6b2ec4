package org.kakari.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.Kakari;
import org.kakari.TestData;
import org.kakari.uima.Fixtures;
import org.kakari.uima.internal.XmiCodec;

class ExamplesTest {
  @TempDir Path directory;

  @Test
  void textFilesBecomeConlluAndXmi() throws Exception {
    Files.writeString(directory.resolve("a.txt"), "猫が寝る。犬は走る。\n");
    ParseTextFiles.main(new String[] {directory.toString(), directory + "/out"});
    assertThat(Files.readAllLines(directory.resolve("out/a.txt.conllu")))
        .contains(
            "1\t猫\t猫\tNOUN\t名詞-普通名詞\t_\t3\tnsubj\t_\tSpaceAfter=No",
            "3\t寝る\t寝る\tVERB\t動詞\t_\t0\troot\t_\tSpaceAfter=No");
    try (InputStream in = Files.newInputStream(directory.resolve("out/a.txt.xmi"))) {
      assertThat(XmiCodec.read(in, "a")).isEqualTo(Kakari.create().parse("猫が寝る。犬は走る。\n"));
    }
  }

  @Test
  void shortUnitsAreParsedAndScored() throws Exception {
    String treebank =
        """
        1 猫 猫 NOUN _ _ 3 nsubj _ SpaceAfter=No
        2 が が ADP _ _ 1 case _ SpaceAfter=No
        3 寝 寝る VERB _ _ 0 root _ SpaceAfter=No
        4 て て SCONJ _ _ 3 mark _ SpaceAfter=No
        5 い いる VERB _ _ 4 fixed _ SpaceAfter=No
        6 た た AUX _ _ 3 aux _ SpaceAfter=No

        """;
    Path file = Files.writeString(directory.resolve("a.conllu"), treebank.replace(' ', '\t'));
    assertThat(scoreOnUd(file)).containsEntry("Token", 100.0).containsEntry("LAS", 100.0);
  }

  @Test
  void udJapaneseIsParsedWellFromTokensAlone() throws Exception {
    Map<String, Double> scores = scoreOnUd(TestData.path("ud/ja_gsd-ud-dev.conllu"));
    assertThat(scores.get("Token")).isEqualTo(100);
    assertThat(scores.get("UAS")).isGreaterThanOrEqualTo(85);
    assertThat(scores.get("LAS")).isGreaterThanOrEqualTo(80);
  }

  @Test
  void reviewsBecomeATableOfWhoDidWhat() throws Exception {
    Path reviews = directory.resolve("reviews.csv");
    Files.writeString(reviews, "id,感想\nr1,母は京都で傘を買って、毎日使っている。\nr2,ぜひ試してください。\n");
    Path table = directory.resolve("table.tsv");
    WhoDidWhat.main(new String[] {reviews.toString(), "感想", table.toString()});
    assertThat(Files.readAllLines(table))
        .contains("r1\t母\t買う\t傘\t\t京都", "r1\t母\t使う\t傘\t\t京都")
        .anyMatch(row -> row.startsWith("r2\t読者\t試す"));
  }

  @Test
  void settingsAreCompared() throws Exception {
    Path report = directory.resolve("report.csv");
    CompareWithFast.main(new String[] {Fixtures.GOLD.toString(), report.toString()});
    assertThat(Files.readAllLines(report))
        .anyMatch(row -> row.matches("buas,,[1-5],5,\\d(,-?[\\d.]+){8}"));
  }

  @Test
  void inputPathsMayLeadUpwards() throws Exception {
    String below = Files.createDirectory(directory.resolve("below")).toString();
    Files.writeString(directory.resolve("a.txt"), "猫が寝る。\n");
    ParseTextFiles.main(new String[] {below + "/..", directory + "/out"});
    assertThat(directory.resolve("out/a.txt.conllu")).content().contains("root");

    Files.copy(Fixtures.GOLD, directory.resolve("gold.knp"));
    for (String name : List.of("gold.knp", "*.knp")) {
      Path report = directory.resolve(name.length() + ".csv");
      CompareWithFast.main(new String[] {below + "/../" + name, report.toString()});
      assertThat(Files.readAllLines(report)).anyMatch(row -> row.matches("buas,,[1-5],5,.*"));
    }
  }

  private Map<String, Double> scoreOnUd(Path treebank) throws Exception {
    Path report = directory.resolve("report.csv");
    EvaluateOnUd.main(new String[] {treebank.toString(), report.toString()});
    return Files.readAllLines(report).stream()
        .map(row -> row.split(","))
        .filter(row -> row[1].isEmpty())
        .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[7])));
  }
}
