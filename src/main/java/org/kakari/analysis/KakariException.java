package org.kakari.analysis;

import org.jspecify.annotations.Nullable;

/** A fault in input, a grammar or a model. Its message is one line that names the cause. */
public final class KakariException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a fault. */
  public KakariException(String message) {
    super(message);
  }

  /** Reports a fault that another one caused. */
  public KakariException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
