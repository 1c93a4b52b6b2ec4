package org.kakari.acquire;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.kakari.io.text.Progress;
import org.kakari.knowledge.WordNumbers;

/** Runs {@link SkipGram} over shards, unless the workspace has the result. */
final class VectorTraining {
  private VectorTraining() {}

  /** A unit vector for each word. */
  static List<float[]> train(
      Workspace workspace,
      List<Receipt> receipts,
      WordNumbers vocabulary,
      long[] counts,
      AcquisitionSettings settings) {
    AcquisitionSettings.Embedding embedding = settings.vectors();
    String identity =
        List.of(
                vocabulary.size(),
                embedding.dimension(),
                embedding.epochs(),
                embedding.sentences(),
                settings.seed())
            .toString();
    String name =
        Packing.name(identity, receipts.stream().map(Receipt::shard).toList(), ".vectors");
    if (workspace.has(name)) {
      return unpack(Packing.load(workspace, name).asFloatBuffer(), embedding.dimension());
    }
    Random random = new Random(settings.seed());
    List<String> shards = sample(receipts, embedding.sentences(), random);
    SkipGram model = new SkipGram(counts, embedding.dimension(), settings.seed());
    long total = (long) embedding.epochs() * shards.size();
    long done = 0;
    try (Progress progress = Progress.start("training vectors, blocks", total)) {
      for (int epoch = 0; epoch < embedding.epochs(); epoch++) {
        Collections.shuffle(shards, random);
        for (String shard : shards) {
          model.learn(Shard.load(workspace, shard).tokens(vocabulary), (double) done++ / total);
          progress.step();
        }
      }
    }
    List<float[]> vectors = model.finish();
    Packing.save(workspace, name, pack(vectors, embedding.dimension()));
    return vectors;
  }

  private static List<String> sample(List<Receipt> receipts, int sentences, Random random) {
    List<Receipt> shuffled = new ArrayList<>(receipts);
    Collections.shuffle(shuffled, random);
    List<String> shards = new ArrayList<>();
    long taken = 0;
    while (shards.size() < shuffled.size() && taken < sentences) {
      Receipt next = shuffled.get(shards.size());
      shards.add(next.shard());
      taken += next.sentences();
    }
    return shards;
  }

  private static ByteBuffer pack(List<float[]> vectors, int dimension) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.multiplyExact(vectors.size(), dimension * Float.BYTES));
    vectors.forEach(bytes.asFloatBuffer()::put);
    return bytes;
  }

  private static List<float[]> unpack(FloatBuffer values, int dimension) {
    List<float[]> vectors = new ArrayList<>();
    while (values.hasRemaining()) {
      float[] vector = new float[dimension];
      values.get(vector);
      vectors.add(vector);
    }
    return vectors;
  }
}
