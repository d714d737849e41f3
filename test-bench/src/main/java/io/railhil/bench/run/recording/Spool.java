package io.railhil.bench.run.recording;

import io.railhil.bench.files.input.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Carries entries from the loop to a thread that writes them to a file, through a fixed ring of
 * blocks. That thread also takes from the block being filled, so the file keeps up with a loop that
 * is slow or stuck. The loop's side allocates nothing. After a failure it takes no more entries, so
 * a file never has a gap.
 */
public final class Spool {
  /** The file's format. Only the writing thread calls it. */
  public interface Sink extends Closeable {
    /** Writes out the whole entries between the buffer's position and its limit. */
    void write(ByteBuffer entries) throws IOException;

    /** Ends a file that has had every entry. */
    default void complete() throws IOException {}

    @Override
    default void close() throws IOException {}
  }

  /** Begins a file, on the writing thread. */
  public interface Opener {
    Sink open(OutputStream out) throws IOException;
  }

  private static final int BLOCKS = 16;
  private static final int BLOCK_BYTES = 1 << 18;
  private static final long FLUSH_NS = 250_000_000;

  private final Path file;
  private final ByteBuffer[] blocks = new ByteBuffer[BLOCKS];
  private final AtomicIntegerArray committed = new AtomicIntegerArray(BLOCKS);
  private final Semaphore closed = new Semaphore(0);
  private volatile @Nullable Thread waiting;
  private @Nullable Thread writer;
  private boolean mayWait = true;
  private int current;

  private volatile long blocksFilled;
  private volatile long blocksWritten;
  private volatile boolean ended;
  private volatile @Nullable IOException failure;

  /** Makes a spool for one thread to fill. An entry may have up to 256 KiB. */
  public Spool(Path file) {
    this.file = file;
  }

  /** Makes a full ring a failure. */
  public void neverWait() {
    mayWait = false;
  }

  public void start(Opener opener) {
    Arrays.setAll(blocks, i -> ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN));
    writer = new Thread(() -> drain(opener), file.getFileName() + " writer");
    writer.setDaemon(true);
    writer.start();
  }

  /** Returns a little-endian buffer with room for an entry, or null after a failure. */
  public @Nullable ByteBuffer claim(int bytes) {
    if (failure == null && blocks[current].remaining() < bytes) {
      nextBlock();
    }
    return failure == null ? blocks[current] : null;
  }

  /** Hands over what was put since the claim. */
  public void commit() {
    committed.lazySet(current, blocks[current].position());
  }

  private void nextBlock() {
    long filled = blocksFilled + 1;
    if (filled - blocksWritten == BLOCKS && !awaitRoom(filled)) {
      return;
    }
    current = (int) (filled % BLOCKS);
    blocks[current].clear();
    committed.set(current, 0);
    blocksFilled = filled;
    LockSupport.unpark(writer);
  }

  private boolean awaitRoom(long filled) {
    if (!mayWait) {
      failure =
          new IOException(
              "the disk fell "
                  + ((BLOCKS * BLOCK_BYTES) >> 20)
                  + " MiB behind, and a real-time run cannot wait for it");
    }
    waiting = Thread.currentThread();
    while (failure == null && filled - blocksWritten == BLOCKS) {
      LockSupport.parkNanos(FLUSH_NS);
    }
    waiting = null;
    return failure == null;
  }

  /** Throws the failure, if there has been one, with a message that is ready for the user. */
  public void check() throws IOException {
    IOException cause = failure;
    if (cause != null) {
      throw TextFiles.unwritable(file, cause);
    }
  }

  /** Returns when every entry is written and the file is closed. */
  public void finish() throws IOException {
    if (writer != null && !ended) {
      ended = true;
      LockSupport.unpark(writer);
      closed.acquireUninterruptibly();
      check();
    }
  }

  private void drain(Opener opener) {
    boolean whole = false;
    try (OutputStream out = Files.newOutputStream(file);
        Sink sink = opener.open(out)) {
      copyTo(sink);
      if (failure == null) {
        sink.complete();
      }
      whole = true;
    } catch (IOException e) {
      failure = failure == null ? e : failure;
    } finally {
      if (!whole && failure == null) {
        failure = new IOException("its writer stopped");
      }
      LockSupport.unpark(waiting);
      closed.release();
    }
  }

  private void copyTo(Sink sink) throws IOException {
    int from = 0;
    for (long count = 0; ; ) {
      // Read in this order, each flag vouches that what is read after it is final.
      boolean last = ended;
      boolean full = blocksFilled > count;
      int block = (int) (count % BLOCKS);
      int to = committed.get(block);
      if (to > from) {
        sink.write(
            ByteBuffer.wrap(blocks[block].array(), from, to - from).order(ByteOrder.LITTLE_ENDIAN));
        from = to;
      }
      if (full) {
        from = 0;
        blocksWritten = ++count;
        LockSupport.unpark(waiting);
      } else if (last) {
        return;
      } else {
        LockSupport.parkNanos(FLUSH_NS);
      }
    }
  }
}
