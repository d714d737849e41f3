package io.railhil.bench.view.result;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second writer out of an output folder. The system frees it when its process dies. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /**
   * Closing any channel to a file frees the whole process's lock on it, so none is opened twice.
   */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path realFolder;
  private final FileChannel channel;

  /**
   * Takes a folder, and makes it if need be.
   *
   * @throws InputException if another writer has it
   */
  public FolderLock(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    try {
      Files.createDirectories(folder);
      realFolder = folder.toRealPath();
    } catch (IOException e) {
      throw TextFiles.unwritable(file, e);
    }
    if (!HELD_HERE.add(realFolder)) {
      throw refusal(folder);
    }
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD_HERE.remove(realFolder);
      throw TextFiles.unwritable(file, e);
    }
    if (taken()) {
      close();
      throw refusal(folder);
    }
  }

  /**
   * Refuses a folder that is taken, and creates nothing. A command asks before it opens its links,
   * where it could disturb the folder's owner.
   */
  public static void requireFree(Path folder) throws IOException {
    if (Files.exists(folder.resolve(FILE))) {
      new FolderLock(folder).close();
    }
  }

  private static InputException refusal(Path folder) {
    return new InputException(
        folder.toString(),
        "another bench is writing there now; wait for it, or choose another output folder");
  }

  /** Some clusters' file systems have no locks, and a bench must still run on them. */
  private boolean taken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byAnotherClassLoader) {
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD_HERE.remove(realFolder);
    }
  }
}
