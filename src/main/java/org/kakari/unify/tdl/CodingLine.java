package org.kakari.unify.tdl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.IoErrors;
import org.kakari.io.text.TextInput;

/** Reads a file whose first line may name its encoding, as in {@code ;;; -*- coding: gbk -*-}. */
final class CodingLine {
  private static final int HEAD_BYTES = 200;
  private static final Pattern CODING =
      Pattern.compile("(?i);.*?coding:[ \\t]*(\\w[\\w-]*?)(?:-unix|-dos|-mac)?(?![\\w-])");

  private CodingLine() {}

  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = InputFiles.open(file)) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw IoErrors.at(file, e);
    }
    try (TextInput in =
        TextInput.open(new ByteArrayInputStream(bytes), file.toString(), declared(bytes))) {
      return in.composingKana().remainingText();
    }
  }

  /** The line often outlives a conversion to or from UTF-8, which the bytes show by themselves. */
  private static @Nullable Charset declared(byte[] bytes) {
    Matcher line =
        CODING.matcher(new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), ISO_8859_1));
    if (!line.lookingAt()) {
      return null;
    }
    Charset named;
    try {
      named = Charset.forName(line.group(1).replaceFirst("(?i)^(iso-)?latin-", "latin"));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
    return named.equals(UTF_8) || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)
        ? null
        : named;
  }
}
