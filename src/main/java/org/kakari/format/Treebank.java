package org.kakari.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Document;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.TextInput;

/** Loads KNP treebanks: the standard splits of the Kyoto corpora, or any files. */
public final class Treebank {
  /** The parts of a corpus. */
  public enum Split {
    TRAIN,
    DEV,
    TEST
  }

  private static final Pattern AROUND_ID = Pattern.compile("^.*[/\\\\]|\\.knp.*");

  private Treebank() {}

  /** A split of the Kyoto University Web Document Leads Corpus, from {@code data/kwdlc}. */
  public static List<Analysis> kwdlc(Path data, Split split) {
    return readFiles(kwdlcFiles(data, split));
  }

  /** A split of the Wikipedia Annotated Corpus, from {@code data/wac}. */
  public static List<Analysis> wac(Path data, Split split) {
    return readFiles(wacFiles(data, split));
  }

  /** A split of KWDLC, followed by the same split of WAC. */
  public static List<Analysis> both(Path data, Split split) {
    List<Analysis> sentences = new ArrayList<>(kwdlc(data, split));
    sentences.addAll(wac(data, split));
    return sentences;
  }

  /** A KNP file, or all {@code .knp} files under a directory in the order of their paths. */
  public static List<Analysis> read(Path fileOrDirectory) {
    return readFiles(InputFiles.under(fileOrDirectory, ".knp"));
  }

  /** The documents of {@link #both}, with the arguments that lie outside their sentences. */
  public static List<Document> documents(Path data, Split split) {
    return Stream.of(kwdlcFiles(data, split), wacFiles(data, split))
        .flatMap(List::stream)
        .flatMap(file -> documents(file).stream())
        .toList();
  }

  /** The documents of {@link #read}, with the arguments that lie outside their sentences. */
  public static List<Document> documents(Path fileOrDirectory) {
    List<Document> documents = new ArrayList<>();
    for (Path file : InputFiles.under(fileOrDirectory, ".knp")) {
      try (TextInput input = TextInput.open(file).composingKana()) {
        documents.addAll(DocumentIds.documents(new KnpReader(input).readAllWithOmitted()));
      }
    }
    return documents;
  }

  private static List<Path> kwdlcFiles(Path data, Split split) {
    return splitFiles(data.resolve("kwdlc"), "id/split_for_pas", split);
  }

  private static List<Path> wacFiles(Path data, Split split) {
    return splitFiles(data.resolve("wac"), "id", split);
  }

  private static List<Path> splitFiles(Path corpus, String lists, Split split) {
    if (!Files.isDirectory(corpus.resolve("knp"))) {
      throw new KakariException(corpus + ": no corpus here; expected its knp and id directories");
    }
    Path list = corpus.resolve(lists).resolve(split.name().toLowerCase(Locale.ROOT) + ".id");
    return listed(list, InputFiles.under(corpus.resolve("knp"), ".knp"), Path::toString);
  }

  /** The documents that a file of identifiers names, in its order. A file's name is its id. */
  public static <T> List<T> listed(Path list, Collection<T> documents, Function<T, String> path) {
    Map<String, T> byId = new HashMap<>();
    for (T document : documents) {
      byId.put(AROUND_ID.matcher(path.apply(document)).replaceAll(""), document);
    }
    List<T> listed = new ArrayList<>();
    try (TextInput ids = TextInput.open(list)) {
      for (String id = ids.readLine(); id != null; id = ids.readLine()) {
        T document = byId.get(id.strip());
        if (document != null) {
          listed.add(document);
        } else if (!id.isBlank()) {
          throw ids.error("no document " + Excerpt.of(id) + " in the corpus");
        }
      }
    }
    return listed;
  }

  private static List<Analysis> readFiles(List<Path> files) {
    return files.stream().flatMap(file -> KnpReader.read(file).stream()).toList();
  }
}
