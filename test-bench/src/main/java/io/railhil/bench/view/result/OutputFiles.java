package io.railhil.bench.view.result;

import io.railhil.bench.files.input.TextFiles;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files so that a reader finds the old content or the new, never a part. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes a file and its folders. A failure's message is ready for the user. */
  public static void replace(Path file, String text) throws IOException {
    Path draft = draft(file);
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      try {
        Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw TextFiles.unwritable(file, e);
    }
  }

  /** Deletes a file, if it is there. A failure's message is ready for the user. */
  public static void delete(Path file) throws IOException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw TextFiles.unwritable(file, e);
    }
  }

  /** Returns once a file, or a folder's list of files, would outlast a power cut. */
  public static void sync(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    // An interrupt would close an ordinary channel.
    try (AsynchronousFileChannel channel =
        AsynchronousFileChannel.open(
            path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows, and some network file systems, cannot do this for a folder.
      if (!folder) {
        throw TextFiles.unwritable(path, e);
      }
    }
  }

  static Path draft(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".part");
  }
}
