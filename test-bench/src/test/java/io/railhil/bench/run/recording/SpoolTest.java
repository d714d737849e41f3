package io.railhil.bench.run.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  private static final int TWICE_THE_RING = 1 << 20;

  /** A disk that takes nothing until it is let go, and expects the numbers from 0 in order. */
  private static final class Disk implements Spool.Sink {
    final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    final AtomicLong taken = new AtomicLong();
    volatile boolean completed;

    @Override
    public void write(ByteBuffer entries) throws IOException {
      ready.join();
      while (entries.hasRemaining()) {
        if (entries.getLong() != taken.getAndIncrement()) {
          throw new IOException("out of order");
        }
      }
    }

    @Override
    public void complete() {
      completed = true;
    }
  }

  @TempDir Path dir;
  private final Disk disk = new Disk();

  private Spool started() {
    Spool spool = new Spool(dir.resolve("file"));
    spool.start(out -> disk);
    return spool;
  }

  private static long offer(Spool spool, int count) {
    long accepted = 0;
    for (int i = 0; i < count; i++) {
      ByteBuffer out = spool.claim(Long.BYTES);
      if (out != null) {
        out.putLong(accepted++);
        spool.commit();
      }
    }
    return accepted;
  }

  @Test
  void writesWhatItHasWhileTheLoopIsStuck() throws IOException {
    disk.ready.complete(true);
    Spool spool = started();
    offer(spool, 3);
    Awaitility.await().atMost(1, TimeUnit.MINUTES).until(() -> disk.taken.get() == 3);
    spool.finish();
    assertThat(disk.completed).isTrue();
  }

  @Test
  void inLockstepItWaitsForTheDiskAndLosesNothing() throws Exception {
    Spool spool = started();
    Thread loop = new Thread(() -> offer(spool, TWICE_THE_RING));
    loop.start();
    Awaitility.await()
        .atMost(1, TimeUnit.MINUTES)
        .until(() -> loop.getState() == Thread.State.TIMED_WAITING);
    disk.ready.complete(true);
    loop.join();
    spool.finish();
    assertThat(disk.taken).hasValue(TWICE_THE_RING);
  }

  @Test
  void inRealTimeItFailsRatherThanWaitsAndKeepsWhatItTook() {
    Spool spool = started();
    spool.neverWait();
    long accepted = offer(spool, TWICE_THE_RING);
    assertThatIOException().isThrownBy(spool::check).withMessageContaining("fell 4 MiB behind");
    disk.ready.complete(true);
    assertThatIOException().isThrownBy(spool::finish);
    assertThat(disk.taken).hasValue(accepted).hasValue(TWICE_THE_RING / 2);
    assertThat(disk.completed).isFalse();
  }
}
