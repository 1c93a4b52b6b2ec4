package org.kakari.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.format.Decimals;
import org.kakari.io.ModelBundle;
import org.kakari.japanese.Marker;
import org.kakari.japanese.Voice;
import org.kakari.knowledge.CaseFrames;
import org.kakari.knowledge.Cooccurrence.Filler;
import org.kakari.knowledge.Knowledge;
import org.kakari.knowledge.Vectors;
import org.kakari.knowledge.Word2vecFile;
import org.kakari.knowledge.WordKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kakari lookup}: shows acquired knowledge as tab-separated lines. */
@Command(
    name = "lookup",
    description = "Look up a predicate's case frames or a word's neighbours.",
    subcommands = {LookupCommand.Frames.class, LookupCommand.Neighbours.class})
final class LookupCommand {
  /** What both look-ups take. */
  static final class Query {
    @Parameters(paramLabel = "WORD", description = "A word in its dictionary form.")
    private String word;

    @Option(
        names = "--knowledge",
        paramLabel = "DIR",
        description = "The output of acquire (default: the shipped knowledge).")
    private @Nullable Path directory;

    @Option(
        names = "--top",
        paramLabel = "N",
        converter = Count.class,
        description = "The most words to list (default: ${DEFAULT-VALUE}).")
    private int top = 10;

    Knowledge knowledge() {
      return directory == null ? Knowledge.from(ModelBundle.shipped()) : Knowledge.in(directory);
    }

    String key() {
      return WordKey.of(word.strip());
    }
  }

  @Command(name = "frames", description = "Print frame, voice, count, case, count and fillers.")
  static final class Frames implements Runnable {
    /** 勉強する and 学生だ are kept under their nouns. */
    private static final String SUPPORT = "(する|だ|である|です)$";

    @Spec private CommandSpec command;
    @Mixin private Query query;

    @Override
    public void run() {
      Knowledge knowledge = query.knowledge();
      String key = query.key();
      for (String candidate : List.of(key, key.replaceFirst(SUPPORT, ""), key + "だ")) {
        if (print(knowledge.frames(), candidate, knowledge.lexicon().id(candidate))) {
          return;
        }
      }
      throw new KakariException(key + ": no case frames; give a predicate's dictionary form");
    }

    private boolean print(CaseFrames frames, String key, int word) {
      int number = 0;
      for (Voice voice : Voice.values()) {
        int predicate = voice.predicate(word);
        for (int frame = frames.first(predicate); frames.belongs(frame, predicate); frame++) {
          String name = key + ":" + ++number + "\t" + voice.name().toLowerCase(Locale.ROOT);
          print(frames, frame, name + "\t" + frames.count(frame));
        }
      }
      return number > 0;
    }

    private void print(CaseFrames frames, int frame, String heading) {
      for (Marker slot : Marker.ALL.subList(0, Marker.CASES)) {
        long count = frames.count(frame, slot);
        if (count > 0) {
          String fillers =
              frames.fillers(frame, slot).stream()
                  .limit(query.top)
                  .map((Filler filler) -> filler.word() + ":" + filler.count())
                  .collect(Collectors.joining(" "));
          command
              .commandLine()
              .getOut()
              .println(heading + "\t" + slot.surfaceCase() + "\t" + count + "\t" + fillers);
        }
      }
    }
  }

  @Command(
      name = "neighbours",
      aliases = "neighbors",
      description = "Print the nearest words and their cosines.")
  static final class Neighbours implements Runnable {
    @Spec private CommandSpec command;
    @Mixin private Query query;

    @Option(
        names = "--vectors",
        paramLabel = "FILE",
        description = "Use this word2vec file, text or binary.")
    private @Nullable Path file;

    @Override
    public void run() {
      Vectors vectors = file == null ? query.knowledge().vectors() : Word2vecFile.read(file);
      int word = vectors.vocabulary().id(query.key());
      if (!vectors.has(word)) {
        throw new KakariException(query.key() + ": no vector; give one word's dictionary form");
      }
      PrintWriter out = command.commandLine().getOut();
      for (Vectors.Neighbour neighbour : vectors.neighbours(word, query.top)) {
        out.println(neighbour.word() + "\t" + Decimals.of(neighbour.cosine(), 3));
      }
    }
  }
}
