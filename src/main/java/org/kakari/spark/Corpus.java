package org.kakari.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.kakari.acquire.Block;
import org.kakari.acquire.CorpusReader;
import org.kakari.acquire.CorpusSentence;
import org.kakari.analysis.KakariException;
import org.kakari.format.table.Columns;
import org.kakari.format.table.TableFormat;
import org.kakari.io.text.TextInput;

/**
 * The input of a job, spread evenly over tasks.
 *
 * @param inputs files, directories and globs
 * @param partitions the number of tasks, or 0 to choose it from the size of the input
 */
record Corpus(SparkSession spark, Storage storage, List<String> inputs, int partitions) {
  /** A minute or two of parsing, compressed or not. */
  private static final long BYTES_PER_TASK = 16 << 20;

  /** Reads the sentences of one file, on an executor. */
  private interface Sentences extends Serializable {
    Iterator<CorpusSentence> of(TextInput input);
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  /**
   * Text files as blocks. One task reads each file from its start, exactly as one machine does,
   * because neither xz nor the recognition of an encoding can begin in the middle.
   */
  JavaRDD<Block> blocks(@Nullable Charset encoding, boolean lines, boolean joinLines) {
    return blocks(files(".txt"), encoding, input -> new CorpusReader(input, lines, joinLines));
  }

  /** Tables as blocks. The first is opened here, so that a wrong column ends the job at once. */
  JavaRDD<Block> blocks(
      @Nullable Charset encoding, TableFormat format, Columns columns, boolean joinLines) {
    List<FileStatus> files = files(format.extension());
    String first = files.get(0).getPath().toString();
    try (TextInput input = TextInput.open(storage.open(first), first, encoding)) {
      format.open(input.markingBadBytes(), columns);
    }
    return blocks(files, encoding, input -> new TableSentences(input, format, columns, joinLines));
  }

  private JavaRDD<Block> blocks(
      List<FileStatus> files, @Nullable Charset encoding, Sentences reader) {
    List<String> names = files.stream().map(file -> file.getPath().toString()).toList();
    Storage shared = storage;
    String charset = encoding == null ? "" : encoding.name();
    return context()
        .parallelize(names, names.size())
        .flatMap(name -> read(shared, name, charset, reader))
        .keyBy(Corpus::place)
        .partitionBy(new HashPartitioner(tasks(files)))
        .values();
  }

  /** A key that is the same in every attempt of a task. */
  private static String place(Block block) {
    return block.items().get(0).place() + ":" + block.items().get(0).number();
  }

  private static Iterator<Block> read(
      Storage storage, String name, String charset, Sentences reader) {
    TextInput input =
        TextInput.open(
            storage.open(name), name, charset.isEmpty() ? null : Charset.forName(charset));
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) unused -> input.close());
    return Block.cut(new GuardedReader(name, reader.of(input)));
  }

  /** A block for each row of a Parquet table, which is read as a small file. */
  JavaRDD<Block> rows(String textColumn, @Nullable String idColumn, boolean joinLines) {
    int tasks = tasks(files(".parquet"));
    Dataset<Row> table = spark.read().parquet(inputs.toArray(String[]::new));
    Column text = column(table, textColumn, "--text-column");
    if (!(table.schema().apply(textColumn).dataType() instanceof StringType)) {
      throw new KakariException("the column " + textColumn + " does not hold strings");
    }
    Column position = concat_ws("#", col("_metadata.file_path"), col("_metadata.row_index"));
    Column source = idColumn == null ? position : column(table, idColumn, "--id-column");
    return table
        .select(source.cast("string"), text.cast("binary"), position.as("position"))
        .repartition(tasks, col("position"))
        .javaRDD()
        .map(row -> document(read(row, joinLines)));
  }

  /** A row is one document, whatever paragraphs it has. */
  private static Block document(Iterator<CorpusSentence> sentences) {
    List<CorpusSentence> items = new ArrayList<>();
    sentences.forEachRemaining(item -> items.add(item.opening(items.isEmpty())));
    return new Block(List.of(), items);
  }

  private static Iterator<CorpusSentence> read(Row row, boolean joinLines) {
    String source = Objects.requireNonNullElse(row.getString(0), row.getString(2));
    if (row.isNullAt(1)) {
      return List.of(new CorpusSentence(source, 0, 0, 0, "", "the text is null")).iterator();
    }
    ByteArrayInputStream bytes = new ByteArrayInputStream((byte[]) row.get(1));
    TextInput input = TextInput.open(bytes, source, StandardCharsets.UTF_8);
    return new GuardedReader(source, new CorpusReader(input, false, joinLines));
  }

  private static Column column(Dataset<Row> table, String name, String option) {
    if (!List.of(table.columns()).contains(name)) {
      throw new KakariException(
          "the input has no column %s; choose one of %s with %s"
              .formatted(name, String.join(", ", table.columns()), option));
    }
    return col("`" + name.replace("`", "``") + "`");
  }

  /** Makes a directory that a rerun will not read as input, and returns its full name. */
  String prepareOutside(String directory) {
    String full = storage.qualify(directory);
    for (String input : inputs) {
      if ((full + "/").startsWith(storage.qualify(input) + "/")) {
        throw new KakariException(
            directory + ": lies in the input " + input + ", where a rerun would read it as text");
      }
    }
    storage.makeDirectory(full);
    return full;
  }

  private List<FileStatus> files(String extension) {
    return inputs.stream().flatMap(input -> storage.list(input, extension).stream()).toList();
  }

  private int tasks(List<FileStatus> files) {
    long bySize = files.stream().mapToLong(FileStatus::getLen).sum() / BYTES_PER_TASK;
    return partitions > 0 ? partitions : (int) Math.max(context().defaultParallelism(), bySize);
  }
}
