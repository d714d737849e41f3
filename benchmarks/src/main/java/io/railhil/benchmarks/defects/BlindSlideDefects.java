package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.speedMps;

import java.util.List;

/** Defects in the BCU's wheel slide protection. */
final class BlindSlideDefects {
  private static final double WATCHDOG_S = 9;
  private static final int SPEED_SENSOR_CODE = 5;

  private BlindSlideDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        mirrorsValvesInReverse(),
        stopsProtectingWhenEmergencyFollows(),
        dropsProtectionForOneSensor(),
        neverResetsWatchdog(),
        holdsAfterVenting(),
        sandsOnlyForward(),
        latchesProtectionSwitch());
  }

  private static BlindDefect mirrorsValvesInReverse() {
    return bcuCommanding(
        "counts its dump valves from the other end in reverse",
        "Backward, a sliding axle keeps its brake while another one is released.",
        (in, out, memory) -> {
          if (in.direction < 0) {
            out.ventMask = mirrored(out.ventMask, out.cylinderBar.length);
            out.holdMask = mirrored(out.holdMask, out.cylinderBar.length);
          }
        });
  }

  private static BlindDefect stopsProtectingWhenEmergencyFollows() {
    return bcuSensing(
        "stops slide protection when an emergency follows a service brake",
        "The wheels lock on poor rail just when the driver needs the most brake.",
        (in, out, memory) -> {
          memory.armed = in.emergency ? memory.armed : in.brake > 0;
          in.protectionOff |= in.emergency && memory.armed;
        });
  }

  private static BlindDefect dropsProtectionForOneSensor() {
    return bcuSensing(
        "drops all slide protection while one speed sensor has failed",
        "The axles with sound sensors lock on poor rail.",
        (in, out, memory) -> {
          in.protectionOff |= hasBit(out.diagnostics, SPEED_SENSOR_CODE);
        });
  }

  private static BlindDefect neverResetsWatchdog() {
    return bcuCommanding(
        "never resets the timer of its venting watchdog",
        "Short releases add up until the valves rest for good, and the wheels lock.",
        (in, out, memory) -> {
          if (out.ventMask != 0) {
            memory.timerS += memory.elapsedS;
          }
          if (memory.timerS > WATCHDOG_S) {
            out.ventMask = 0;
            out.holdMask = 0;
          }
        });
  }

  private static BlindDefect holdsAfterVenting() {
    return bcuCommanding(
        "keeps a vented axle's inlet closed until the release",
        "An axle that has slid once does not get its brake back on good rail.",
        (in, out, memory) -> {
          memory.mask = braking(in) ? memory.mask | out.ventMask : 0;
          out.holdMask |= memory.mask;
        });
  }

  private static BlindDefect sandsOnlyForward() {
    return bcuCommanding(
        "sands only when it runs forward",
        "A backward emergency stop on poor rail gets no sand, and is much longer.",
        (in, out, memory) -> {
          out.sand &= speedMps(in) > 0;
        });
  }

  private static BlindDefect latchesProtectionSwitch() {
    return bcuSensing(
        "misses that slide protection is switched on again",
        "The wheels lock on poor rail although the switch says that they are protected.",
        (in, out, memory) -> {
          memory.latched |= in.protectionOff;
          in.protectionOff = memory.latched;
        });
  }

  private static long mirrored(long mask, int axles) {
    return Long.reverse(mask) >>> (Long.SIZE - axles);
  }
}
