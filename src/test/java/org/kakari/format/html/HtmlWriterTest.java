package org.kakari.format.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Avm;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Word;
import org.kakari.format.Samples;
import org.kakari.lattice.Lattice;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HtmlWriterTest {
  private static final String MARKUP = "</svg><img src=\"x\">&amp;";

  /** A sentence with a lattice, two parses, and markup wherever text can be. */
  private static String section() {
    Analysis plain = Samples.sentence();
    Parse best = plain.best();
    Constituent tree =
        new Constituent(
            "S",
            0,
            12,
            List.of(
                new Constituent(MARKUP, 0, 2, List.of()), new Constituent("VP", 2, 12, List.of())));
    Avm matrix =
        new Avm(
            "", 1, Map.of(MARKUP, new Avm("", 0, Map.of(), List.of(Avm.atom(MARKUP)))), List.of());
    DeepStructure deep = new DeepStructure(tree, Map.of("fstructure", matrix), Map.of());
    Parse first =
        new Parse(0.75, best.words(), best.bunsetsu(), best.phrases(), best.predicates(), deep);
    Parse second = new Parse(0.25, best.words(), best.bunsetsu(), best.phrases(), List.of(), null);
    List<Word> words = new ArrayList<>(best.words());
    words.add(5, Word.untagged(plain.text(), 4, 7));
    float[] marginals = new float[words.size()];
    Arrays.fill(marginals, 0.5f);
    StringBuilder out = new StringBuilder();
    new HtmlWriter()
        .write(
            new Analysis(MARKUP, plain.text(), Status.FULL, 2, List.of(first, second)),
            List.of(Lattice.adjacent(plain.text(), words, marginals)),
            out);
    return out.toString();
  }

  private static List<String> select(String path) throws XPathExpressionException {
    InputSource source = new InputSource(new StringReader(section()));
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, source, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }

  @Test
  void drawsEveryLayer() throws XPathExpressionException {
    assertThat(select("/section/div/svg/path[@class!='tip']/@class"))
        .containsExactly("arc", "arc marked", "arc");
    assertThat(select("//g[@class='other']/text[@class='word']")).containsExactly("冷凍魚");
    assertThat(select("//g[@class='chosen']")).hasSize(9);
    assertThat(select("//svg[@class='tree']/text"))
        .containsExactly("猫が", MARKUP, "肉と冷凍魚を食べた。", "VP", "S");
    assertThat(select("//div[@class='members']//i")).containsExactly(MARKUP);
    assertThat(select("//meter/@value")).containsExactly("0.7500", "0.2500");
  }

  @Test
  void listsSentenceThatIsTooLongToDraw() {
    String page = new HtmlWriter().format(List.of(Samples.chain("あ".repeat(501))));
    assertThat(page).contains("<td>499</td><td>あ</td><td>500D</td>").doesNotContain("<svg");
  }

  @Test
  void browserSeesTextAsText(@TempDir Path directory) throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "needs Chromium");
    HtmlWriter writer = new HtmlWriter();
    Path page =
        Files.writeString(
            directory.resolve("page.html"), writer.header() + section() + writer.footer());
    Path dom = directory.resolve("dom.html");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "chromium"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      command.add(1, "--no-sandbox");
    }
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    assertThat(Files.readString(dom))
        .contains("<h2>猫が肉と冷凍魚を食べた。</h2>", "<i>&lt;/svg&gt;&lt;img src=\"x\"&gt;&amp;amp;</i>")
        .doesNotContain("<img", "<script", "<link");
  }
}
