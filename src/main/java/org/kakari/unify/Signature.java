package org.kakari.unify;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.io.ModelInput;
import org.kakari.io.ModelOutput;

/** A type hierarchy with the features appropriate to each type, and each type's constraint. */
public final class Signature {
  /** The type of every regular expression; a hierarchy declares it below its string type. */
  public static final String PATTERN = "*pattern*";

  /** The type of every string; a hierarchy declares it below {@link #PATTERN}. */
  public static final String LITERAL = "*literal*";

  /** Builds the constraint of one type. It may ask the signature for those of other types. */
  @FunctionalInterface
  public interface Expander {
    /** Returns the most general well-formed structure of the type. */
    FeatureStructure expand(Signature signature, int type);
  }

  final int patternType;
  final int literalType;

  /** The features of each type in ascending order, which is the order of a node's arcs. */
  final int[][] appropriate;

  private final TypeHierarchy types;
  private final List<String> featureNames;
  private final Map<String, Integer> features = new HashMap<>();
  private final int[] introducers;
  private final @Nullable FeatureStructure[] constraints;
  private final Expander expander;

  private Signature(
      TypeHierarchy types, List<String> featureNames, int[] introducers, Expander expander) {
    this.types = types;
    this.featureNames = List.copyOf(featureNames);
    this.introducers = introducers.clone();
    this.expander = expander;
    this.patternType = types.type(PATTERN);
    this.literalType = types.type(LITERAL);
    this.constraints = new FeatureStructure[types.size()];
    this.appropriate = new int[types.size()][];
    Arrays.fill(appropriate, new int[0]);
    for (int feature = 0; feature < introducers.length; feature++) {
      features.put(featureNames.get(feature), feature);
      BitSet bearers = types.subtypes(introducers[feature]);
      for (int type = bearers.nextSetBit(0); type >= 0; type = bearers.nextSetBit(type + 1)) {
        int arity = appropriate[type].length;
        appropriate[type] = Arrays.copyOf(appropriate[type], arity + 1);
        appropriate[type][arity] = feature;
      }
    }
  }

  /**
   * Builds a signature and expands all its types, so that it never changes afterwards.
   *
   * @param featureNames in upper case
   * @param introducers for each feature, the most general type that bears it
   */
  public static Signature of(
      TypeHierarchy types, List<String> featureNames, int[] introducers, Expander expander) {
    Signature signature = new Signature(types, featureNames, introducers, expander);
    for (int type = 0; type < types.size(); type++) {
      signature.constraint(type);
    }
    return signature;
  }

  /** Returns the type hierarchy. */
  public TypeHierarchy types() {
    return types;
  }

  /** Returns the most general well-formed structure of a type. */
  public FeatureStructure constraint(int type) {
    FeatureStructure constraint = constraints[type];
    if (constraint == null) {
      constraint = expander.expand(this, type);
      constraints[type] = constraint;
    }
    return constraint;
  }

  /** Returns the number of features. */
  int featureCount() {
    return introducers.length;
  }

  /** Returns the feature of that name in any letter case, or {@link TypeHierarchy#NONE}. */
  public int feature(String name) {
    Integer exact = features.get(name);
    return exact != null
        ? exact
        : features.getOrDefault(name.toUpperCase(Locale.ROOT), TypeHierarchy.NONE);
  }

  /** Returns the name of a feature. */
  public String featureName(int feature) {
    return featureNames.get(feature);
  }

  /** Returns the most general type that bears a feature. */
  int introducer(int feature) {
    return introducers[feature];
  }

  /** Resolves a path whose features are separated by dots or spaces; all of them must exist. */
  public int[] path(String path) {
    String[] names = path.isBlank() ? new String[0] : path.strip().replace(' ', '.').split("\\.");
    int[] resolved = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      resolved[i] = feature(names[i]);
      if (resolved[i] == TypeHierarchy.NONE) {
        throw new KakariException("the grammar has no feature " + names[i] + " (in " + path + ")");
      }
    }
    return resolved;
  }

  boolean isText(int type) {
    return type == literalType || type == patternType;
  }

  /** Writes what {@link #read} reads. */
  public void write(ModelOutput out) throws IOException {
    types.write(out);
    out.writeInts(introducers);
    out.writeStrings(featureNames);
    for (int type = 0; type < types.size(); type++) {
      out.writeInts(constraint(type).cells);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Signature read(ModelInput in) throws IOException {
    TypeHierarchy types = TypeHierarchy.read(in);
    int[] introducers = in.readInts();
    List<String> featureNames = in.readStrings();
    int[][] cells = new int[types.size()][];
    for (int type = 0; type < cells.length; type++) {
      cells[type] = in.readInts();
    }
    return of(
        types,
        featureNames,
        introducers,
        (signature, type) -> new FeatureStructure(signature, cells[type]));
  }
}
