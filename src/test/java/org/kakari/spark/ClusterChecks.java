package org.kakari.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.kakari.Kakari;
import org.kakari.acquire.Acquisition;
import org.kakari.acquire.AcquisitionSettings;
import org.kakari.acquire.Engine;
import org.kakari.acquire.Job;
import org.kakari.acquire.Job.Count;
import org.kakari.acquire.LocalEngine;
import org.kakari.acquire.ParserOptions;
import org.kakari.acquire.Receipt;
import org.kakari.acquire.SentenceParser;
import org.kakari.acquire.Shard;
import org.kakari.acquire.ToyCorpus;
import org.kakari.acquire.ToyParser;
import org.kakari.acquire.Workspace;
import org.kakari.analysis.Analysis;
import org.kakari.format.JsonWriter;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.TextInput;
import org.kakari.io.text.TextOutput;

/**
 * The driver program of {@link ClusterTest}; one session serves all checks, as starting is slow.
 */
public final class ClusterChecks {
  static final String DONE = "every check held";

  private static final SentenceParser REAL = new ParserOptions().parser();
  private static final List<String> SENTENCES =
      List.of("猫が魚を食べた。", "𠮷田さんは本を読む。", "雨が降ったので、傘を買った。");

  private final SparkSession spark;
  private final Storage storage;
  private final Path root;

  private ClusterChecks(SparkSession spark, Path root) {
    this.spark = spark;
    this.storage = Storage.of(JavaSparkContext.fromSparkContext(spark.sparkContext()));
    this.root = root;
  }

