package org.kakari.grammar.lfg.solve;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kakari.grammar.lfg.notation.Formula;
import org.kakari.grammar.lfg.notation.MarkOrder;
import org.kakari.grammar.lfg.notation.Usage;
import org.kakari.grammar.lfg.notation.XleLexicon;

/** Solves descriptions over packed structures, and remembers the results. For one thread. */
public final class Solutions {
  /** The number of the structure of which nothing is known. */
  public static final int BLANK = Codec.BLANK;

  private static final Solution[] NONE = {};

  private final Usage usage;
  private final MarkOrder order;
  private final Set<String> kept;
  private final Codec codec = new Codec();
  private final Survey survey;
  private final Int2ObjectMap<Long2ObjectOpenHashMap<Solution[]>> joined =
      new Int2ObjectOpenHashMap<>();
  private final Map<List<Object>, Solution[]> lexical = new HashMap<>();
  private final Map<List<Object>, Solution.Variant> variants = new HashMap<>();
  private int remembered;

  /** Starts with nothing remembered. Sealed nodes keep the given attributes. */
  public Solutions(Usage usage, MarkOrder order, Set<String> kept) {
    this.usage = usage;
    this.order = order;
    this.kept = kept;
    this.survey = new Survey(usage);
  }

  /** A measure of the memory in use. */
  public int size() {
    return remembered + codec.size();
  }

  /** About how many bytes a structure takes. */
  public int bytes(int structure) {
    return Integer.BYTES * codec.length(structure);
  }

  /** The solutions of a lexical entry for a lemma. */
  public Solution[] of(XleLexicon.Entry entry, String lemma) {
    String stem = entry.spellsStem() || usage.testsNames() || usage.testsMembers() ? lemma : "";
    return lexical.computeIfAbsent(
        List.of(entry, stem), key -> solve(entry.schemata(), BLANK, BLANK, stem));
  }

  /** The solutions of an annotation, which always comes with the same number. */
  public Solution[] of(int number, Formula annotation, int mother, int daughter) {
    Long2ObjectOpenHashMap<Solution[]> known = joined.get(number);
    if (known == null) {
      known = new Long2ObjectOpenHashMap<>();
      joined.put(number, known);
    }
    long key = (long) mother << Integer.SIZE | daughter;
    Solution[] found = known.get(key);
    if (found == null) {
      found = solve(annotation, mother, daughter, "");
      known.put(key, found);
    }
    return found;
  }

  private Solution[] solve(Formula formula, int mother, int daughter, String stem) {
    remembered++;
    TrailUnifier unifier = new TrailUnifier(usage, kept);
    Structure up = codec.thaw(mother, unifier);
    Structure down = codec.thaw(daughter, unifier);
    Solver solver = new Solver(usage, unifier, new Branches(unifier, null), up, down, stem, -1);
    List<Solution> found = new ArrayList<>();
    solver.run(
        formula,
        () -> {
          int pass = order.pass(solver.marks());
          if (pass != MarkOrder.NEVER) {
            pack(up.root(), solver, unifier, pass).ifPresent(found::add);
          }
          return false;
        });
    return found.toArray(NONE);
  }

  private Optional<Solution> pack(FNode root, Solver solver, TrailUnifier unifier, int pass) {
    Survey.Verdict verdict = survey.review(root, solver, unifier);
    if (verdict == Survey.Verdict.ILL_FORMED) {
      return Optional.empty();
    }
    int structure =
        verdict == Survey.Verdict.WELL_FORMED ? new Packer(usage, kept, codec, survey).pack() : -1;
    return Optional.of(
        new Solution(structure, variant(solver, pass), Set.copyOf(unifier.doubts())));
  }

  private Solution.Variant variant(Solver solver, int pass) {
    IntList choices = new IntArrayList(solver.choices());
    List<String> marks = List.copyOf(solver.marks());
    return variants.computeIfAbsent(
        List.of(choices, marks),
        key -> new Solution.Variant(variants.size(), choices, marks, pass));
  }
}
