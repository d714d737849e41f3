package io.railhil.bench.view.result;

import io.railhil.bench.files.input.TextFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes the JSON and XML files that must tell a verdict even after the disk has filled. Each
 * starts as a placeholder padded with spaces, whose blocks the final text takes over if no others
 * are free.
 */
public final class VerdictFiles {
  /** A final text adds evidence and causes to each entry, and timing histograms to the whole. */
  private static final int SPARE_PER_CHARACTER = 3;

  private static final int SPARE_BYTES = 8192;

  private VerdictFiles() {}

  /** Writes a placeholder that keeps room for the final text. */
  public static void reserve(Path file, String text) throws IOException {
    OutputFiles.replace(file, text + " ".repeat(SPARE_PER_CHARACTER * text.length() + SPARE_BYTES));
  }

  /** Writes the final text. If even the placeholder's room will not do, it leaves no file. */
  public static void settle(Path file, String text) throws IOException {
    try {
      OutputFiles.replace(file, text);
    } catch (IOException noRoom) {
      if (!Files.isRegularFile(file)) {
        throw noRoom;
      }
      try {
        overwrite(file, text.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw TextFiles.unwritable(file, e);
      }
    }
  }

  /** The file goes by its draft's name meanwhile, so that no reader finds a mix. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    Path draft = OutputFiles.draft(file);
    try {
      Files.move(file, draft, StandardCopyOption.ATOMIC_MOVE);
      try (RandomAccessFile blocks = new RandomAccessFile(draft.toFile(), "rw")) {
        blocks.write(bytes);
        blocks.setLength(bytes.length);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      Files.deleteIfExists(file);
      throw e;
    }
  }
}
