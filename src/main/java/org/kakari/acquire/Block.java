package org.kakari.acquire;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.kakari.analysis.KakariException;
import org.kakari.project.DocumentLayer;

/**
 * Consecutive sentences of one file: the unit of work, and of what a killed run loses.
 *
 * @param before the last sentences of the block before, as far as a document layer looks back
 */
public record Block(List<CorpusSentence> before, List<CorpusSentence> items)
    implements Serializable {
  /** About 2,000 sentences. Training shuffles blocks, so they must be small beside a corpus. */
  private static final int CHARACTERS = 1 << 16;

  /** Cuts a file's sentences into blocks, at places that depend on their text alone. */
  public static Iterator<Block> cut(Iterator<CorpusSentence> sentences) {
    return new Iterator<>() {
      private List<CorpusSentence> last = new ArrayList<>();

      @Override
      public boolean hasNext() {
        return sentences.hasNext();
      }

      @Override
      public Block next() {
        List<CorpusSentence> items = new ArrayList<>();
        int size = 0;
        do {
          CorpusSentence item = sentences.next();
          items.add(item);
          size += item.text().length();
        } while (size < CHARACTERS && sentences.hasNext());
        Block block = new Block(last, items);
        List<CorpusSentence> all = Stream.concat(last.stream(), items.stream()).toList();
        last =
            new ArrayList<>(
                all.subList(Math.max(0, all.size() - DocumentLayer.LOOK_BACK), all.size()));
        return block;
      }
    };
  }

  /** Parses the block into a shard, unless the workspace has it from the same text and parser. */
  public Receipt digest(SentenceParser parser, Workspace workspace) {
    List<String> texts = items.stream().map(item -> item.problem() + item.text()).toList();
    String name = Packing.name(parser.name(), texts, ".shard");
    List<String> problems = new ArrayList<>();
    if (!workspace.has(name)) {
      parser.load();
      Shard.Builder shard = new Shard.Builder();
      for (CorpusSentence item : items) {
        try {
          shard.add(item.parse(parser));
        } catch (KakariException e) {
          problems.add(item.place() + ": left out: " + e.getMessage());
        }
      }
      shard.build().save(workspace, name);
    }
    return new Receipt(name, items.size(), problems);
  }
}
