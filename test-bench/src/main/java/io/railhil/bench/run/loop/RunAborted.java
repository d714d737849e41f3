package io.railhil.bench.run.loop;

/** Ends a run before its time. */
final class RunAborted extends Exception {
  private static final long serialVersionUID = 1L;

  private final Ending ending;

  RunAborted(Ending ending, String message) {
    super(message);
    this.ending = ending;
  }

  Ending ending() {
    return ending;
  }
}
