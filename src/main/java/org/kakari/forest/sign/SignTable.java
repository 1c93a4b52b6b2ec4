package org.kakari.forest.sign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Chart;
import org.kakari.unify.FeatureStructure;
import org.kakari.unify.Unifier;

/**
 * Numbers restricted signs and remembers what the rules make of them. Safe for many threads: a
 * known answer is a look-up without a lock, and a new one is computed under the table's lock.
 *
 * <p>The signs given to the constructor have fixed numbers. Other numbers depend on what was parsed
 * before, so nothing may be ordered by them; results are always in the order of the rules.
 */
public final class SignTable implements Chart.Rules {
  private static final int[] NOTHING = {};

  /** Marks a rule that does not take the sign as that daughter. */
  private static final int[] REFUSED = {};

  /** More than {@code hpsg} ever has. A table that starts empty serves too few parses to gain. */
  private static final int FEW_SIGNS = 512;

  private static final int BYTES_PER_PAIR = 64;
  private static final int BYTES_PER_SIGN = 600;

  private final RuleSet rules;
  private final Unifier unifier;
  private final Map<FeatureStructure, Integer> numbers = new HashMap<>();
  private final PairMemo pairs;
  private volatile Sign[] signs = new Sign[1 << 8];
  private int size;
  private volatile long bytes;
  private long unifications;
  private long mostBytes = Long.MAX_VALUE;
  private String overflow = "";

  /** Starts a table in which each given sign, restricted, has its index for a number. */
  public SignTable(RuleSet rules, List<FeatureStructure> fixedSigns) {
    this.rules = rules;
    this.pairs = new PairMemo(fixedSigns.isEmpty() ? 0 : FEW_SIGNS);
    this.unifier = new Unifier(rules.signature());
    for (FeatureStructure sign : fixedSigns) {
      add(restrict(sign));
    }
  }

  /** Refuses, with this message, to make new signs once it holds so many {@link #bytes}. */
  public synchronized void limit(long most, String message) {
    mostBytes = most;
    overflow = message;
  }

  /** Restricts a sign and returns its number. */
  public synchronized int intern(FeatureStructure sign) {
    return number(restrict(sign));
  }

  /** Returns the restricted sign of a number. */
  public FeatureStructure sign(int number) {
    return signs[number].structure;
  }

  /** Estimates the memory held, by counting and not by asking the JVM, so runs agree. */
  public long bytes() {
    return bytes;
  }

  /** Counts the unifications so far; meaningful only in a table that one thread uses. */
  public long unifications() {
    return unifications;
  }

  @Override
  public int label(int sign) {
    return signs[sign].label;
  }

  @Override
  public boolean isRoot(int sign) {
    Boolean known = signs[sign].root;
    return known != null ? known : computeRoot(signs[sign]);
  }

  @Override
  public int[] unary(int sign) {
    int[] known = signs[sign].unary;
    return known != null ? known : computeUnary(signs[sign]);
  }

  @Override
  public int[] binary(int left, int right) {
    int[] known = pairs.get(left, right);
    if (known != null) {
      return known;
    }
    return signs[left].asLeft.intersects(signs[right].asRight)
        ? computeBinary(left, right)
        : NOTHING;
  }

  private synchronized boolean computeRoot(Sign sign) {
    boolean root = rules.rootOf(unifier, sign.structure) >= 0;
    sign.root = root;
    return root;
  }

  private synchronized int[] computeUnary(Sign sign) {
    int[] results = NOTHING;
    for (int index = 0; index < rules.rules().size(); index++) {
      Rule rule = rules.rules().get(index);
      if (rule.arity() == 1 && rules.admits(index, 0, sign.vector)) {
        results = append(results, index, rule.apply(unifier, rules.restrictor(), sign.structure));
      }
    }
    sign.unary = results;
    return results;
  }

  private synchronized int[] computeBinary(int leftNumber, int rightNumber) {
    int[] known = pairs.get(leftNumber, rightNumber);
    if (known != null) {
      return known;
    }
    Sign left = signs[leftNumber];
    Sign right = signs[rightNumber];
    int[] results = NOTHING;
    for (int i = left.asLeft.nextSetBit(0); i >= 0; i = left.asLeft.nextSetBit(i + 1)) {
      if (right.asRight.get(i) && welcomes(i, 1, right, left) && welcomes(i, 0, left, right)) {
        Rule rule = rules.rules().get(i);
        FeatureStructure mother =
            rule.apply(unifier, rules.restrictor(), left.structure, right.structure);
        results = append(results, i, mother);
      }
    }
    pairs.put(leftNumber, rightNumber, results);
    charge(BYTES_PER_PAIR);
    return results;
  }

  /** Tells whether a rule with one daughter in place passes the quick check on its sister. */
  private boolean welcomes(int index, int side, Sign daughter, Sign sister) {
    int[] demand = daughter.sisterDemands[2 * index + side];
    if (demand == null) {
      Rule rule = rules.rules().get(index);
      unifier.reset();
      int mother = unifier.add(rule.structure());
      demand =
          unifier.unify(mother + rule.daughter(side), unifier.add(daughter.structure))
              ? rules.quickCheck().vector(unifier, mother + rule.daughter(1 - side))
              : REFUSED;
      daughter.sisterDemands[2 * index + side] = demand;
      unifications++;
      charge((long) Integer.BYTES * demand.length);
    }
    return demand != REFUSED && rules.quickCheck().compatible(demand, sister.vector);
  }

  private int[] append(int[] results, int rule, @Nullable FeatureStructure mother) {
    unifications++;
    if (mother == null) {
      return results;
    }
    int[] longer = Arrays.copyOf(results, results.length + 2);
    longer[results.length] = rule;
    longer[results.length + 1] = number(mother);
    return longer;
  }

  private FeatureStructure restrict(FeatureStructure sign) {
    unifier.reset();
    return Objects.requireNonNull(unifier.copy(unifier.add(sign), rules.restrictor()));
  }

  private int number(FeatureStructure restricted) {
    Integer known = numbers.get(restricted);
    return known != null ? known : add(restricted);
  }

  private int add(FeatureStructure restricted) {
    if (bytes > mostBytes) {
      throw new KakariException(overflow);
    }
    unifier.reset();
    int[] vector = rules.quickCheck().vector(unifier, unifier.add(restricted));
    Sign[] table = size < signs.length ? signs : Arrays.copyOf(signs, 2 * size);
    table[size] = new Sign(restricted, vector, rules);
    signs = table;
    numbers.putIfAbsent(restricted, size);
    charge(BYTES_PER_SIGN + (long) Integer.BYTES * restricted.size());
    return size++;
  }

  private void charge(long more) {
    long total = bytes + more;
    bytes = total;
  }
}
