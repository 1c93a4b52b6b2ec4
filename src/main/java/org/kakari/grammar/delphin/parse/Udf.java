package org.kakari.grammar.delphin.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.analysis.KakariException;
import org.kakari.forest.Forest;
import org.kakari.forest.Tree;
import org.kakari.grammar.delphin.lexicon.EntryMatch;
import org.kakari.io.text.Strings;

/**
 * A derivation in DELPH-IN's Unified Derivation Format, reduced to what identifies it.
 *
 * @param entity its rule or lexical entry
 */
public record Udf(String entity, List<Udf> daughters) {
  private static final int MAX_DEPTH = 500;
  private static final Pattern TOKEN =
      Pattern.compile("[()]|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s()]+");

  /** An open parenthesis, with the words and derivations read since. */
  private record Frame(List<String> fields, List<Udf> daughters) {}

  /** Reads a derivation, with or without its root condition. */
  public static Udf parse(String text) {
    Deque<Frame> open = new ArrayDeque<>();
    Frame outermost = new Frame(new ArrayList<>(), new ArrayList<>());
    open.push(outermost);
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (open.size() > MAX_DEPTH) {
        throw new KakariException("a derivation is nested more than " + MAX_DEPTH + " deep");
      } else if (token.group().equals("(")) {
        open.push(new Frame(new ArrayList<>(), new ArrayList<>()));
      } else if (token.group().equals(")") && open.size() > 1) {
        Frame closed = open.pop();
        open.element().daughters().addAll(close(closed));
      } else {
        open.element().fields().add(token.group());
      }
    }
    if (open.size() > 1 || !outermost.fields().isEmpty() || outermost.daughters().size() != 1) {
      throw new KakariException("not a derivation in UDF");
    }
    return outermost.daughters().get(0);
  }

  /** A terminal or a root condition adds nothing. The extended format marks heads and types. */
  private static List<Udf> close(Frame frame) {
    List<String> fields = frame.fields();
    if (fields.size() < 2 || fields.get(0).startsWith("\"")) {
      return frame.daughters();
    }
    return List.of(new Udf(fields.get(1).replaceAll("^\\^|@.*", ""), frame.daughters()));
  }

  /** Returns this derivation as one of a forest's root, or null if the forest lacks it. */
  public @Nullable Tree in(Forest forest) {
    return forest.nodes() == 0 ? null : new Udf("root", List.of(this)).at(forest, forest.root());
  }

  private @Nullable Tree at(Forest forest, int node) {
    int last = daughters.size() - 1;
    if (last > 1) {
      Udf prefix = new Udf(Syntax.PREFIX, daughters.subList(0, last));
      return new Udf(entity, List.of(prefix, daughters.get(last))).at(forest, node);
    }
    for (int edge = forest.firstEdge()[node]; edge < forest.firstEdge()[node + 1]; edge++) {
      int left = forest.left()[edge];
      int right = forest.right()[edge];
      int arity = left == Forest.NONE ? 0 : right == Forest.NONE ? 1 : 2;
      if (arity == daughters.size() && forest.symbol(edge).equalsIgnoreCase(entity)) {
        Tree first = arity > 0 ? daughters.get(0).at(forest, left) : null;
        Tree second = arity > 1 && first != null ? daughters.get(1).at(forest, right) : null;
        Tree tree = new Tree(node, edge, first, second, 0);
        if (tree.children().size() == arity) {
          return tree;
        }
      }
    }
    return null;
  }

  /** Writes a derivation of a forest's root, under its root condition. */
  public static String format(Unpacker unpacker, Tree derivation) {
    StringBuilder out = new StringBuilder("(").append(unpacker.root(derivation));
    write(unpacker, derivation.children().get(0), out, new int[1]);
    return out.append(')').toString();
  }

  private static void write(Unpacker unpacker, Tree tree, StringBuilder out, int[] lastId) {
    out.append(
        String.format(
            Locale.ROOT,
            " (%d %s %.6f %d %d",
            ++lastId[0],
            unpacker.forest().symbol(tree.edge()),
            tree.score(),
            outermost(unpacker, tree, true).first().start(),
            outermost(unpacker, tree, false).last().end()));
    for (Tree child : unpacker.daughters(tree)) {
      write(unpacker, child, out, lastId);
    }
    if (tree.left() == null) {
      out.append(" (").append(Strings.quote(unpacker.lexeme(tree.edge()).form())).append(')');
    }
    out.append(')');
  }

  private static EntryMatch outermost(Unpacker unpacker, Tree tree, boolean leftmost) {
    List<Tree> children = tree.children();
    return children.isEmpty()
        ? unpacker.lexeme(tree.edge())
        : outermost(unpacker, children.get(leftmost ? 0 : children.size() - 1), leftmost);
  }
}
