package org.kakari.format;

import java.util.List;
import java.util.Set;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Chunk;
import org.kakari.analysis.Parse;
import org.kakari.analysis.Status;
import org.kakari.analysis.Tag;
import org.kakari.analysis.Word;
import org.kakari.format.ud.UdConverter;
import org.kakari.format.ud.UdWord;
import org.kakari.io.text.Characters;
import org.kakari.japanese.Juman;

/**
 * Writes word-level Universal Dependencies in CoNLL-U, with the MISC keys that GiNZA writes. White
 * space is no token there. A sentence has a {@code sent_id} only if it has an identifier.
 */
public final class ConlluWriter implements AnalysisWriter {
  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "PRON", "NUM");

  @Override
  public void write(Analysis analysis, StringBuilder out) {
    if (Characters.isBlank(analysis.text())) {
      return;
    }
    for (Parse parse : analysis.parses()) {
      if (!analysis.id().isEmpty()) {
        out.append("# sent_id = ").append(analysis.id()).append('\n');
      }
      out.append(SourceIds.comment("# source = ", analysis));
      out.append("# text = ")
          .append(analysis.text().replace('\n', ' ').replace('\r', ' '))
          .append('\n');
      if (analysis.status() != Status.FULL) {
        out.append("# status = ").append(BunsetsuSentences.name(analysis.status())).append('\n');
      }
      if (analysis.parses().size() > 1) {
        out.append("# probability = ").append(Decimals.of(parse.probability(), 6)).append('\n');
      }
      new Rows(analysis.text(), parse, out).write();
      out.append('\n');
    }
  }

  private static final class Rows {
    private final String text;
    private final List<Word> words;
    private final List<Chunk> bunsetsu;
    private final List<UdWord> tree;
    private final List<String> entityTags;
    private final StringBuilder out;

    /** Each word's token number, or 0 for white space. */
    private final int[] ids;

    /** The token that heads each word's clause, or 0 until that is known. */
    private final int[] clauseHeads;

    Rows(String text, Parse parse, StringBuilder out) {
      this.text = text;
      this.words = parse.words().stream().map(Gaps::withoutSeparator).toList();
      this.bunsetsu = parse.bunsetsu();
      this.tree = UdConverter.convert(parse);
      this.entityTags = EntityTags.of(parse.entities(), words);
      this.out = out;
      this.ids = new int[words.size()];
      this.clauseHeads = new int[words.size()];
      int count = 0;
      for (int i = 0; i < ids.length; i++) {
        ids[i] = Characters.isBlank(words.get(i).surface()) ? 0 : ++count;
      }
    }

    void write() {
      bunsetsu.forEach(this::markClauseHead);
      for (Chunk chunk : bunsetsu) {
        int nounEnd = nounPhraseEnd(chunk);
        boolean first = true;
        boolean inNoun = false;
        for (int i = chunk.from(); i < chunk.to(); i++) {
          if (ids[i] == 0) {
            continue;
          }
          appendColumns(i);
          out.append("|BunsetuBILabel=").append(first ? 'B' : 'I');
          out.append("|BunsetuPositionType=").append(tree.get(i).position());
          if (i < nounEnd && (inNoun || !tree.get(i).upos().equals("PUNCT"))) {
            out.append(inNoun ? "|NP_I" : "|NP_B");
            inNoun = true;
          }
          appendMorphology(words.get(i));
          if (!entityTags.get(i).equals(EntityTags.OUTSIDE)) {
            out.append("|NE=").append(entityTags.get(i));
          }
          out.append("|ClauseHead=").append(clauseHead(i)).append('\n');
          first = false;
        }
      }
    }

    private void appendColumns(int i) {
      Word word = words.get(i);
      UdWord node = tree.get(i);
      out.append(ids[i]).append('\t').append(cell(word.surface())).append('\t');
      out.append(cell(word.lemma())).append('\t').append(node.upos()).append('\t');
      out.append(xpos(word.tag())).append('\t');
      out.append(node.upos().equals("NUM") ? "NumType=Card" : "_").append('\t');
      out.append(node.head() < 0 ? 0 : ids[node.head()]).append('\t').append(node.relation());
      boolean spaced = word.end() < text.length() && Characters.isSpace(text.charAt(word.end()));
      out.append("\t_\tSpaceAfter=").append(spaced ? "Yes" : "No");
    }

    private void appendMorphology(Word word) {
      Tag tag = word.tag();
      if (!tag.conjugationType().equals("*")) {
        out.append("|Inf=").append(tag.conjugationType()).append(',').append(tag.conjugationForm());
      }
      // MISC has no escapes, so a reading that holds a separator is left out.
      if (word.reading().chars().noneMatch(c -> c == '|' || c == '=' || c <= ' ')) {
        out.append("|Reading=").append(Characters.toKatakana(word.reading()));
      }
    }

    /** The index after the bunsetsu's last head word if that is nominal, or else 0. */
    private int nounPhraseEnd(Chunk chunk) {
      for (int i = chunk.to() - 1; i >= chunk.from(); i--) {
        String position = tree.get(i).position();
        if (position.equals("SEM_HEAD") || position.equals("ROOT")) {
          return NOMINAL.contains(tree.get(i).upos()) ? i + 1 : 0;
        }
      }
      return 0;
    }

    /** An adverbial clause that a comma closes is a clause of its own. */
    private void markClauseHead(Chunk chunk) {
      if (words.get(chunk.to() - 1).subpos().equals(Juman.COMMA)) {
        for (int i = chunk.from(); i < chunk.to(); i++) {
          if (tree.get(i).relation().equals("advcl")) {
            clauseHeads[i] = ids[i];
          }
        }
      }
    }

    private int clauseHead(int word) {
      int top = word;
      while (clauseHeads[top] == 0 && tree.get(top).head() >= 0) {
        top = tree.get(top).head();
      }
      int found = clauseHeads[top] == 0 ? ids[top] : clauseHeads[top];
      for (int below = word; below != top; below = tree.get(below).head()) {
        clauseHeads[below] = found;
      }
      return found;
    }

    private static String xpos(Tag tag) {
      if (tag.pos().equals("*")) {
        return "_";
      }
      return tag.subpos().equals("*") ? tag.pos() : tag.pos() + '-' + tag.subpos();
    }

    private static String cell(String value) {
      return value.isEmpty() ? "_" : value.replace('\t', ' ').replace('\n', ' ');
    }
  }
}
