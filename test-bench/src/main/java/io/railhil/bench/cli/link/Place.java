package io.railhil.bench.cli.link;

import io.railhil.bench.run.link.LinkKind;
import java.nio.file.Path;
import java.util.Optional;

/** Where a controller runs, with the file of a supplier's unit. */
record Place(LinkKind kind, Optional<Path> file) {
  static final Place SIM = new Place(LinkKind.SIM, Optional.empty());

  @Override
  public String toString() {
    return file.map(Path::toString).orElse(kind.toString());
  }
}
