package io.railhil.bench.files.input;

/** Bad input. The message is complete, as {@code file:line: cause}, and is shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault at a line, counted from 1. */
  public InputException(String source, int line, String cause) {
    super(source + ":" + line + ": " + cause);
  }

  /** A fault of a whole file, folder or option. */
  public InputException(String source, String cause) {
    super(source + ": " + cause);
  }
}
