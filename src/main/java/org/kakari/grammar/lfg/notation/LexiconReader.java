package org.kakari.grammar.lfg.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kakari.grammar.lfg.notation.Sections.Section;
import org.kakari.grammar.lfg.notation.XleLexicon.Definition;
import org.kakari.grammar.lfg.notation.XleLexicon.Entry;

/** Reads LEXICON sections. */
final class LexiconReader {
  private final XleConfig config;
  private final FormulaParser formulas;

  /** Words whose entries are written alike share one definition, and so their solutions. */
  private final Map<List<String>, Definition> definitions = new HashMap<>();

  LexiconReader(XleConfig config, FormulaParser formulas) {
    this.config = config;
    this.formulas = formulas;
  }

  XleLexicon read(List<Section> sections) {
    List<Map<String, Definition>> latestFirst = new ArrayList<>();
    sections.forEach(section -> latestFirst.add(0, lexicon(section)));
    return new XleLexicon(latestFirst);
  }

  /** The distinct entries that were read. */
  Stream<Entry> entries() {
    return definitions.values().stream().flatMap(definition -> definition.entries().stream());
  }

  /** A headword that a section lists twice has the readings of both statements. */
  private Map<String, Definition> lexicon(Section section) {
    Map<String, Definition> lexicon = new HashMap<>();
    for (List<XleToken> statement : section.statements()) {
      List<XleToken> body = statement.subList(1, statement.size());
      Definition definition =
          definitions.computeIfAbsent(
              body.stream()
                  .map(token -> token.isName() ? token.text() : " " + token.text())
                  .toList(),
              unused -> definition(new Cursor(body)));
      lexicon.merge(
          headword(statement.get(0)),
          definition,
          (a, b) ->
              new Definition(
                  Stream.concat(a.entries().stream(), b.entries().stream()).distinct().toList(),
                  a.partial() || b.partial()));
    }
    return lexicon;
  }

  private Definition definition(Cursor in) {
    List<Entry> entries = new ArrayList<>();
    boolean partial = false;
    do {
      XleToken start = in.peek();
      if (start.is(".") && !entries.isEmpty()) {
        break;
      }
      if (start.is("!") || start.is("=") || start.text().matches("[-+][A-Z].*")) {
        throw start.unsupported("the edit operators +, -, ! and = on lexical categories");
      }
      String category = in.category();
      if (in.peek().is(".") && (category.equals("ETC") || category.equals("ONLY"))) {
        partial = category.equals("ETC");
      } else {
        entries.add(entry(category, in));
      }
    } while (in.accept(";"));
    in.expect(".");
    return new Definition(entries, partial);
  }

  private Entry entry(String category, Cursor in) {
    if (in.peek().text().equals("XLE")) {
      in.next();
    } else if (!in.accept("*")) {
      throw in.unexpected("the morphology code * or XLE");
    }
    return new Entry(category, formulas.description(in));
  }

  /** JUMAN's lemmas are looked up as they are, and a grammar's own words in NFC. */
  private String headword(XleToken written) {
    return config.usesJuman()
        ? written.text()
        : Normalizer.normalize(written.text(), Normalizer.Form.NFC);
  }
}
