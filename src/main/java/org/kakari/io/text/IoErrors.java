package org.kakari.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.kakari.analysis.KakariException;

/** Words I/O failures for users: Java's own messages are often a bare path, or nothing. */
public final class IoErrors {
  private IoErrors() {}

  /** An error that reads "{@code place}: cause". */
  public static KakariException at(Object place, IOException failure) {
    return new KakariException(place + ": " + cause(failure), failure);
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " exists and is not a directory";
    }
    if (failure instanceof EOFException) {
      return "the file is cut short";
    }
    String message =
        failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(message, failure.toString());
  }
}
