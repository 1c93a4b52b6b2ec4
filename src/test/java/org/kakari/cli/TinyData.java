package org.kakari.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kakari.format.Samples;
import org.kakari.grammar.delphin.parse.ToyGrammar;
import org.kakari.grammar.treebank.TinyTreebank;
import org.kakari.io.text.TextOutput;
import org.kakari.train.selection.ToyProfile;

/** Writes data directories in the layout that {@code --data} expects. */
final class TinyData {
  /** 兄が may depend on either verb. */
  static final String AMBIGUOUS = "兄が読んだ本を送った。";

  /** The subject goes with the main verb. */
  static final String HIGH = "%s+が>3ガ 読んだ>2 本+を>3ヲ 送った+。";

  /** The subject goes with the relative clause's verb. */
  static final String LOW = "%s+が>1ガ 読んだ>2 本+を>3ヲ 送った+。";

  private TinyData() {}

  /**
   * Each pattern, in {@link TinyTreebank}'s notation, with each of six nouns for its {@code %s}.
   */
  static List<String> sentences(String... patterns) {
    List<String> sentences = new ArrayList<>();
    for (String pattern : patterns) {
      List.of("兄", "姉", "父", "母", "妹", "弟").forEach(noun -> sentences.add(pattern.formatted(noun)));
    }
    return sentences;
  }

  /** Writes both corpora. They share the training sentences, and each has all the test ones. */
  static Path corpora(Path data, List<String> train, List<String> test) throws IOException {
    int half = train.size() / 2;
    split(data.resolve("kwdlc"), "id/split_for_pas", "train", train.subList(0, half));
    split(data.resolve("kwdlc"), "id/split_for_pas", "test", test);
    split(data.resolve("kwdlc"), "id/split_for_pas", "dev", test);
    split(data.resolve("wac"), "id", "train", train.subList(half, train.size()));
    split(data.resolve("wac"), "id", "dev", test);
    return data;
  }

  private static void split(Path corpus, String lists, String split, List<String> sentences)
      throws IOException {
    Path documents = Files.createDirectories(corpus.resolve("knp"));
    List<String> ids = new ArrayList<>();
    for (String sentence : sentences) {
      String id = corpus.getFileName() + split + ids.size();
      Files.writeString(
          documents.resolve(id + ".knp"), TinyTreebank.knp(sentence).replace("tiny", id));
      ids.add(id);
    }
    Files.write(Files.createDirectories(corpus.resolve(lists)).resolve(split + ".id"), ids);
  }

  /** The arguments in a sentence, under a case model and otherwise the shipped models. */
  static List<String> arguments(Path caseModel, String sentence, Path scratch) throws IOException {
    Path models = Files.createTempDirectory(scratch, "models");
    Files.copy(caseModel, models.resolve("cases.bin"));
    Files.copy(
        Path.of("models/hpsg/forest.bin"),
        Files.createDirectory(models.resolve("hpsg")).resolve("forest.bin"));
    return Samples.knp(Run.output(sentence, "parse", "--model", models, "--to", "knp"))
        .get(0)
        .predicates()
        .stream()
        .flatMap(predicate -> predicate.arguments().stream())
        .map(argument -> argument.lemma() + argument.surfaceCase())
        .toList();
  }

  /** Puts the toy grammar in Jacy's place, and its treebank in that of each Hinoki profile. */
  static Path hinoki(Path data) throws IOException {
    ToyGrammar.in(Files.createDirectories(data.resolve("hpsg/jacy-2009/ace")));
    for (int number = 6; number <= 14; number++) {
      ToyProfile.write(
          data.resolve("hpsg/hinoki/tc-" + Integer.toString(1000 + number).substring(1)));
    }
    ToyProfile.writeResources(data.resolve("ontology"));
    TextOutput.write(
        data.resolve("valency/predicate-thesaurus.tsv.xz"),
        out -> out.write("header\n1\t\tsee\t\t\t\tを\tcatsを\n"));
    TextOutput.write(
        data.resolve("valency/knp-scase.dat.xz"), out -> out.write("読む/よむ:動 11000000000\n"));
    return data;
  }
}
