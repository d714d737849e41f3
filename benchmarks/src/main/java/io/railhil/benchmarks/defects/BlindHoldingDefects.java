package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.speedMps;

import io.railhil.proto.BcuCommand;
import java.util.Arrays;
import java.util.List;

/** Defects in how a BCU holds a standing train and lets it go. */
final class BlindHoldingDefects {
  /** This is a bit of the reference BCU's diagnostics. */
  private static final int STALLED = 2;

  private static final double UNDER_WAY_MPS = 1;
  private static final double SETTLED_S = 3;

  private BlindHoldingDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        keepsReleaseFromLastStart(),
        releasesOnChangeOfDirection(),
        releasesAfterAbandonedStart(),
        startsReleasedAfterRestart(),
        leavesHoldToParkingBrake(),
        locksPressureIn(),
        keepsStallUntilNeutral());
  }

  private static void release(BcuCommand out) {
    Arrays.fill(out.cylinderBar, 0f);
    out.pipeReductionBar = 0;
    out.holding = false;
  }

  private static BlindDefect keepsReleaseFromLastStart() {
    return bcuCommanding(
        "keeps the last start's permission to release the holding brake",
        "At a stop that follows a start from the holding brake, the train rolls away on a gradient"
            + " once the lever is released.",
        (in, out, memory) -> {
          memory.armed |= out.holding && in.throttle > 0;
          memory.latched |= memory.armed && !out.holding && Math.abs(speedMps(in)) > UNDER_WAY_MPS;
          if (memory.latched && out.holding && !braking(in) && in.throttle == 0) {
            release(out);
          }
        });
  }

  private static BlindDefect releasesOnChangeOfDirection() {
    return bcuCommanding(
        "resets the holding brake when the reverser moves",
        "When the reverser is moved while the holding brake alone holds the train on a gradient,"
            + " the train rolls away.",
        (in, out, memory) -> {
          boolean moved = !memory.firstCycle && in.direction != memory.direction;
          memory.direction = in.direction;
          memory.latched =
              (memory.latched || moved) && out.holding && !braking(in) && in.throttle == 0;
          if (memory.latched) {
            release(out);
          }
        });
  }

  private static BlindDefect releasesAfterAbandonedStart() {
    return bcuCommanding(
        "finishes releasing the holding brake when a start is abandoned",
        "When the throttle is opened and closed again before the train moves, it rolls away on a"
            + " gradient.",
        (in, out, memory) -> {
          memory.latched = (memory.latched || in.throttle > 0) && out.holding && !braking(in);
          if (memory.latched && in.throttle == 0) {
            release(out);
          }
        });
  }

  private static BlindDefect startsReleasedAfterRestart() {
    return bcuSensing(
        "looks for an applied brake before its pressures have been read after a restart",
        "After a restart while the holding brake alone holds the train on a gradient, the train"
            + " rolls away.",
        (in, out, memory) -> {
          if (memory.restarted && memory.firstCycle) {
            Arrays.fill(in.cylinderBar, 0f);
          }
        });
  }

  private static BlindDefect leavesHoldToParkingBrake() {
    return bcuCommanding(
        "hands the train to the parking brake and does not take it back",
        "When the parking brake is released on a gradient with both levers at zero, nothing holds"
            + " the train.",
        (in, out, memory) -> {
          memory.latched =
              (memory.latched || in.parking) && out.holding && !braking(in) && in.throttle == 0;
          memory.timerS = memory.latched ? memory.timerS + memory.elapsedS : 0;
          if (memory.latched && (!in.parking || memory.timerS > SETTLED_S)) {
            release(out);
          }
        });
  }

  private static BlindDefect locksPressureIn() {
    return bcuCommanding(
        "closes the cylinders' inlets on a held train to save air",
        "At a stand on a gradient, a leak is not made up and more lever gives no more brake, so the"
            + " train can creep away.",
        (in, out, memory) -> {
          boolean held = out.holding && in.throttle == 0 && !in.emergency;
          memory.timerS = held ? memory.timerS + memory.elapsedS : 0;
          if (memory.timerS > SETTLED_S) {
            out.holdMask = -1L >>> (Long.SIZE - out.cylinderBar.length);
          }
        });
  }

  private static BlindDefect keepsStallUntilNeutral() {
    return bcuCommanding(
        "forbids traction after a stall until the reverser has been in neutral",
        "After too little throttle has stalled the train on a gradient, more throttle cannot start"
            + " it.",
        (in, out, memory) -> {
          memory.latched =
              (memory.latched || hasBit(out.diagnostics, STALLED)) && in.direction != 0;
          out.tractionInhibit |= memory.latched;
        });
  }
}
