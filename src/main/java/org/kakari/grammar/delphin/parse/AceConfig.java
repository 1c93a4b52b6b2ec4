package org.kakari.grammar.delphin.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kakari.analysis.KakariException;
import org.kakari.io.Shared;
import org.kakari.io.text.TextInput;
import org.kakari.unify.Signature;
import org.kakari.unify.tdl.ListTypes;
import org.kakari.unify.tdl.Position;
import org.kakari.unify.tdl.TdlSource;

/** ACE's config.tdl: settings of the form {@code name := values.}, and TDL environments. */
final class AceConfig {
  private static final Pattern SPACING = Pattern.compile("(?U)(?:\\s+|;.*|#\\|(?s:.*?)\\|#)*+");
  private static final Pattern NAME = Pattern.compile("(?U)([^\\s:;]+)\\s*:=");
  private static final Pattern ENVIRONMENT = Pattern.compile("(?sU):begin.*?:end\\s+:\\w+\\s*\\.");
  private static final Pattern END = Pattern.compile("(?U)\\.(?=[\\s;]|$)");

  /** An unquoted value may hold dots, as paths do, but a dot before a space ends the setting. */
  private static final Pattern VALUE =
      Pattern.compile("(?U)\"([^\"]*)\"|((?:[^\\s;.\"]|\\.(?![\\s;]|$))++)");

  private record Setting(Position position, List<String> values) {}

  private final Path file;
  private final TdlSource source;
  private final Map<String, Setting> settings = new HashMap<>();

  /** The file with all but its environments blanked out, so that they keep their places. */
  private final StringBuilder environments = new StringBuilder();

  private final Matcher scanner;

  AceConfig(Path file) {
    this.file = file;
    this.source = TdlSource.file(file);
    source.text().chars().forEach(c -> environments.append(c == '\n' ? '\n' : ' '));
    this.scanner = SPACING.matcher(source.text());
    while (skipSpacing() < source.text().length()) {
      Position start = new Position(source, scanner.regionStart());
      if (sees(ENVIRONMENT)) {
        environments.replace(scanner.start(), scanner.end(), scanner.group());
        advance();
      } else if (sees(NAME)) {
        String name = scanner.group(1).toLowerCase(Locale.ROOT);
        advance();
        settings.put(name, new Setting(start, readValues(start)));
      } else {
        throw start.error("expected a setting such as 'grammar-top := \"top.tdl\".'");
      }
    }
  }

  private List<String> readValues(Position start) {
    List<String> values = new ArrayList<>();
    for (skipSpacing(); !sees(END); skipSpacing()) {
      if (!sees(VALUE) || scanner.group().equals(":=")) {
        throw start.error("this setting does not end in '.'");
      }
      values.add(scanner.group(1) != null ? scanner.group(1) : scanner.group(2));
      advance();
    }
    advance();
    return values;
  }

  private int skipSpacing() {
    sees(SPACING);
    advance();
    return scanner.regionStart();
  }

  private boolean sees(Pattern pattern) {
    return scanner.usePattern(pattern).lookingAt();
  }

  private void advance() {
    scanner.region(scanner.end(), source.text().length());
  }

  Path file() {
    return file;
  }

  /** Returns the grammar's top file, and the environments that this file adds to it. */
  List<TdlSource> sources() {
    List<Path> top = files("grammar-top");
    if (top.isEmpty()) {
      throw error("grammar-top", "grammar-top is not set; is this ACE's config.tdl?");
    }
    return List.of(TdlSource.file(top.get(0)), source.withText(environments.toString()));
  }

  List<String> values(String name) {
    Setting setting = settings.get(name);
    return setting == null ? List.of() : setting.values();
  }

  String value(String name, String otherwise) {
    return values(name).isEmpty() ? otherwise : String.join(" ", values(name));
  }

  int number(String name, int otherwise) {
    String digits = value(name, Integer.toString(otherwise));
    if (!digits.matches("\\d{1,9}")) {
      throw error(name, name + " must be a number, not " + digits);
    }
    return Integer.parseInt(digits);
  }

  boolean enabled(String name) {
    return Set.of("enabled", "yes", "true", "on")
        .contains(value(name, "").toLowerCase(Locale.ROOT));
  }

  /** Returns the files that a setting names, all of which must exist. */
  List<Path> files(String name) {
    List<Path> files = new ArrayList<>();
    for (String relative : values(name)) {
      Path named = resolve(name, relative);
      if (!named.toFile().isFile()) {
        throw error(name, name + " names " + named + ", which does not exist");
      }
      Shared.watch(named);
      files.add(named);
    }
    return files;
  }

  /** Returns the text of the file that a setting names, or the empty string if there is none. */
  String optionalText(String name) {
    Path named = resolve(name, value(name, ""));
    return named.toFile().isFile() ? TextInput.readString(named) : "";
  }

  private Path resolve(String name, String relative) {
    try {
      return TdlSource.sibling(file, relative);
    } catch (KakariException e) {
      throw error(name, name + ": " + e.getMessage());
    }
  }

  int[] path(String name, String otherwise, Signature signature) {
    try {
      return signature.path(value(name, otherwise));
    } catch (KakariException e) {
      throw error(name, name + ": " + e.getMessage());
    }
  }

  ListTypes listTypes() {
    return new ListTypes(
        value("list-type", "list").toLowerCase(Locale.ROOT),
        value("cons-type", "cons").toLowerCase(Locale.ROOT),
        value("null-type", "null").toLowerCase(Locale.ROOT),
        value("diff-list-type", "diff-list").toLowerCase(Locale.ROOT));
  }

  /** Returns an error at a setting, or at the start of the file if it is not set. */
  KakariException error(String name, String cause) {
    Setting setting = settings.get(name);
    return (setting == null ? new Position(source, 0) : setting.position()).error(cause);
  }
}
