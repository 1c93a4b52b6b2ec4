package org.kakari.grammar.lfg.notation;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;
import org.kakari.io.Shared;
import org.kakari.io.text.TextInput;

/** The sections of a grammar's files, as statements that are not yet parsed. */
final class Sections {
  private static final Set<String> KINDS =
      Set.of("CONFIG", "RULES", "TEMPLATES", "LEXICON", "FEATURES", "MORPHOLOGY");

  /** A section. In a lexicon, each statement starts with its headword. */
  record Section(XleToken name, String language, String kind, List<List<XleToken>> statements) {}

  private final List<Section> sections = new ArrayList<>();
  private final XleConfig config;

  Sections(Location main) {
    read(main);
    Section first =
        sections.stream()
            .filter(section -> section.kind().equals("CONFIG"))
            .findFirst()
            .orElseThrow(() -> new KakariException(main + ":1:1: there is no CONFIG section"));
    config = new XleConfig(first.name(), first.statements());
    for (XleToken file : config.tokens("FILES")) {
      Location other = sibling(main, file);
      if (!other.exists()) {
        throw file.error(other + ": no such file");
      }
      if (!other.equals(main)) {
        read(other);
      }
    }
  }

  private static Location sibling(Location main, XleToken file) {
    try {
      return main.sibling(file.text());
    } catch (InvalidPathException e) {
      throw file.error("not a file name: " + e.getReason());
    }
  }

  XleConfig config() {
    return config;
  }

  /** The sections of a kind that a setting lists, in its order; all of them if it lists none. */
  List<Section> active(String kind, String setting) {
    List<Section> all = sections.stream().filter(section -> section.kind().equals(kind)).toList();
    List<XleToken> names = config.tokens(setting).stream().filter(XleToken::isName).toList();
    if (names.size() % 2 != 0) {
      throw names.get(0).error(setting + " takes pairs such as (CORE JAPANESE)");
    }
    List<Section> chosen = new ArrayList<>();
    for (int i = 0; i < names.size(); i += 2) {
      XleToken name = names.get(i);
      String language = names.get(i + 1).text();
      List<Section> matching =
          all.stream()
              .filter(s -> fits(name.text(), s.name().text()) && fits(language, s.language()))
              .toList();
      if (matching.isEmpty() && !kind.equals("TEMPLATES")) {
        throw name.error("there is no section " + name.text() + " " + language + " " + kind);
      }
      chosen.addAll(matching);
    }
    return names.isEmpty() ? all : chosen;
  }

  private static boolean fits(String wanted, String name) {
    return wanted.equals("all") || wanted.equals(name);
  }

  private void read(Location file) {
    Lexer lexer = new Lexer(file.toString(), text(file));
    while (!lexer.atEnd()) {
      XleToken name = lexer.word();
      String language = lexer.word().text();
      XleToken kind = lexer.word();
      if (!KINDS.contains(kind.text()) || !lexer.word().text().matches("\\(.*\\)")) {
        throw name.error("expected a section header such as DEMO ENGLISH RULES (1.0)");
      }
      List<List<XleToken>> statements = new ArrayList<>();
      while (!lexer.endsSection()) {
        statements.add(statement(lexer, kind));
      }
      sections.add(new Section(name, language, kind.text(), statements));
    }
  }

  private static String text(Location file) {
    if (file.shipped()) {
      return file.text();
    }
    Shared.watch(Path.of(file.name()));
    return TextInput.readString(Path.of(file.name()));
  }

  private static List<XleToken> statement(Lexer lexer, XleToken kind) {
    return switch (kind.text()) {
      case "CONFIG" -> lexer.setting();
      case "MORPHOLOGY" -> throw kind.unsupported("MORPHOLOGY sections (finite-state transducers)");
      case "LEXICON" -> {
        List<XleToken> entry = new ArrayList<>(List.of(lexer.word()));
        entry.addAll(lexer.statement());
        yield entry;
      }
      default -> lexer.statement();
    };
  }
}
