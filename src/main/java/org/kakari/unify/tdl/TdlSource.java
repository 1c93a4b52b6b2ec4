package org.kakari.unify.tdl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.kakari.analysis.KakariException;
import org.kakari.io.Location;
import org.kakari.io.Shared;

/** The text of one grammar file, and the way to the files that it includes. */
public final class TdlSource {
  private final String name;
  private final String text;
  private final Function<String, TdlSource> siblings;

  private TdlSource(String name, String text, Function<String, TdlSource> siblings) {
    this.name = name;
    this.text = text;
    this.siblings = siblings;
  }

  /** Reads a file. */
  public static TdlSource file(Path path) {
    Shared.watch(path);
    return new TdlSource(
        path.toString(), CodingLine.read(path), included -> file(sibling(path, included)));
  }

  /** Resolves a name that one of a grammar's files gives to another. */
  public static Path sibling(Path file, String name) {
    try {
      return file.resolveSibling(name).normalize();
    } catch (InvalidPathException e) {
      throw new KakariException(
          "not a file name on this system and in this locale: " + e.getReason(), e);
    }
  }

  /** Reads a file on disk or in the jar. */
  public static TdlSource at(Location file) {
    return file.shipped()
        ? new TdlSource(file.toString(), file.text(), included -> at(file.sibling(included)))
        : file(Path.of(file.name()));
  }

  /** Wraps text that includes nothing; the name is for error messages. */
  public static TdlSource of(String name, String text) {
    return new TdlSource(
        name,
        text,
        included -> {
          throw new KakariException(name + " is not a file, so it cannot include " + included);
        });
  }

  /** Returns another text under this source's name, which includes the same files. */
  public TdlSource withText(String otherText) {
    return new TdlSource(name, otherText, siblings);
  }

  /** Returns the name that error messages give. */
  public String name() {
    return name;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Opens an included file, whose extension defaults to {@code .tdl}. */
  TdlSource include(String relative) {
    boolean hasExtension = relative.lastIndexOf('.') > relative.lastIndexOf('/');
    return siblings.apply(hasExtension ? relative : relative + ".tdl");
  }
}
