package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.standing;

import java.util.Arrays;
import java.util.List;

/** Defects in the BCU's service brake, its blending and its care of the air. */
final class BlindBrakeDefects {
  private static final int CYLINDER_CODE = 6;

  private BlindBrakeDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        forgetsTrainAtRestart(),
        keepsFirstPipeReduction(),
        ignoresPartialRelease(),
        skipsBusTimeoutWhileBlending(),
        waitsForClosedThrottle(),
        ventsAllForOneCylinder(),
        leavesDistributorsInAfterEmergency(),
        readsReservoirOnlyAtRest());
  }

  private static BlindDefect forgetsTrainAtRestart() {
    return BlindDefect.bcu(
        "forgets the hauled cars at a restart",
        "The service brake no longer lowers the pipe, so the locomotive brakes the train alone.",
        () -> BlindFirmware.bcu().restartingWith(data -> data.setHauling(false)));
  }

  private static BlindDefect keepsFirstPipeReduction() {
    return bcuCommanding(
        "never deepens the first pipe reduction of an application",
        "The hauled cars stay at the first step when the driver asks for more.",
        (in, out, memory) -> {
          if (memory.rose(in.brake > 0)) {
            memory.value = out.pipeReductionBar;
          }
          if (in.brake > 0) {
            out.pipeReductionBar = Math.min(out.pipeReductionBar, memory.value);
          }
        });
  }

  private static BlindDefect ignoresPartialRelease() {
    return bcuSensing(
        "ignores a partial release",
        "The brake stays at its highest step until the lever is fully released.",
        (in, out, memory) -> {
          memory.value = in.brake > 0 ? Math.max(memory.value, in.brake) : 0;
          in.brake = memory.value;
        });
  }

  private static BlindDefect skipsBusTimeoutWhileBlending() {
    return bcuSensing(
        "skips the bus timeout while it blends",
        "After a bus outage it counts on an electric brake that is gone, and gives no air.",
        (in, out, memory) -> {
          if (out.brakeRequestN > 0) {
            in.tcuAgeUs = 0;
          }
        });
  }

  private static BlindDefect waitsForClosedThrottle() {
    return bcuSensing(
        "starts a service brake only once the throttle is closed",
        "A driver who brakes with the throttle still open gets no brake.",
        (in, out, memory) -> {
          memory.armed = in.brake > 0 && (memory.armed || in.throttle == 0);
          if (!memory.armed) {
            in.brake = 0;
          }
        });
  }

  private static BlindDefect ventsAllForOneCylinder() {
    return bcuCommanding(
        "shuts the direct brake off for one faulty cylinder",
        "One leak takes the air brake from every axle for the rest of the application.",
        (in, out, memory) -> {
          memory.latched =
              in.brake > 0 && (memory.latched || hasBit(out.diagnostics, CYLINDER_CODE));
          if (memory.latched) {
            Arrays.fill(out.cylinderBar, 0);
          }
        });
  }

  private static BlindDefect leavesDistributorsInAfterEmergency() {
    return bcuCommanding(
        "leaves its distributors cut in after an emergency",
        "With hauled cars, the discs do the electric brake's work in every later application.",
        (in, out, memory) -> {
          memory.latched |= in.emergency;
          out.indirectCutOut &= !memory.latched;
        });
  }

  private static BlindDefect readsReservoirOnlyAtRest() {
    return bcuSensing(
        "reads the main reservoir only at rest",
        "A train that loses its air under way is still allowed to pull.",
        (in, out, memory) -> {
          if (memory.firstCycle || standing(in)) {
            memory.value = in.reservoirBar;
          }
          in.reservoirBar = memory.value;
        });
  }
}