  /** Runs the checks in a new directory. */
  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      ClusterChecks checks = new ClusterChecks(spark, Files.createDirectory(Path.of(args[0])));
      checks.acquisitionSurvivesFailuresAndEqualsOneMachine();
      checks.parsingSurvivesAFailure();
      checks.parsesTextToJson();
      checks.parsesWithTheEncoder();
      checks.parsesParquetToParquet();
      checks.parsesTables();
      checks.joinsLines();
      checks.findsEntitiesAndOmittedArguments();
      checks.acquiresFromTheCommandLine();
      checks.namesFaults();
    }
    System.out.println(DONE);
  }

  private String path(String name) {
    return root.resolve(name).toString();
  }

  private Corpus corpus(String name) {
    return new Corpus(spark, storage, List.of(path(name)), 2);
  }

  private static String submit(int status, String... args) {
    StringWriter messages = new StringWriter();
    int found = SparkMain.run(new PrintWriter(messages, true), args);
    assertThat(found).as(messages.toString()).isEqualTo(status);
    return messages.toString();
  }

  private List<String> lines(String directory) {
    return InputFiles.under(root.resolve(directory), ".txt").stream()
        .flatMap(file -> TextInput.readLines(file).stream())
        .toList();
  }

  private void acquisitionSurvivesFailuresAndEqualsOneMachine() throws IOException {
    Path toy = root.resolve("toy");
    TextOutput.write(toy.resolve("a.txt.xz"), out -> out.write(ToyCorpus.text(14_000, 1)));
    TextOutput.write(toy.resolve("b.txt.gz"), out -> out.write(ToyCorpus.text(100, 2) + "毒\n"));
    ToyCorpus.acquire(toy, root.resolve("work1"), 1, new ToyParser(), new ArrayList<>())
        .write(root.resolve("one"));

    List<String> messages = new ArrayList<>();
    Engine engine =
        new SparkEngine(
            corpus("toy").blocks(null, false, false), new SharedWorkspace(storage, path("work2")));
    new Acquisition(new FlakyEngine(engine, path("counting")), ToyCorpus.SETTINGS, messages::add)
        .run(new FlakyParser(path("parsing")))
        .write(root.resolve("many"));

    assertThat(ToyCorpus.files(root.resolve("many")))
        .hasSize(5)
        .isEqualTo(ToyCorpus.files(root.resolve("one")));
    assertThat(messages).filteredOn(m -> m.contains("b.txt.gz:101: left out")).hasSize(1);
    assertThat(failedProcesses("parsing")).isNotEmpty();
    assertThat(failedProcesses("counting"))
        .hasSize(2)
        .doesNotContain(Long.toString(ProcessHandle.current().pid()));
  }

  private List<String> failedProcesses(String step) throws IOException {
    try (Stream<Path> marks = Files.list(root.resolve(step))) {
      return marks.map(mark -> mark.getFileName() + "").toList();
    }
  }

  private void parsingSurvivesAFailure() throws IOException {
    List<String> messages = new ArrayList<>();
    BulkParser.run(
        spark,
        corpus("toy/b.txt.gz").blocks(null, true, false),
        new FlakyParser(path("bulk")),
        BulkParser.Format.JSONL,
        path("toy.jsonl"),
        messages::add);
    assertThat(failedProcesses("bulk")).isNotEmpty();
    assertThat(lines("toy.jsonl")).hasSize(101).doesNotHaveDuplicates();
    assertThat(messages).endsWith("sentences parsed: 100; bad records: 1");
  }

  /** What one machine writes, after the opening brace. */
  private static String fields(int sentence, int number, long begin) {
    StringBuilder json = new StringBuilder();
    new JsonWriter().write(REAL.parse(SENTENCES.get(sentence)).withId("" + number), begin, json);
    return json.substring(1).strip();
  }

  private void parsesTextToJson() throws IOException {
    Path text = root.resolve("text/a.txt");
    TextOutput.write(
        text, out -> out.write(SENTENCES.get(0) + SENTENCES.get(1) + "\n" + SENTENCES.get(2)));
    Files.write(text, new byte[] {'\n', (byte) 0xff, '\n'}, StandardOpenOption.APPEND);
    byte[] archive = Files.readAllBytes(root.resolve("toy/a.txt.xz"));
    Files.write(root.resolve("text/cut.txt.xz"), Arrays.copyOf(archive, 20));

    String messages = submit(0, "parse", path("text"), "--to", "jsonl", "-o", path("json"));

    String source = "{\"source\":\"file:" + text + "\",\"line\":";
    assertThat(lines("json"))
        .hasSize(5)
        .contains(
            source + "1," + fields(0, 1, 0),
            source + "1," + fields(1, 2, 8),
            source + "2," + fields(2, 3, 19));
    assertThat(messages)
        .contains("a.txt:3: not valid in the encoding", "cut.txt.xz: cannot read on")
        .contains("sentences parsed: 3; bad records: 2");
  }

  private void parsesWithTheEncoder() {
    String sentence = "駅前の新しい店で買ったパンを弟が食べた。";
    TextOutput.write(root.resolve("one.txt"), out -> out.write(sentence));
    submit(0, "parse", path("one.txt"), "--accurate", "--to", "jsonl", "-o", path("accurate"));
    StringBuilder json = new StringBuilder();
    new JsonWriter()
        .write(Kakari.builder().accurate(true).build().parseSentence(sentence), 0, json);
    assertThat(lines("accurate")).singleElement().asString().endsWith(json.substring(1).strip());
  }

  private void parsesParquetToParquet() {
    List<Row> rows =
        List.of(RowFactory.create(7, SENTENCES.get(0)), RowFactory.create(8, (String) null));
    spark
        .createDataFrame(rows, StructType.fromDDL("key int, body string"))
        .coalesce(1)
        .write()
        .parquet(path("table"));
    String[] args = {"parse", path("table"), "--from=parquet", "-o", path("parsed")};
    assertThat(submit(1, args)).contains("no column text; choose one of key, body");

    submit(
        0,
        Stream.concat(Stream.of(args), Stream.of("--text-column=body", "--id-column=key"))
            .toArray(String[]::new));

    List<String> records = spark.read().parquet(path("parsed")).toJSON().collectAsList();
    assertThat(records)
        .containsExactlyInAnyOrder(
            "{\"source\":\"7\",\"line\":1," + fields(0, 1, 0),
            "{\"source\":\"8\",\"line\":0,\"error\":\"the text is null\",\"id\":\"0\",\"text\":\"\"}");
    String query =
        """
        SELECT p.lemma, a.`case`, a.lemma AS filler, count(*)
        FROM parquet.`%s`
          LATERAL VIEW explode(predicates) AS p LATERAL VIEW explode(p.arguments) AS a
        GROUP BY ALL""";
    assertThat(spark.sql(query.replace("%s", path("parsed"))).collectAsList())
        .extracting(row -> row.mkString(" "))
        .containsExactlyInAnyOrder("食べる ガ 猫 1", "食べる ヲ 魚 1");
  }

  private void parsesTables() throws IOException {
    Path table = Files.createDirectory(root.resolve("csv")).resolve("a.csv");
    String rows = "調査\n番号;感想\nr1;\"%s\n%s\"\nr2;湯;庭\nr3;\n;%1$s\n";
    Files.writeString(
        table, rows.formatted(SENTENCES.get(0), SENTENCES.get(2)), Charset.forName("windows-31j"));
    Files.writeString(root.resolve("csv/b.csv"), "番号,点\n");
    assertThat(submit(1, "parse", path("csv"), "--from=csv", "-o", path("rows")))
        .contains("a.csv:2: there is no column 'text'; the columns are '番号', '感想'");

    String messages =
        submit(
            0,
            "parse",
            path("csv"),
            "--from=csv",
            "--text-column=感想",
            "--id-column=番号",
            "--to=jsonl",
            "-o",
            path("rows"));

    assertThat(lines("rows"))
        .hasSize(5)
        .contains(
            "{\"source\":\"r1\",\"line\":3," + fields(0, 1, 0),
            "{\"source\":\"r1\",\"line\":3," + fields(2, 2, 9),
            "{\"source\":\"file:" + table + "#4\",\"line\":7," + fields(0, 1, 0));
    assertThat(messages)
        .contains("a.csv:5: expected 2 cells", "b.csv:1: there is no column '感想'")
        .contains("sentences parsed: 3; bad records: 2");
  }

  private void joinsLines() throws IOException {
    Files.writeString(root.resolve("wrapped.txt"), "\n猫が庭で\n寝る。\n");
    submit(0, "parse", path("wrapped.txt"), "--join-lines", "--to=jsonl", "-o", path("joined"));
    assertThat(lines("joined")).singleElement().asString().contains("\"line\":2", "猫が庭で\\n寝る。");
  }

  /** The text is long enough for several blocks, so some antecedents lie in the block before. */
  private void findsEntitiesAndOmittedArguments() throws IOException {
    String pair = "ソニーは新型のカメラを発表した。来年3月に発売する。";
    Files.writeString(root.resolve("story.txt"), "雨だ。" + pair.repeat(2600));
    submit(0, "parse", path("story.txt"), "--entities", "--omitted", "-o", path("story"));
    String query =
        """
        SELECT a.lemma, a.origin, count(*) FROM parquet.`%s`
          LATERAL VIEW explode(predicates) AS p LATERAL VIEW explode(p.arguments) AS a
        WHERE p.lemma = '発売する' AND a.`case` = 'ガ' GROUP BY ALL""";
    assertThat(spark.sql(query.replace("%s", path("story"))).collectAsList())
        .extracting(row -> row.mkString(" "))
        .containsExactly("ソニー document 2600");
    assertThat(spark.read().parquet(path("story")).where("get(entities, 0).text = 'ソニー'").count())
        .isEqualTo(2600);
  }

  private void acquiresFromTheCommandLine() throws IOException {
    Path text = Files.writeString(root.resolve("real.txt"), String.join("\n", SENTENCES).repeat(5));
    submit(0, "acquire", text.toString(), "-o", path("real-many"));
    Engine local = new LocalEngine(List.of(text), null, root.resolve("work3"), 1);
    new Acquisition(local, AcquisitionSettings.DEFAULT, unused -> {})
        .run(REAL)
        .write(root.resolve("real-one"));
    assertThat(ToyCorpus.files(root.resolve("real-many")))
        .isEqualTo(ToyCorpus.files(root.resolve("real-one")));
  }

  private void namesFaults() {
    assertThat(submit(1, "parse", path("text"), "-o", path("json"))).contains("exists already");
    assertThat(submit(1, "parse", path("none*"), "-o", path("x"))).contains("no such file");
    assertThat(submit(1, "acquire", path("text"), "-o", path("text/k"))).contains("in the input");
    assertThat(submit(1, "parse", path("text"), "-o", "")).contains("'' is not a file name");
    assertThat(submit(2, "parse", path("text"))).contains("--output");
  }

  /** Fails a task's first attempt, and leaves a file named after this process as proof. */
  private static void failOnce(String marks) {
    if (TaskContext.get().attemptNumber() == 0) {
      TextOutput.write(Path.of(marks, "" + ProcessHandle.current().pid()), out -> {});
      throw new AssertionError("a failure on purpose");
    }
  }

  /** Fails in the middle of its task. */
  private static final class FlakyParser extends ToyParser {
    private static final long serialVersionUID = 1L;

    private final String marks;
    private int parsed;

    FlakyParser(String marks) {
      this.marks = marks;
    }

    @Override
    public Analysis parse(String sentence) {
      if (++parsed == 50) {
        failOnce(marks);
      }
      return super.parse(sentence);
    }
  }

  private record FlakyEngine(Engine engine, String marks) implements Engine {
    @Override
    public Workspace workspace() {
      return engine.workspace();
    }

    @Override
    public void parse(SentenceParser parser, Consumer<Receipt> receipts) {
      engine.parse(parser, receipts);
    }

    @Override
    public <R extends Serializable> void run(List<String> shards, Job<R> job, Consumer<R> results) {
      engine.run(shards, new FlakyJob<>(job, marks), results);
    }
  }

  private record FlakyJob<R extends Serializable>(Job<R> job, String marks) implements Job<R> {
    @Override
    public void emit(Shard shard, ObjLongConsumer<String> events) {
      job.emit(shard, events);
      failOnce(marks);
    }

    @Override
    public String group(String event) {
      return job.group(event);
    }

    @Override
    public int minCount() {
      return job.minCount();
    }

    @Override
    public Optional<R> reduce(List<Count> group) {
      failOnce(marks);
      return job.reduce(group);
    }
  }
}
