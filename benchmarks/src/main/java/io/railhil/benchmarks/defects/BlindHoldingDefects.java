package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.braking;

import io.railhil.proto.BcuCommand;
import java.util.Arrays;
import java.util.List;

/** Defects in how the BCU holds a train at rest and lets it go. */
final class BlindHoldingDefects {
  private static final double IDLE_AFTER_S = 30;

  private BlindHoldingDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        releasesEarlyInReverse(),
        idlesWhileHolding(),
        forgetsHoldAtRestart(),
        holdsWithLocomotiveAlone(),
        releasesInNeutral(),
        doesNotHoldAfterParking(),
        keepsHoldPressureAfterStart());
  }

  private static BlindDefect releasesEarlyInReverse() {
    return bcuCommanding(
        "lets go for a backward start without waiting for traction",
        "A train that starts backward up a gradient first rolls down it.",
        (in, out, memory) -> {
          if (in.direction < 0 && in.throttle > 0 && !braking(in)) {
            release(out);
          }
        });
  }

  private static BlindDefect idlesWhileHolding() {
    return bcuCommanding(
        "goes idle when no lever has been on for half a minute",
        "The holding brake lets go during a long stop, and the train rolls away.",
        (in, out, memory) -> {
          boolean idle = out.holding && !braking(in) && in.throttle == 0;
          memory.timerS = idle ? memory.timerS + memory.elapsedS : 0;
          if (memory.timerS > IDLE_AFTER_S) {
            release(out);
          }
        });
  }

  private static BlindDefect forgetsHoldAtRestart() {
    return bcuSensing(
        "takes its cylinders for empty as it restarts",
        "A restart at rest drops the holding brake, and the train rolls away.",
        (in, out, memory) -> {
          if (memory.restarted && memory.firstCycle) {
            Arrays.fill(in.cylinderBar, 0);
          }
        });
  }

  private static BlindDefect holdsWithLocomotiveAlone() {
    return bcuCommanding(
        "holds a hauled train with the locomotive alone",
        "A heavy train drags the locomotive down a gradient once the lever is released.",
        (in, out, memory) -> {
          if (out.holding && !braking(in)) {
            out.pipeReductionBar = 0;
          }
        });
  }

  private static BlindDefect releasesInNeutral() {
    return bcuCommanding(
        "drops the holding brake in neutral",
        "The train rolls away while the driver changes ends.",
        (in, out, memory) -> {
          if (out.holding && in.direction == 0 && !braking(in)) {
            release(out);
          }
        });
  }

  private static BlindDefect doesNotHoldAfterParking() {
    return bcuCommanding(
        "does not take the train back from the parking brake",
        "The train rolls away when the parking brake is released before a start.",
        (in, out, memory) -> {
          memory.latched = in.parking || (memory.latched && !braking(in) && in.throttle == 0);
          if (memory.latched && out.holding && !braking(in)) {
            release(out);
          }
        });
  }

  private static BlindDefect keepsHoldPressureAfterStart() {
    return bcuCommanding(
        "leaves the holding pressure on the last axle after a start",
        "That axle's brake drags and heats its discs until the next application.",
        (in, out, memory) -> {
          int last = out.cylinderBar.length - 1;
          if (braking(in)) {
            memory.value = 0;
          } else if (out.holding && in.throttle == 0) {
            memory.value = out.cylinderBar[last];
          }
          out.cylinderBar[last] = Math.max(out.cylinderBar[last], memory.value);
        });
  }

  private static void release(BcuCommand out) {
    Arrays.fill(out.cylinderBar, 0);
    out.pipeReductionBar = 0;
    out.holding = false;
  }
}
