package org.kakari.uima.io;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kakari.uima.Engines;

class TableReaderTest {
  @TempDir Path directory;

  private static CollectionReaderDescription reader(Object location, Object... settings)
      throws Exception {
    List<Object> all = new ArrayList<>(List.of(settings));
    all.addAll(List.of(TableReader.PARAM_SOURCE_LOCATION, location.toString()));
    return createReaderDescription(TableReader.class, all.toArray());
  }

  private static List<String> documents(CollectionReaderDescription reader) {
    List<String> found = new ArrayList<>();
    for (JCas cas : SimplePipeline.iteratePipeline(reader)) {
      found.add(DocumentMetaData.get(cas).getDocumentId() + "=" + cas.getDocumentText());
    }
    return found;
  }

  @Test
  void eachRowIsOneDocument() throws Exception {
    Path file = directory.resolve("survey.txt");
    Files.writeString(file, "調査\n番号;感想\na;\"湯だ。\n庭だ。\"\nb;\n", Charset.forName("windows-31j"));
    assertThat(documents(reader(file, "format", "csv", "textColumn", "感想", "idColumn", "番号")))
        .containsExactly("a=湯だ。\n庭だ。", "b=");
    assertThatThrownBy(() -> documents(reader(file))).hasMessageContaining("parameter format");
    assertThatThrownBy(() -> documents(reader(file, "format", "csv")))
        .hasMessageContainingAll("survey.txt:2:", "'番号', '感想'");
  }

  @Test
  void extensionsTellTheFormats() throws Exception {
    Files.writeString(directory.resolve("a.csv"), "text\n");
    Files.writeString(directory.resolve("b.tsv"), "text\n湯だ。\n");
    Files.writeString(directory.resolve("c.jsonl"), "{\"id\":7,\"text\":\"庭だ。\"}\n");
    assertThat(documents(reader(directory + "/*.*")))
        .containsExactlyInAnyOrder("b.tsv#1=湯だ。", "7=庭だ。");
  }

  @Test
  void idsPassThroughTheEnginesToTheWriters() throws Exception {
    Path file = Files.writeString(directory.resolve("t.csv"), "id,text\na,湯が熱い。庭が広い。\nb,\na,駅だ。\n");
    Path out = directory.resolve("out");
    SimplePipeline.runPipeline(
        reader(file),
        Engines.aggregate("fast", true),
        createEngineDescription(
            KnpWriter.class, "targetLocation", out.toString(), "stripExtension", true));
    assertThat(Files.readAllLines(out.resolve("t.csv/1.knp")))
        .contains("# S-ID:1 SOURCE:a", "# S-ID:2 SOURCE:a");
    assertThat(out.resolve("t.csv/2.knp")).isEmptyFile();
    assertThat(Files.readAllLines(out.resolve("t.csv/3.knp"))).contains("# S-ID:1 SOURCE:a");
  }
}
