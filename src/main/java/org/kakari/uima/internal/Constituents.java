package org.kakari.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Parse;

/** Writes one sentence's constituent tree, whose leaves are its tokens. */
final class Constituents {
  private final JCas view;
  private final List<Token> tokens;
  private final int offset;
  private int nextToken;

  /** A finished subtree, and the bunsetsu that it waits for. */
  private record Pending(Constituent node, int head) {}

  Constituents(JCas view, List<Token> tokens, int offset) {
    this.view = view;
    this.tokens = tokens;
    this.offset = offset;
  }

  /** Writes the grammar's own tree if the parse has one, and else the tree of its bunsetsu. */
  void store(Parse parse, Chunks chunks) {
    DeepStructure deep = parse.deep();
    List<Annotation> children = new ArrayList<>();
    if (deep != null) {
      addNode(deep.tree(), children);
    } else {
      addProjections(parse.bunsetsu(), chunks, children);
    }
    addTokensBefore(Integer.MAX_VALUE, children);
    if (!children.isEmpty()) {
      finish(new ROOT(view), "ROOT", children);
    }
  }

  /** A node in which no token starts is left out. */
  private void addNode(org.kakari.analysis.Constituent node, List<Annotation> siblings) {
    addTokensBefore(offset + node.begin(), siblings);
    List<Annotation> children = new ArrayList<>();
    node.children().forEach(child -> addNode(child, children));
    addTokensBefore(offset + node.end(), children);
    if (!children.isEmpty()) {
      siblings.add(finish(new Constituent(view), node.label(), children));
    }
  }

  /**
   * Each bunsetsu makes one node, over its dependents' nodes and its own tokens. A dependent whose
   * arc crosses another, or points left, is taken by the next bunsetsu past its head.
   */
  private void addProjections(List<Chunk> bunsetsu, Chunks chunks, List<Annotation> top) {
    Deque<Pending> pending = new ArrayDeque<>();
    for (int i = 0; i < bunsetsu.size(); i++) {
      Chunk chunk = bunsetsu.get(i);
      List<Annotation> children = new ArrayList<>();
      while (!pending.isEmpty() && pending.getLast().head() <= i) {
        children.add(pending.removeLast().node());
      }
      Collections.reverse(children);
      addTokensBefore(chunks.end(chunk), children);
      if (!children.isEmpty()) {
        Constituent node = finish(new Constituent(view), chunks.category(chunk), children);
        pending.add(new Pending(node, chunk.head() < 0 ? Integer.MAX_VALUE : chunk.head()));
      }
    }
    pending.forEach(subtree -> top.add(subtree.node()));
  }

  private void addTokensBefore(int limit, List<Annotation> children) {
    while (nextToken < tokens.size() && tokens.get(nextToken).getBegin() < limit) {
      children.add(tokens.get(nextToken++));
    }
  }

  private Constituent finish(Constituent node, String label, List<Annotation> children) {
    node.setBegin(children.get(0).getBegin());
    node.setEnd(children.get(children.size() - 1).getEnd());
    node.setConstituentType(label);
    node.setChildren(FSArrays.of(view, children));
    for (Annotation child : children) {
      if (child instanceof Token token) {
        token.setParent(node);
      } else {
        ((Constituent) child).setParent(node);
      }
    }
    node.addToIndexes();
    return node;
  }
}
