package io.railhil.bridge.fmu;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies and deletes the temporary folders of an FMU. */
final class Scratch {
  private Scratch() {}

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  /** Deletes as much of a folder as it can. It follows no link. */
  static void delete(Path folder) {
    File[] inside = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    for (int i = 0; inside != null && i < inside.length; i++) {
      delete(inside[i].toPath());
    }
    folder.toFile().delete();
  }
}
