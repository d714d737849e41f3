package io.railhil.blocks;

import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;

/** Watches the time between a controller's sensor frames. */
public final class FrameGap {
  private static final long UNDER_WAY_US = 500_000;

  private static final double SHORTEST_LATE_S = 0.05;
  private static final int LATE_PERIODS = 5;
  private static final long REMEMBERED_US = 1_000_000;

  private static final long BUS_LOST_US = 150_000;
  private static final long BUS_BACK_US = 125_000;

  private final double periodS;
  private long lastUs = -1;
  private long lateUntilUs;
  private double elapsedS;

  /** Starts watching the frames of a run. */
  public FrameGap(Setup setup) {
    periodS = setup.getPeriodUs() / 1e6;
  }

  /** Takes the next frame. Returns true if it came over 50 ms and five periods after the last. */
  public boolean step(Sensors frame) {
    elapsedS = lastUs < 0 ? periodS : (frame.timeUs - lastUs) / 1e6;
    lastUs = frame.timeUs;
    boolean late = elapsedS > SHORTEST_LATE_S && elapsedS > LATE_PERIODS * periodS;
    if (late) {
      lateUntilUs = lastUs + REMEMBERED_US;
    }
    return late;
  }

  /**
   * Judges the age of the other controller's frame. Two limits keep a slow bus from coming and
   * going.
   */
  public static boolean busSilent(int ageUs, boolean wasSilent) {
    return Integer.toUnsignedLong(ageUs) > (wasSilent ? BUS_BACK_US : BUS_LOST_US);
  }

  /** Returns the time from the frame before to this one. */
  public double elapsedS() {
    return elapsedS;
  }

  /** Returns true for a second after a late frame. */
  public boolean wasLate() {
    return lastUs < lateUntilUs;
  }

  /** Takes a controller's first frame, and returns true if the run was already under way. */
  public static boolean joinsLate(Sensors first) {
    return first.timeUs > UNDER_WAY_US;
  }
}
