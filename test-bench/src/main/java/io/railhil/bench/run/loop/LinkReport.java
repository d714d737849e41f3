package io.railhil.bench.run.loop;

import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import io.railhil.bridge.timing.OwnPauses;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the frames fared, and in real time how the bench kept its own schedule.
 *
 * @param traffic by role
 * @param lateSteps those that began more than a whole step late
 * @param pauses the share of that which was the bench's own garbage collector
 * @param schedule the lateness that the budget judges
 */
public record LinkReport(
    Map<String, Traffic> traffic,
    Optional<Distribution> lateness,
    long lateSteps,
    Optional<OwnPauses.Tally> pauses,
    Schedule schedule) {
  public static final LinkReport NONE =
      new LinkReport(
          Map.of(), Optional.empty(), 0, Optional.empty(), new Schedule(0, 0, 0, List.of()));

  /**
   * How the bench kept time, at the steps that count.
   *
   * @param lateSteps those that the bench itself made late
   * @param worstMs the most by which it did
   * @param waitingSteps those that were late only because a controller was restarting
   */
  public record Schedule(long lateSteps, double worstMs, long waitingSteps, List<Stall> stalls) {}

  /**
   * What a controller has to answer for in real time, beside its late frames.
   *
   * @param dueFrames those that the whole scenario has for it
   * @param sparedFrames those sent during a stall in a suite, which count for nothing
   * @param longestRestartMs the longest that the plant had to wait for it to restart
   * @param silent true if it gave no answers for too long, over a link that held
   * @param presentUntilS the time up to which the plant surely had its commands, or infinity
   */
  public record Conduct(
      long dueFrames,
      long sparedFrames,
      double longestRestartMs,
      boolean silent,
      double presentUntilS) {}

  /**
   * One controller's frames.
   *
   * @param sent new sensor frames that really went to it
   * @param missed of those, answered later than its period
   * @param lost of those, never answered
   * @param duplicate commands that repeated the one in force
   * @param stale commands older than the one in force or than the timeout, or of another run
   * @param dropped frames in either direction that the scenario's faults took away
   * @param messages those on its own bus, if it has one
   */
  public record Traffic(
      long sent,
      long missed,
      long lost,
      long duplicate,
      long stale,
      long dropped,
      Optional<Distribution> roundTrip,
      List<MessageTiming> messages,
      Conduct conduct) {}
}
