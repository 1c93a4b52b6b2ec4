package org.kakari.train.selection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A treebank of the toy grammar: a phrase about cats modifies the verb, one about dogs the noun.
 */
public final class ToyProfile {
  static final String HIGH =
      "(0 subject (0 them x) (0 adjunct (0 verb-object (0 past (0 see x)) (0 them x)) %s))";
  static final String LOW =
      "(0 subject (0 them x) (0 verb-object (0 past (0 see x)) (0 adjunct (0 them x) %s)))";

  private ToyProfile() {}

  static String tree(String shape, String noun) {
    return shape.formatted("(0 preposition-object (0 near x) (0 " + noun + " x))");
  }

  /** Writes the [incr tsdb()] profile. Of its four items, two are ambiguous. */
  public static Path write(Path folder) throws IOException {
    write(
        folder,
        "relations",
        "item:\ni-id\ni-input\nparse:\nparse-id\ni-id\npreference:\nparse-id\nresult-id\nresult:\nparse-id\nresult-id\nderivation");
    write(
        folder, "item", "1@them saw them near cats\n2@them saw them near dogs\n3@cats\n4@dogs saw");
    write(folder, "parse", "1@1\n2@2\n3@3\n4@4");
    write(folder, "preference", "1@0\n2@0\n3@0\n4@0");
    write(
        folder,
        "result",
        "1@0@%s\n2@0@%s\n3@0@(0 fragment (0 cats x))\n4@0@(0 gone x)"
            .formatted(tree(HIGH, "cats"), tree(LOW, "dogs")));
    return folder;
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text + "\n");
  }

  /** Writes an ontology in which guinea pigs are like cats, and {@code valency.tsv}. */
  public static Path writeResources(Path folder) throws IOException {
    write(folder, "hypernyms.tsv", "pet\tall\npest\tall\ncat\tpet\ndog\tpest\ncavy\tpet");
    write(folder, "senses.tsv", "cats\tn\tcat\ndogs\tn\tdog\nguineapigs\tn\tcavy");
    write(folder, "valency.tsv", "1\tsee\tN1 が\tN2 を\tN6 near pet");
    return folder;
  }
}
