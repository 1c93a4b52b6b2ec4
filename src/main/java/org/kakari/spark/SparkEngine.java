package org.kakari.spark;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.kakari.acquire.Block;
import org.kakari.acquire.Engine;
import org.kakari.acquire.Job;
import org.kakari.acquire.Receipt;
import org.kakari.acquire.SentenceParser;
import org.kakari.acquire.Shard;
import org.kakari.acquire.Workspace;
import scala.Tuple2;

/** Runs the parsing, counting and clustering of acquisition on executors. */
record SparkEngine(JavaRDD<Block> blocks, SharedWorkspace directory) implements Engine {
  private static final int GATHERED = 64;

  @Override
  public Workspace workspace() {
    return directory;
  }

  @Override
  public void parse(SentenceParser parser, Consumer<Receipt> receipts) {
    SharedWorkspace shared = directory;
    gather(blocks.map(block -> block.digest(parser, shared)), receipts);
  }

  @Override
  public <R extends Serializable> void run(List<String> shards, Job<R> job, Consumer<R> results) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(blocks.context());
    SharedWorkspace shared = directory;
    int tasks = blocks.getNumPartitions();
    Broadcast<Job<R>> sent = context.broadcast(job);
    gather(
        context
            .parallelize(shards, tasks)
            .flatMapToPair(name -> count(sent.value(), Shard.load(shared, name)))
            .reduceByKey(new HashPartitioner(tasks), Long::sum)
            .filter(event -> event._2() >= sent.value().minCount())
            .repartitionAndSortWithinPartitions(new ByGroup<>(sent, tasks))
            .map(event -> new Job.Count(event._1(), event._2()))
            .mapPartitions(sorted -> reduce(sent.value(), sorted)),
        results);
    sent.unpersist();
  }

  private static Iterator<Tuple2<String, Long>> count(Job<?> job, Shard shard) {
    Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
    job.emit(shard, counts::addTo);
    return counts.object2LongEntrySet().stream()
        .map(entry -> new Tuple2<>(entry.getKey(), entry.getLongValue()))
        .iterator();
  }

  private static <R extends Serializable> Iterator<R> reduce(
      Job<R> job, Iterator<Job.Count> sorted) {
    List<R> results = new ArrayList<>();
    job.reduceAll(sorted, results::add);
    return results.iterator();
  }

  /** Computes all partitions at once, and then brings them to the driver a few at a time. */
  private static <T> void gather(JavaRDD<T> computed, Consumer<T> results) {
    computed.persist(StorageLevel.MEMORY_AND_DISK()).count();
    int partitions = computed.getNumPartitions();
    for (int first = 0; first < partitions; first += GATHERED) {
      int[] batch = IntStream.range(first, Math.min(partitions, first + GATHERED)).toArray();
      for (List<T> partition : computed.collectPartitions(batch)) {
        partition.forEach(results);
      }
    }
    computed.unpersist();
  }

  /** Sends the events of a group to one task. */
  private static final class ByGroup<R extends Serializable> extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Job<R>> job;
    private final int partitions;

    ByGroup(Broadcast<Job<R>> job, int partitions) {
      this.job = job;
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object event) {
      return Math.floorMod(
          HashCommon.mix(job.value().group((String) event).hashCode()), partitions);
    }
  }
}
