package org.kakari.grammar.treebank;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Label;
import org.kakari.analysis.Word;
import org.kakari.forest.ArcAdviser;
import org.kakari.forest.FeatureForest;
import org.kakari.forest.Forest;
import org.kakari.forest.Oracle;
import org.kakari.forest.Reading;
import org.kakari.forest.Tree;
import org.kakari.lattice.Lattice;
import org.kakari.learn.FeatureTable;
import org.kakari.unify.FeatureStructure;

/** A forest of the treebank grammar, seen as bunsetsu and the schemata that join them. */
final class SignForest {
  private final Lattice lattice;
  private final Forest forest;
  private final List<TypedBunsetsu> units;
  private final int[] unitOf;

  SignForest(Lattice lattice, Forest forest) {
    this.lattice = lattice;
    this.forest = forest;
    this.units = TypedBunsetsu.of(lattice);
    this.unitOf = TypedBunsetsu.index(lattice, units);
  }

  /** The schema by which an edge joins phrases, or null. Fragments join as modifiers do. */
  private @Nullable Schema join(int edge) {
    int symbol = forest.rule()[edge];
    Schema schema = symbol == Forest.FRAGMENT ? Schema.MODIFIER_HEAD : Signs.schema(symbol);
    return schema != null && schema.joinsPhrases() ? schema : null;
  }

  private int dependent(int edge) {
    return unitOf[forest.last()[forest.left()[edge]]];
  }

  private int head(int edge) {
    return unitOf[forest.last()[forest.right()[edge]]];
  }

  /** The forest with the model's features on its edges. */
  FeatureForest features() {
    SignFeatures features = new SignFeatures(lattice, units);
    Factors factors = new Factors(features);
    for (int node = 0; node < forest.nodes(); node++) {
      for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
        Schema schema = join(edge);
        if (schema != null) {
          int wanted = forest.label()[forest.right()[edge]];
          factors.attach(edge, features.arc(dependent(edge), head(edge)));
          factors.attach(edge, features.role(dependent(edge), head(edge), schema));
          factors.attach(edge, features.valence(dependent(edge), schema, wanted));
        } else if (forest.left()[edge] == Forest.NONE) {
          factors.attach(edge, features.leaf(forest.first()[node], forest.label()[node]));
        }
      }
    }
    return factors.result;
  }

  /** Mixes an adviser's scores into the model's, which are by edge. */
  void mix(ArcAdviser adviser, double[] scores) {
    ArcAdviser.Arcs arcs = adviser.bunsetsu(lattice);
    for (int edge = 0; edge < scores.length; edge++) {
      scores[edge] *= adviser.ownWeight();
      if (join(edge) != null) {
        scores[edge] += arcs.score(end(forest.left()[edge]), end(forest.right()[edge]), null);
      }
    }
  }

  private int end(int node) {
    return lattice.word(forest.last()[node]).end();
  }

  /** Makes one factor of each group of features. */
  private final class Factors {
    private final SignFeatures features;
    private final FeatureTable table = new FeatureTable();
    private final Long2IntOpenHashMap byGroup = new Long2IntOpenHashMap();
    final FeatureForest result = new FeatureForest(forest, table);

    Factors(SignFeatures features) {
      this.features = features;
    }

    void attach(int edge, long group) {
      if (group != SignFeatures.NONE) {
        if (!byGroup.containsKey(group)) {
          byGroup.put(group, table.open());
          features.add(group, table);
        }
        result.attach(edge, byGroup.get(group));
      }
    }
  }

  /** The edges of the derivations that come closest to these attachments. */
  BitSet closest(List<Attachment> gold) {
    double[] rewards = new double[forest.edges()];
    for (int edge = 0; edge < rewards.length; edge++) {
      Schema schema = join(edge);
      if (schema != null) {
        Attachment right = gold.get(dependent(edge));
        rewards[edge] = right.head() != head(edge) ? -2 : right.schema() != schema ? -1 : 0;
      }
    }
    return Oracle.edges(forest, rewards);
  }

  /** How a derivation attaches each bunsetsu but the last. */
  List<Attachment> attachments(Tree derivation) {
    Attachment[] attachments = new Attachment[units.size() - 1];
    for (int edge : derivation.edges()) {
      Schema schema = join(edge);
      if (schema != null) {
        attachments[dependent(edge)] = new Attachment(head(edge), schema);
      }
    }
    return List.of(attachments);
  }

  /** The words, dependencies and roles of a derivation. The schemata know no dependency labels. */
  Reading read(Signs signs, Tree derivation, @Nullable DeepStructure deep) {
    List<Attachment> attachments = attachments(derivation);
    List<Word> words = new ArrayList<>();
    List<Chunk> chunks = new ArrayList<>();
    for (TypedBunsetsu unit : units) {
      int from = words.size();
      Arrays.stream(unit.words).mapToObj(lattice::word).forEach(words::add);
      int head = chunks.size() < attachments.size() ? attachments.get(chunks.size()).head() : -1;
      chunks.add(new Chunk(from, words.size(), head, Label.D));
    }
    List<Reading.Frame> frames = new ArrayList<>();
    for (int edge : derivation.edges()) {
      int node = forest.parent(edge);
      // In a complete derivation, a word that wants roles has them all filled.
      if (Signs.isLexical(forest.rule()[edge]) && forest.label()[node] != 0) {
        FeatureStructure sign = signs.lexicalSign(forest.rule()[edge]);
        frames.add(frame(forest.first()[node], sign, attachments, chunks));
      }
    }
    int[] path = units.stream().flatMapToInt(unit -> Arrays.stream(unit.words)).toArray();
    return new Reading(words, path, chunks, false, List.of(), frames, deep);
  }

  private Reading.Frame frame(
      int word, FeatureStructure sign, List<Attachment> attachments, List<Chunk> chunks) {
    int head = unitOf[word];
    List<Reading.Filler> fillers = new ArrayList<>();
    for (int i = 0; i < head; i++) {
      Schema schema = attachments.get(i).schema();
      if (attachments.get(i).head() == head && schema.fillsRole()) {
        TypedBunsetsu filler = units.get(i);
        fillers.add(
            new Reading.Filler(
                chunks.get(i).from() + filler.content,
                filler.word(filler.content).lemma(),
                Frames.surfaceCase(sign, schema),
                schema.role()));
      }
    }
    TypedBunsetsu unit = units.get(head);
    int position = Arrays.binarySearch(unit.words, word);
    return new Reading.Frame(
        chunks.get(head).from() + position, unit.predicateLemma(position), fillers);
  }
}
