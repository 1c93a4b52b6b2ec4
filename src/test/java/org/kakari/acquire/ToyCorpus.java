package org.kakari.acquire;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.kakari.io.text.InputFiles;
import org.kakari.knowledge.Knowledge;

/** Text for {@link ToyParser}, in which かける has two usages. */
public final class ToyCorpus {
  /** Settings that keep training short. */
  public static final AcquisitionSettings SETTINGS =
      new AcquisitionSettings(
          2, 1000, 2, 1, new AcquisitionSettings.Embedding(16, 5, 100_000, 1000), 1);

  static final List<String> PEOPLE = List.of("兄", "姉", "父", "母");
  static final List<String> FOODS = List.of("米", "肉", "魚", "豆");
  static final List<String> SAUCES = List.of("塩", "酢", "油", "蜜");
  static final List<String> PICTURES = List.of("絵", "鏡", "額", "暦");
  static final List<String> WALLS = List.of("壁", "柱", "戸", "塀");

  private ToyCorpus() {}

  /** So many lines, with a line feed after each. */
  public static String text(int lines, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines; i++) {
      String line =
          switch (i % 4) {
            case 0 -> pick(FOODS, random) + "に " + pick(SAUCES, random) + "を かける";
            case 1 -> pick(WALLS, random) + "に " + pick(PICTURES, random) + "を かける";
            case 2 -> pick(PEOPLE, random) + "が " + pick(FOODS, random) + "を 煮る、 食べる";
            default -> "隣の " + pick(PEOPLE, random) + "が 寝る";
          };
      text.append(line).append('\n');
    }
    return text.toString();
  }

  private static String pick(List<String> words, Random random) {
    return words.get(random.nextInt(words.size()));
  }

  /** Acquires from the files under a path, on this machine. */
  public static Knowledge acquire(
      Path input, Path work, int threads, SentenceParser parser, List<String> messages) {
    LocalEngine engine = new LocalEngine(InputFiles.under(input, ".txt"), null, work, threads);
    return new Acquisition(engine, SETTINGS, messages::add).run(parser);
  }

  /** The content of each file of a knowledge directory. */
  public static Map<String, String> files(Path directory) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : InputFiles.under(directory, ".bin")) {
      contents.put(file.getFileName() + "", HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return contents;
  }
}
