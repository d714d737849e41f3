package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.speedMps;

import java.util.List;

/** Defects in a BCU's wheel slide protection. */
final class BlindSlideDefects {
  /** These are bits of the reference BCU's diagnostics. */
  private static final int SLIDING = 4;

  private static final int SPEED_SENSOR = 5;

  private static final double WATCHDOG_S = 9;

  private BlindSlideDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        mirrorsValvesInReverse(),
        leavesInletClosed(),
        addsUpWatchdog(),
        losesProtectionOnEscalation(),
        ventsAxleWithDeadSensor());
  }

  private static BlindDefect mirrorsValvesInReverse() {
    return bcuCommanding(
        "numbers its dump valves from the leading end but its sensors from the front",
        "In a slide while running backward, the wrong axle is vented and the sliding one locks.",
        (in, out, memory) -> {
          if (speedMps(in) < 0) {
            int spareBits = Long.SIZE - out.cylinderBar.length;
            out.ventMask = Long.reverse(out.ventMask) >>> spareBits;
            out.holdMask = Long.reverse(out.holdMask) >>> spareBits;
          }
        });
  }

  private static BlindDefect leavesInletClosed() {
    return bcuCommanding(
        "leaves a dump valve holding when the brake is released during a slide",
        "After a release during a slide, an axle keeps its pressure and drags until the next"
            + " application.",
        (in, out, memory) -> {
          long acting = out.holdMask | out.ventMask;
          if (!braking(in)) {
            out.holdMask |= memory.mask;
            out.ventMask &= ~memory.mask;
          } else if (acting != 0 || !hasBit(out.diagnostics, SLIDING)) {
            memory.mask = acting;
          }
        });
  }

  private static BlindDefect addsUpWatchdog() {
    return bcuCommanding(
        "carries the slide watchdog's time over from one application to the next",
        "After one long brake on slippery rail, the wheels lock in the next.",
        (in, out, memory) -> {
          if (memory.rose(braking(in))) {
            memory.armed = memory.timerS > 0;
          }
          if (hasBit(out.diagnostics, SLIDING)) {
            memory.timerS += memory.elapsedS;
          }
          if (memory.armed && memory.timerS > WATCHDOG_S) {
            out.ventMask = 0;
            out.holdMask = 0;
          }
        });
  }

  private static BlindDefect losesProtectionOnEscalation() {
    return bcuSensing(
        "ends slide protection when an emergency interrupts a service brake",
        "When the driver goes from the service brake to the emergency brake on slippery rail, the"
            + " wheels lock.",
        (in, out, memory) -> {
          if (!in.emergency) {
            memory.armed = in.brake > 0;
          }
          in.protectionOff |= in.emergency && memory.armed;
        });
  }

  private static BlindDefect ventsAxleWithDeadSensor() {
    return bcuCommanding(
        "treats an axle whose speed sensor is dead as locked",
        "With one dead speed sensor, that axle is vented through every brake, an emergency"
            + " included.",
        (in, out, memory) -> {
          if (hasBit(out.diagnostics, SPEED_SENSOR) && Math.abs(speedMps(in)) > 1) {
            for (int axle = 0; axle < in.wheelSpeedMps.length; axle++) {
              if (in.wheelSpeedMps[axle] == 0) {
                out.ventMask |= 1L << axle;
              }
            }
          }
        });
  }
}
