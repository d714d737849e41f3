package io.railhil.bench.files.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Finds and reads text files, and says in a user's words why it could not. */
public final class TextFiles {
  /** The largest input file, in bytes. */
  public static final int MAX_BYTES = 2 << 20;

  private TextFiles() {}

  /** Returns the file that a node names, relative to a folder; {@code kind} is for messages. */
  public static Path named(Node reference, Path baseDir, String kind) {
    Path file;
    try {
      file = baseDir.resolve(reference.text());
    } catch (InvalidPathException e) {
      throw reference.error(Suggestions.quote(reference.text()) + " is not a valid path");
    }
    if (!Files.exists(file)) {
      throw reference.error("there is no " + kind + " file " + Suggestions.quote(file.toString()));
    }
    return file;
  }

  /** Returns the folder that paths in a file are relative to. */
  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /** Reads a text that ships beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream stream = owner.getResourceAsStream(name)) {
      return new String(
          Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file's text, without its byte-order mark. */
  public static String read(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(source, "this is a folder; a file is needed");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new InputException(source, "cannot be read: " + reason(e));
    }
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(source);
    }
    return Encodings.decode(source, bytes);
  }

  /** Returns a failure to write, with a message that is ready for the user. */
  public static IOException unwritable(Path file, IOException cause) {
    return new IOException(file + " cannot be written: " + reason(cause), cause);
  }

  /** Says in a few words why a file operation failed. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  static InputException tooLarge(String source) {
    return new InputException(source, "larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
  }
}
