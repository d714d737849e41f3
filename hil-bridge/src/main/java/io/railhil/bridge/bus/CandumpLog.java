package io.railhil.bridge.bus;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes CAN frames in candump's log format, on a thread of its own, so that no sender waits for
 * the disk.
 */
final class CandumpLog {
  private static final int CAPACITY = 1 << 16;
  private static final Entry END =
      new Entry(0, new CanText.DataFrame(new BusMessage.Label(-1, false, false), new byte[0]));

  private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();
  private final long epochUsAtZero =
      ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()) - System.nanoTime() / 1000;
  private final Thread writer;
  private volatile String failure = "";

  private record Entry(long atNs, CanText.DataFrame frame) {}

  CandumpLog(Path file, String channel) {
    writer = new Thread(() -> write(file, channel), "candump writer");
    writer.setDaemon(true);
    writer.start();
  }

  void add(BusMessage.Label label, byte[] data, int length) {
    if (entries.size() < CAPACITY) {
      entries.add(
          new Entry(System.nanoTime(), new CanText.DataFrame(label, Arrays.copyOf(data, length))));
    } else if (failure.isEmpty()) {
      failure = "the disk could not keep up with the CAN log";
    }
  }

  /** It writes in batches, so that no frame has to wake it. */
  private void write(Path file, String channel) {
    try (Writer out = Files.newBufferedWriter(file)) {
      while (true) {
        Entry entry = entries.poll();
        if (entry == null) {
          LockSupport.parkNanos(50_000_000);
        } else if (entry.frame().label().id() < 0) {
          return;
        } else {
          out.write(CanText.candump(epochUsAtZero + entry.atNs() / 1000, channel, entry.frame()));
        }
      }
    } catch (IOException e) {
      failure = file + " cannot be written: " + e.getMessage();
    }
  }

  /** Returns once all is written, with the reason if it could not be, and otherwise "". */
  String finish() {
    entries.add(END);
    LockSupport.unpark(writer);
    try {
      writer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }
}
