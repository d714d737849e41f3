package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.standing;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuSensing;

import java.util.List;

/** Defects in how a TCU decides whether to pull, and how hard. */
final class BlindTractionDefects {
  /** These are bits of the reference TCU's diagnostics. */
  private static final int INPUTS_LATE = 6;

  private static final int SLIPPING = 7;

  private static final float PIPE_VENTED_BAR = 2;

  private BlindTractionDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        freezesThrottleInSlip(),
        locksOutOnce(),
        missesReverserUnderPower(),
        losesTopSpeed(),
        keepsLowestLineVoltage(),
        tripsOnSecondLineGap(),
        missesPipeUnderPower(),
        missesParkingBrakeUnderPower(),
        reportsLastStart(),
        missesSilenceUnderPower(),
        zeroesThrottleAtRestart(),
        holdsThrottleAfterLateFrame());
  }

  private static BlindDefect freezesThrottleInSlip() {
    return tcuSensing(
        "freezes the throttle while it limits slip",
        "A driver who closes the throttle on slippery rail gets traction for as long as the wheels"
            + " go on slipping.",
        (in, out, memory) -> {
          if (hasBit(out.diagnostics, SLIPPING) && out.tractionN > 0) {
            in.throttle = memory.value;
          } else {
            memory.value = in.throttle;
          }
        });
  }

  private static BlindDefect locksOutOnce() {
    return tcuSensing(
        "locks traction out only after the first emergency",
        "When a second emergency brake is reset with the throttle still open, the train pulls away"
            + " by itself.",
        (in, out, memory) -> {
          float ventedBar = memory.vehicle.getBrake().getPipeBar() - PIPE_VENTED_BAR;
          boolean emergency = in.emergency || in.pipeBar < ventedBar;
          if (memory.rose(in.emergency)) {
            memory.count++;
          }
          memory.timerS = emergency ? 0 : memory.timerS + memory.elapsedS;
          if (memory.count >= 2 && memory.timerS < 0.1) {
            in.throttle = 0;
          }
        });
  }

  private static BlindDefect missesReverserUnderPower() {
    return tcuSensing(
        "reads the reverser only while it gives no traction",
        "When the reverser goes to neutral or is thrown under power, the locomotive goes on pulling"
            + " the old way.",
        (in, out, memory) -> {
          if (out.tractionN > 0) {
            in.direction = memory.direction;
          } else {
            memory.direction = in.direction;
          }
        });
  }

  private static BlindDefect losesTopSpeed() {
    return BlindDefect.tcu(
        "falls back to a faster class's top speed after a restart",
        "After a restart, an open throttle drives the locomotive far beyond its top speed.",
        () -> BlindFirmware.tcu().restartingWith(data -> data.setMaxSpeedMps(200 / 3.6f)));
  }

  private static BlindDefect keepsLowestLineVoltage() {
    return tcuSensing(
        "stays derated after a sag of the line until the throttle is closed",
        "After the line voltage has sagged and recovered under power, the train has only the power"
            + " of the sag's worst moment.",
        (in, out, memory) -> {
          boolean live = in.lineVoltageV > memory.vehicle.getSupply().getMinV();
          boolean pulling = live && in.throttle > 0;
          if (pulling && memory.armed) {
            in.lineVoltageV = Math.min(in.lineVoltageV, memory.value);
          }
          memory.armed = pulling;
          memory.value = in.lineVoltageV;
        });
  }

  private static BlindDefect tripsOnSecondLineGap() {
    return tcuSensing(
        "clears its count of line interruptions only at rest",
        "After the second gap in the line between two stops, traction does not come back until the"
            + " train has stood still.",
        (in, out, memory) -> {
          boolean live = in.lineVoltageV > memory.vehicle.getSupply().getMinV();
          if (memory.rose(!live)) {
            memory.count++;
          }
          if (standing(in)) {
            memory.count = 0;
          }
          if (memory.count >= 2) {
            in.throttle = 0;
          }
        });
  }

  private static BlindDefect missesPipeUnderPower() {
    return tcuSensing(
        "checks for a lowered brake pipe only before traction begins",
        "When the back-up handle lowers the pipe under power, the motors pull against the brakes.",
        (in, out, memory) -> {
          float fullBar = memory.vehicle.getBrake().getPipeBar();
          if (out.tractionN > 0 && in.pipeBar > fullBar - PIPE_VENTED_BAR) {
            in.pipeBar = fullBar;
          }
        });
  }

  private static BlindDefect missesParkingBrakeUnderPower() {
    return tcuSensing(
        "heeds the parking brake only at rest",
        "When the parking brake is selected on a moving train, the motors go on pulling against"
            + " it.",
        (in, out, memory) -> in.parking = in.parking && standing(in));
  }

  private static BlindDefect reportsLastStart() {
    return tcuCommanding(
        "reports the last start's settled traction at the next start",
        "At a second start on a rising gradient, the holding brake goes before there is traction,"
            + " and the train rolls back or stalls.",
        (in, out, memory) -> {
          if (in.throttle == 0) {
            memory.armed = memory.value > 0;
          } else if (memory.armed && standing(in) && !braking(in)) {
            out.tractionN = Math.max(out.tractionN, memory.value);
            out.tractionSettled = true;
          } else if (out.tractionSettled) {
            memory.value = Math.max(memory.value, out.tractionN);
          }
        });
  }

  private static BlindDefect missesSilenceUnderPower() {
    return tcuSensing(
        "does not age the BCU's frame while it powers",
        "When the BCU falls silent under power, the train goes on accelerating with no word from"
            + " its brakes.",
        (in, out, memory) -> {
          if (out.tractionN > 0) {
            in.bcuAgeUs = 0;
          }
        });
  }

  private static BlindDefect zeroesThrottleAtRestart() {
    return tcuSensing(
        "takes the throttle's position at a restart for its zero",
        "After a restart under power, traction stays short by what the throttle asked for then.",
        (in, out, memory) -> {
          if (memory.restarted && memory.firstCycle) {
            memory.value = in.throttle;
          }
          in.throttle = Math.max(0f, in.throttle - memory.value);
        });
  }

  private static BlindDefect holdsThrottleAfterLateFrame() {
    return tcuSensing(
        "keeps its substitute throttle after a late frame",
        "After a gap in its inputs under power, the locomotive ignores the throttle and pulls on"
            + " until the driver brakes.",
        (in, out, memory) -> {
          boolean late = hasBit(out.diagnostics, INPUTS_LATE) && memory.value > 0;
          memory.latched = (memory.latched || late) && !braking(in);
          if (memory.latched) {
            in.throttle = memory.value;
          } else {
            memory.value = in.throttle;
          }
        });
  }
}
