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
 */
public record LinkReport(
    Map<String, Traffic> traffic,
    Optional<Distribution> lateness,
    long lateSteps,
    Optional<OwnPauses.Tally> pauses) {
  static final LinkReport NONE = new LinkReport(Map.of(), Optional.empty(), 0, Optional.empty());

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
      List<MessageTiming> messages) {}
}
