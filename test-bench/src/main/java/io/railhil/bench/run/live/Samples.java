package io.railhil.bench.run.live;

import io.railhil.plant.signal.Signal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed ring of telemetry samples between the loop and one reader. The loop never waits, locks or
 * allocates: when the ring is full, the sample is dropped and its number is skipped.
 */
public final class Samples {
  static final int CAPACITY = 256;

  /** A sample's number counts from 0 in each run, dropped ones included. */
  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  public record Sample(long number, double timeS, double[] values) {}

  private final DoubleSupplier[] sources;
  private final double[][] values;
  private final double[] timesS = new double[CAPACITY];
  private final long[] numbers = new long[CAPACITY];
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong read = new AtomicLong();
  private long offered;

  public Samples(List<Signal> signals) {
    sources = signals.stream().map(Signal::value).toArray(DoubleSupplier[]::new);
    values = new double[CAPACITY][sources.length];
  }

  /** Reads the signals now. Only the loop's thread may call it. */
  public void take(double timeS) {
    long number = offered++;
    long next = written.get();
    if (next - read.get() == CAPACITY) {
      return;
    }
    int slot = (int) (next % CAPACITY);
    numbers[slot] = number;
    timesS[slot] = timeS;
    for (int i = 0; i < sources.length; i++) {
      values[slot][i] = sources[i].getAsDouble();
    }
    written.set(next + 1);
  }

  /** Returns the oldest sample, or null if there is none. Only the reader may call it. */
  public @Nullable Sample poll() {
    long next = read.get();
    if (next == written.get()) {
      return null;
    }
    int slot = (int) (next % CAPACITY);
    Sample sample = new Sample(numbers[slot], timesS[slot], values[slot].clone());
    read.set(next + 1);
    return sample;
  }

  /** Returns how many samples were due, once the loop has ended. */
  long offered() {
    return offered;
  }
}
