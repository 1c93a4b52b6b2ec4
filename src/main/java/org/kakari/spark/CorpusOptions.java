package org.kakari.spark;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.EncodingName;
import org.kakari.acquire.Positive;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what a Spark job reads. */
final class CorpusOptions {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, directories or globs.")
  private List<String> inputs;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      converter = EncodingName.class,
      description = "The encoding of text files (default: recognised).")
  private @Nullable Charset encoding;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = Positive.class,
      description =
          "The number of tasks (default: one for each 16 MB, and at least for each core).")
  private int partitions;

  @Nullable Charset encoding() {
    return encoding;
  }

  /** Starts Spark if need be. */
  Corpus open(String job) {
    SparkSession spark =
        SparkSession.builder()
            .appName("kakari " + job)
            // A cluster may default to Kryo, which cannot write records.
            .config("spark.serializer", JavaSerializer.class.getName())
            .getOrCreate();
    Storage storage = Storage.of(JavaSparkContext.fromSparkContext(spark.sparkContext()));
    return new Corpus(spark, storage, inputs, partitions);
  }
}
