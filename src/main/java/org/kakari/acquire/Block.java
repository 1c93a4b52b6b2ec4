package org.kakari.acquire;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.kakari.analysis.KakariException;

/** Consecutive sentences of one file: the unit of work, and of what a killed run loses. */
public record Block(List<CorpusSentence> items) implements Serializable {
  /** About 2,000 sentences. Training shuffles blocks, so they must be small beside a corpus. */
  private static final int CHARACTERS = 1 << 16;

  /** Cuts a file's sentences into blocks, at places that depend on their text alone. */
  public static Iterator<Block> cut(Iterator<CorpusSentence> sentences) {
    return new Iterator<>() {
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
        return new Block(items);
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
