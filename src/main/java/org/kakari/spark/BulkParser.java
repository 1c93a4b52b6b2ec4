package org.kakari.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.kakari.acquire.Block;
import org.kakari.acquire.CorpusSentence;
import org.kakari.acquire.SentenceParser;
import org.kakari.analysis.KakariException;
import org.kakari.format.JsonWriter;

/** Parses sentences on executors into the records of {@code --to jsonl}, with their sources. */
final class BulkParser implements Serializable {
  /** The formats of the output. */
  enum Format {
    PARQUET,
    JSONL
  }

  private static final long serialVersionUID = 1L;

  /** The most bad records that are named on the driver; all are in the output. */
  private static final int SHOWN = 20;

  private static final String CHUNKS =
      "array<struct<`begin`: int, `end`: int, head: int, label: string>>";

  /** What an argument gains with omitted arguments. */
  private static final String FINDING =
      ", origin: string, probability: double, antecedent: struct<id: string, back: int,"
          + " phrase: int, `begin`: int, `end`: int, text: string>";

  /** Parquet holds the JSON's own fields, so that there is one definition of each. */
  private static final String SENTENCE =
      """
      id string, text string,
      `begin` long, `end` long, status string, readings long,
      words array<struct<`begin`: int, `end`: int, surface: string, lemma: string,
        reading: string, pos: string, subpos: string, conjugation: string, form: string,
        semantics: string>>,
      bunsetsu %1$s, phrases %1$s,
      predicates array<struct<phrase: int, lemma: string,
        arguments: array<struct<phrase: int, lemma: string, `case`: string, role: string%2$s>>>>,
      parses array<struct<probability: double>>""";

  /** A schema cannot recur, so Parquet has no asides within asides. */
  private static final String SCHEMA =
      "source string, line int, error string, %1$s, asides array<struct<%1$s>>".formatted(SENTENCE);

  /** The column that {@code --entities} adds. */
  private static final String ENTITIES =
      "entities array<struct<`begin`: int, `end`: int, type: string, text: string>>";

  private final SentenceParser parser;
  private final LongAccumulator parsed;
  private final LongAccumulator failed;
  private final CollectionAccumulator<String> examples;

  private BulkParser(SparkSession spark, SentenceParser parser) {
    this.parser = parser;
    this.parsed = spark.sparkContext().longAccumulator("sentences parsed");
    this.failed = spark.sparkContext().longAccumulator("bad records");
    this.examples = spark.sparkContext().collectionAccumulator();
  }

  /** Writes a new directory, and then sums up in {@code messages}. */
  static void run(
      SparkSession spark,
      JavaRDD<Block> blocks,
      SentenceParser parser,
      Format format,
      String output,
      Consumer<String> messages) {
    BulkParser job = new BulkParser(spark, parser);
    JavaRDD<String> records =
        blocks
            .mapPartitions(
                partition -> {
                  parser.load();
                  return partition;
                })
            .flatMap(job::records);
    Dataset<String> lines = spark.createDataset(records.rdd(), Encoders.STRING());
    if (format == Format.JSONL) {
      lines.write().text(output);
    } else {
      String schema =
          SCHEMA.formatted(CHUNKS, parser.omitted() ? FINDING : "")
              + (parser.entities() ? ", " + ENTITIES : "");
      lines
          .select(from_json(col("value"), StructType.fromDDL(schema)).as("record"))
          .select("record.*")
          .write()
          .parquet(output);
    }
    job.report(messages);
  }

  private void report(Consumer<String> messages) {
    List.copyOf(examples.value()).stream().sorted().limit(SHOWN).forEachOrdered(messages);
    messages.accept("sentences parsed: %d; bad records: %d".formatted(parsed.sum(), failed.sum()));
  }

  /** A document may begin in the block before, whose last sentences are then parsed again. */
  private Iterator<String> records(Block block) {
    DocumentParser reader = new DocumentParser(parser);
    reader.catchUp(block.before());
    return block.items().stream()
        .map(item -> JsonWriter.object(json -> record(item, reader, json)))
        .iterator();
  }

  private void record(CorpusSentence item, DocumentParser reader, JsonGenerator json)
      throws IOException {
    json.writeStringField("source", item.source());
    json.writeNumberField("line", item.line());
    try {
      JsonWriter.fields(reader.parse(item), item.begin(), json);
      parsed.add(1);
    } catch (KakariException e) {
      json.writeStringField("error", e.getMessage());
      json.writeStringField("id", Long.toString(item.number()));
      json.writeStringField("text", item.text());
      failed.add(1);
      if (failed.sum() <= SHOWN) {
        examples.add(item.place() + ": " + e.getMessage());
      }
    }
  }
}
